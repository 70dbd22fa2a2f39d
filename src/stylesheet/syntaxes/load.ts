import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { load } from '../../source/require'
import { lessParser } from './less'
import { fromPostcss, type PostcssParse } from './postcss'
import { parseSass } from './sass'
import { stylusParser } from './stylus'
import type { Language, Parse } from './syntax'

/** An optional peer may be installed beside us or, in a workspace, only beside the user's file. */
function optional(name: string, version: string, path: string): PostcssParse {
  for (const from of [load, createRequire(resolve(path))]) {
    try {
      return from(name).parse
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
    }
  }
  throw new Error(`its parser is missing. Install it with "npm install -D ${name}@${version}".`)
}

const LOADERS: Record<Language, (path: string) => Parse> = {
  css: () => fromPostcss(load('postcss').parse),
  scss: () => fromPostcss(load('postcss-scss').parse),
  sass: () => parseSass,
  less: path => lessParser(optional('postcss-less', '6', path)),
  stylus: path => stylusParser(optional('postcss-styl', '0.12', path)),
}

const loaded: Partial<Record<Language, Parse>> = {}

export const loadParser = (language: Language, path: string): Parse =>
  (loaded[language] ??= LOADERS[language](path))
