// What a glance at one file's text tells of the classes that it may write.
import { basename, dirname } from 'node:path'
import { parseClassName } from '../../classes/class-name'
import { nameFromPath } from '../../component/script/block-name'
import { mightCallBem, mightHaveDirective } from '../../component/sfc/mentions'
import type { ComponentSettings } from '../../component/sfc/settings'
import type { Delimiters } from '../../runtime/types'
import { escapeRegExp } from '../../source/text'
import { isExact } from '../../source/unknown'
import type { NuxtNames } from '../nuxt/nuxt-names'
import { hintsIn } from './hints'
import { ANY_KEY, ANY_SHEET_KEY, ANY_USED_KEY, keyOf, sheetKey, startKeys, usedAsKey } from './keys'
import { scanNames, scanParts } from './scan-classes'
import { isBuildOutput, type SourceKind } from './sources'
import { writingText } from './writing-text'

/** Words between spaces. One string takes far less memory than a set, and keeps no file alive. */
export type WordList = string

export interface Facts {
  /** Its elements and modifiers that are known in full, and the words that may be a block. */
  words: WordList
  /** Its elements and modifiers that are partly known. */
  patterns: WordList
  /** The keys of the names that it gives to some BEM helper: `card` for `useNamespace('card')`. */
  helperBlocks: WordList
  /**
   * The keys under which it may make classes that no scan can see, by a directive, a `b()` call or
   * a built string. Only a question with one of them has it parsed.
   */
  modelKeys: WordList
  /** All keys that it is filed under. */
  keys: WordList
}

export const NO_FACTS: Facts = {
  words: '',
  patterns: '',
  helperBlocks: '',
  modelKeys: '',
  keys: '',
}

const PUG_TEMPLATE = /<template\s[^<>]*\blang=["']?(?:pug|jade)/
/** `<style src=`, or `@use` and its kin with Less's options or `url(`. */
const BEFORE_SHEET =
  /<style\s[^<>]{0,200}?\bsrc\s*=|@(?:use|forward|import|require)\s+(?:\([^)]{0,80}\)|url\()?/
/** A script's `import 'a.css'`. */
const SHEET_IN_SCRIPT = /\bimport\s*["']([^"'\n]+\.(?:\w*ss|styl\w*))["']/
const SHEET_REQUEST = new RegExp(
  String.raw`(?:${BEFORE_SHEET.source})\s*["']?([^"'\s>;)]+)|${SHEET_IN_SCRIPT.source}`,
  'g',
)
/** A name after `block:`, `useBem(`, `const name =` and the like, or before `${` or `+`. */
const NAMING_STRING =
  /(?:[:(,[]\s*|\s=\s*|\b(?:const|let|var) \w+=|\b(?:name|block)=)["'`]([\w-]+)["'`]|["'`]([\w-]+)(?:\$\{|["'`]\s*\+)/g
/** The block's name comes from other code: `block: NAME`, `useBem(name)`, a mixin. */
const NAMED_BY_CODE = /\b(?:block\s*:|useBem\()\s*[\w$]|\b(?:mixins|extends)\s*:|<script[^<>]*\ssrc/
const CALL_IN_CLASS = /class=["{][^"]{0,200}?\w\(/i
/**
 * `= useNamespace('card')`, or `bem('card', 'title')` with two names. Vue's own functions, and ours,
 * are no such helpers.
 */
const HELPER_FOR_NAME =
  /=\s*(?!ref\b|inject\b|useBem\b)[\w$.]+\(\s*["'`]([\w-]+)["'`]|\(['"]([\w-]+)['"],\s*['"]/g

export const toList = (words: Iterable<string>): WordList => ['', ...new Set(words), ''].join(' ')

export const listHas = (list: WordList, word: string): boolean => list.includes(` ${word} `)

export const wordsIn = (list: WordList): string[] => list.split(' ').filter(Boolean)

/** The first group that took part, for each match. */
export function groupsOf(pattern: RegExp, text: string): string[] {
  return Array.from(text.matchAll(pattern), ([, first, second]) => first ?? second)
}

/** A piece that is joined to a block: `${block}__title`, `block + '--on'`, `join('__')`. */
function joinsParts(text: string, { element, modifier }: Delimiters): boolean {
  const delimiter = `(?:${escapeRegExp(element)}|${escapeRegExp(modifier)})`
  return new RegExp(`(?:\\}|(?:\\+=?|[?:]|join\\()\\s*["'\`])${delimiter}`).test(text)
}

/**
 * A source that does not say for which block it makes classes is taken to serve the components that
 * name it, and the blocks that its path names: `card` for `card/Row.vue` and for `CardRow.vue`.
 */
function keysOfUnknownBlock(path: string): string[] {
  const name = nameFromPath(path) ?? ''
  return [ANY_USED_KEY, usedAsKey(name), keyOf(basename(dirname(path))), ...startKeys(name)]
}

function modelKeysOf(
  path: string,
  text: string,
  kind: SourceKind,
  buildsParts: boolean,
  options: ComponentSettings,
  nuxtNameOf: NuxtNames,
): string[] {
  if (kind !== 'sfc' && kind !== 'script') return []
  const usesBem =
    (kind === 'sfc' && mightHaveDirective(text, options)) || mightCallBem(text, options)
  if (!usesBem && !buildsParts) return []

  const names = [nameFromPath(path) ?? '', ...groupsOf(NAMING_STRING, text)]
  const nuxtName = kind === 'sfc' && nuxtNameOf(path)?.name
  if (nuxtName) names.push(nuxtName)
  const showsBlock = kind === 'sfc' && !buildsParts && !NAMED_BY_CODE.test(text)
  return [...names.map(keyOf), ...(showsBlock ? [] : keysOfUnknownBlock(path))]
}

/** `readFacts`, or something that gives the same sooner. */
export type Scan = typeof readFacts

export function readFacts(
  path: string,
  wholeText: string,
  kind: SourceKind,
  options: ComponentSettings,
  nuxtNameOf: NuxtNames,
): Facts {
  if (kind === 'script' && isBuildOutput(wholeText)) return NO_FACTS
  const text = writingText(wholeText, kind)

  const parts = [...scanParts(text, options.settings)]
  const names = scanNames(text, kind === 'pug' || PUG_TEMPLATE.test(text))
  const words = [...new Set([...parts.filter(isExact), ...names])]
  const patterns = parts.filter(part => !isExact(part))
  const helperBlocks = CALL_IN_CLASS.test(text) ? groupsOf(HELPER_FOR_NAME, text).map(keyOf) : []
  const buildsParts = joinsParts(text, options.settings)
  const modelKeys = modelKeysOf(path, text, kind, buildsParts, options, nuxtNameOf)

  const blocks = [...words, ...patterns].map(word => parseClassName(word, options.settings).block)
  const sheets = kind === 'sfc' ? groupsOf(SHEET_REQUEST, wholeText) : []
  // The directives of a `<template src>` belong to a component that this file does not name.
  const isLoneTemplate = kind !== 'sfc' && kind !== 'script' && text.includes(options.directiveName)
  return {
    words: toList(words),
    patterns: toList(patterns),
    helperBlocks: toList(helperBlocks),
    modelKeys: toList(modelKeys),
    keys: toList([
      ...[...new Set(blocks)].map(keyOf),
      ...modelKeys,
      ...hintsIn(text, options.settings, buildsParts),
      ...sheets.flatMap(request => [ANY_SHEET_KEY, sheetKey(request)]),
      ...(isLoneTemplate ? [ANY_KEY] : []),
    ]),
  }
}
