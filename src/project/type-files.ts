// The files from which a component imports the types of its props, or a definition.
import { dirname, extname, resolve } from 'node:path'
import type { Program } from '@babel/types'
import type { TypeScope } from '../component/script/literal-types'
import { parseProgram } from '../component/script/parse'
import type { Component } from '../component/sfc/component'
import { splitSfc } from '../component/sfc/sections'
import { refusal } from '../source/limits'
import { memoize, memoizeWeakly } from '../source/memoize'
import { type SourceFile, textOf } from '../source/source-file'
import type { View } from '../workspace/view'
import { applyAliases, configAliases } from './sheets/aliases'

const ENDINGS = ['', '.ts', '.tsx', '.d.ts', '.js', '/index.ts', '/index.d.ts', '/index.js']
const CODE_FILE = /\.(?:[cm]?[jt]sx?|vue)$/
/** TypeScript lets `./types.js` stand for `./types.ts`. */
const JS_EXTENSION = /\.js$/

const programsOf = memoizeWeakly((file: SourceFile): Program[] => {
  try {
    if (refusal(file)) return []
    const extension = extname(file.path)
    const scripts = extension === '.vue' ? splitSfc(file).scripts : undefined
    const texts = scripts?.map(({ content }) => textOf(content)) ?? [file.text]
    return texts.flatMap(text => parseProgram(text, extension.endsWith('x') ? 'tsx' : 'ts') ?? [])
  } catch {
    // The types of a file that is past a limit may have any value.
    return []
  }
})

/** The file of the project that a script's import leads to. A package is not followed. */
export function importedFile(
  view: View,
  request: string,
  importer: string,
): SourceFile | undefined {
  const folder = dirname(resolve(importer))
  const bare = request.replace(JS_EXTENSION, '')
  const { alias } = view.settingsOf(importer).styleSetup
  const starts = request.startsWith('.')
    ? [resolve(folder, bare)]
    : [...applyAliases(alias, bare), ...configAliases(view, bare, folder)]
  const found = starts
    .flatMap(start => ENDINGS.map(ending => start + ending))
    .find(path => CODE_FILE.test(path) && view.isFile(path))
  return found ? view.read(view.locate(found)!) : undefined
}

/** Follows a component's imports. */
export function importedTypesOf(view: View, component: Component): TypeScope['imported'] {
  const importsOf = (importer: string): TypeScope['imported'] =>
    memoize(request => {
      const file = importedFile(view, request, importer)
      return file && { programs: programsOf(file), imported: importsOf(file.path) }
    })
  return importsOf((component.scriptFile ?? component.file).path)
}
