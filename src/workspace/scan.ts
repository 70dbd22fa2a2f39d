// Works out the keys of a file from its text, without a parser. The scan only picks the files that
// may matter for a question, and their parsed models give the answer. Picking too many
// files costs time, and missing one gives a false warning, so each pattern is generous.
import { basename, dirname, parse } from 'node:path'
import { hasDelimiter, isSuffix, parseClassName } from '../classes/class-name'
import { MAKER, SURE_MAKER } from '../classes/helpers/helper'
import { withoutStyles } from '../classes/no-class'
import { delimitedWords, listedNames } from '../classes/text-classes'
import { nameFromPath } from '../component/script/block-name'
import {
  declaredBlockNames,
  mightCallBem,
  mightHaveDirective,
  type OwnNames,
} from '../component/sfc/mentions'
import type { Delimiters } from '../runtime/types'
import { asAscii } from '../source/encoding'
import { memoize } from '../source/memoize'
import type { SourceFile } from '../source/source-file'
import { escapeRegExp } from '../source/text'
import { isExact, UNKNOWN } from '../source/unknown'
import { isBuildOutput, isOwnCache, isTestFile, sourceKindOf, type SourceKind } from './file-kinds'
import {
  blockKey,
  helperKey,
  IMPORTS_IN_RULE,
  loaderKey,
  LOADS_ANY_SHEET,
  makerKey,
  MAKES_ANY_BLOCK,
  nameStarts,
  suffixKey,
  wordKey,
} from './keys'
import { originKeys, styledBlockKeys, styleKeys } from './scan-styles'

export interface ScanSettings extends OwnNames {
  settings: Delimiters & OwnNames['settings']
  /** Also scan tests. */
  isForEditor?: boolean
}

const PUG_TEMPLATE = /<template\s[^<>]*\blang=["']?(?:pug|jade)/
/** A name after `block:`, `useBem(`, `const name =` and the like, or before `${` or `+`. */
const NAMING_STRING =
  /(?:[:(,[]\s*|\s=\s*|\b(?:const|let|var) \w+=|\b(?:name|block)=)["'`]([\w-]+)["'`]|["'`]([\w-]+)(?:\$\{|["'`]\s*\+)/g
/** The block's name comes from other code: `block: NAME`, `useBem(name)`, a mixin. */
const NAMED_BY_CODE = /\b(?:block\s*:|useBem\()\s*[\w$]|\b(?:mixins|extends)\s*:|<script[^<>]*\ssrc/
/** What joins a suffix to a value: `}`, `+ '`, `.concat(block, '`, or Varlet's `'$`. */
const BEFORE_SUFFIX = /\}|["'`]\$|(?:\+|\.concat\((?:[\w$.]{1,80},)?)\s*["'`]/.source
const CALL_IN_CLASS = /class(?:=["{]|"?:)[^"]{0,200}?\w\(/i
/** `= useNamespace('card')`, or `bem('card', 'title')` with two names. */
const NAME_FOR_HELPER =
  /=\s*(?!ref\b|inject\b|useBem\b)[\w$.]+\(\s*["'`]([\w-]+)["'`]|\(['"]([\w-]+)['"],\s*['"]/g
/** `export const b = block('card')` */
const NAME_FOR_EXPORTED_HELPER =
  /\bexport\s+(?:default|const\s[^=;]{1,80}=)\s*[\w$.]{0,40}(?:bem|block|namespace|cn)\w{0,20}\(\s*["'`]([\w-]+)["'`]/gi

/** `useNamespace('tag')`. The groups are a name that the call spells, or else a variable. */
const MAKER_CALL = new RegExp(
  `(?<!function )\\b${MAKER}(?:<[^()]{0,80}>)?\\(\\s*(?:["'\`]([\\w-]+)["'\`]\\s*[,)]|(\\w+)\\s*[,)]|[^\\s)])`,
  'g',
)
/** The groups are a variable, and the string that it is set to. */
const STRING_VARIABLE = /\b(\w{1,80})\s*=\s*["'`]([\w-]+)["'`]/g
const CALLS_SURE_MAKER = new RegExp(`^${SURE_MAKER}`)
/** The `icon` of `${ns.namespace.value}-icon`, and of Varlet's `n('$-icon')`. */
const AFTER_PREFIX = /(?:namespace(?:\.value)?\}|["'`]\$)-([\w-]+)/g
/** `ns.is('open')` and `b().has({ icon })`. The group is the method. */
const STATE_CALL = /\b(is|state|has(?=\(\s*\{))\(/g

/** The group is the list of requests. */
const STYLE_IMPORT = /(?:@(?:use|forward|import|require)\b|\bload-css\()\s*([^;\n]{1,2000})/g
const LOADS_CSS = /@(?:import|require)\b|\bload-css\(/g
const REQUEST = /[^\s"'(),;]+/g
/** `<style src="a.css">`, `<template src="a.html">`, or a script's `import 'a.css'`. */
const LOADED_FILE =
  /<(?:style|template)\s[^<>]{0,200}?\bsrc\s*=\s*["']?([^"'\s>]+)|\bimport\s*["']([^"'\n]+\.(?:\w*ss|styl\w*))["']/g

const STYLE_SECTION = /<style(?:\s[^<>]{0,400})?>([^]*?)(?:<\/style|$)/g
/** The `\b` of `/\bcard__title/`, and the `\n` or `\u0022` of a string. */
const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|[a-z])/g
/** Tailwind's `[&_.card\_\_title]:flex`. */
const ESCAPED_UNDERSCORE = /\\{1,4}_/g
const TAG = /<([a-z][\w-]*)/gi

/** The first group that took part, for each match. */
function groupsOf(pattern: RegExp, text: string): string[] {
  return Array.from(text.matchAll(pattern), ([, first, second]) => first ?? second)
}

const anyDelimiter = ({ element, modifier }: Delimiters): string =>
  `(?:${escapeRegExp(element)}|${escapeRegExp(modifier)})`

/** The names of the elements and modifiers in a text. They may be partly unknown. */
function partNames(text: string, delimiters: Delimiters): string[] {
  const unescaped = text.replace(ESCAPE, ' ').replace(ESCAPED_UNDERSCORE, '_')
  const names = new Set(delimitedWords(unescaped, delimiters).map(({ name }) => name))
  return [...names].filter(name => !isSuffix(name, delimiters))
}

function spellingKeys(code: string, kind: SourceKind, delimiters: Delimiters): string[] {
  const keys: string[] = []
  for (const name of partNames(code, delimiters)) {
    const { block } = parseClassName(name, delimiters)
    keys.push(blockKey(block), isExact(name) ? wordKey(name) : makerKey(block))
  }
  const isPug = kind === 'pug' || PUG_TEMPLATE.test(code)
  for (const name of listedNames(code, kind === 'data' ? kind : isPug ? 'pug' : 'markup')) {
    if (!hasDelimiter(name, delimiters)) keys.push(wordKey(name))
  }
  return keys
}

/** The `__title` of `${block}__title` and of `block + '__title'`, unless the file sets `block`. */
function suffixesOfUnknownBlocks(code: string, delimiters: Delimiters): string[] {
  const joined = new RegExp(`(?:${BEFORE_SUFFIX})(${anyDelimiter(delimiters)}[\\w-]+)`, 'g')
  const isSetHere = memoize((name: string) => new RegExp(`\\b${name}\\s*[:=]\\s*["'\`]`).test(code))
  return [...code.matchAll(joined)].flatMap(({ 1: suffix, index }) => {
    const before = code.slice(Math.max(0, index - 60), index)
    const variable = /(\w+)(?:\.value)?\s*$/.exec(before)?.[1]
    // In `ui-${kind}__title`, what the file sets is only a part of the block.
    const hasPrefix = /[\w-]\$\{[^}]*$/.test(before)
    if (variable && !hasPrefix && isSetHere(variable)) return []
    const { base } = parseClassName(UNKNOWN + suffix, delimiters)
    return [suffix, base.slice(UNKNOWN.length) || suffix]
  })
}

/** The keys of a script or an SFC that makes classes with a directive, a helper or a built string. */
function makerKeys(path: string, code: string, isSfc: boolean, options: ScanSettings): string[] {
  const forHelpers = CALL_IN_CLASS.test(code) ? groupsOf(NAME_FOR_HELPER, code) : []
  const keys = [...forHelpers, ...groupsOf(NAME_FOR_EXPORTED_HELPER, code)].map(makerKey)

  const delimiter = anyDelimiter(options.settings)
  const joining = `(?:${BEFORE_SUFFIX}|(?:\\+=|[?:]|join\\()\\s*["'\`])${delimiter}`
  const joinsParts = new RegExp(`${joining}|=\\s*["'\`]${delimiter}["'\`]`).test(code)
  const usesBem = (isSfc && mightHaveDirective(code, options)) || mightCallBem(code, options)
  if (!usesBem && !joinsParts) return keys

  // Nuxt's name for a component or a page ends in one of the first two.
  const ownName = nameFromPath(path) ?? ''
  const names = [ownName, parse(path).name.split('.')[0], ...groupsOf(NAMING_STRING, code)]
  // vue-simple-bem's `:self` sets the modifiers of a child's block.
  if (code.includes(`${options.directiveName}:self`)) names.push(...groupsOf(TAG, code))
  if (!isSfc || joinsParts || NAMED_BY_CODE.test(code)) {
    // It may serve the blocks in its path: `card` for `card/Row.vue` and for `CardRow.vue`.
    names.push(basename(dirname(path)), ...nameStarts(ownName))
    keys.push(MAKES_ANY_BLOCK)
  }
  return [...keys, ...names.map(makerKey)]
}

/** The block may be named in the file or its path. For any other, each string may be a part. */
function unnamedHelperKeys(
  path: string,
  code: string,
  { element, modifier }: Delimiters,
): string[] {
  const strings = groupsOf(NAMING_STRING, code)
  const names = [...strings, basename(dirname(path)), ...nameStarts(nameFromPath(path) ?? '')]
  const suffixes = strings.flatMap(name => [element + name, modifier + name])
  return [MAKES_ANY_BLOCK, ...names.map(helperKey), ...suffixes.map(suffixKey)]
}

/** The keys of a file that makes a helper, or that has one give a state. */
function helperKeys(path: string, code: string, delimiters: Delimiters): string[] {
  const keys = groupsOf(STATE_CALL, code).map(method => wordKey(method === 'has' ? 'has-' : 'is-'))
  const calls = [...code.matchAll(MAKER_CALL)]
  if (!calls.length) return keys

  const constants = new Map(
    Array.from(code.matchAll(STRING_VARIABLE), ([, key, text]) => [key, text]),
  )
  const names = groupsOf(AFTER_PREFIX, code).map(name => parseClassName(name, delimiters).block)
  let hasUnnamed = false
  for (const [call, spelt, variable] of calls) {
    const name = spelt ?? constants.get(variable)
    if (name) names.push(name)
    else hasUnnamed ||= CALLS_SURE_MAKER.test(call)
  }
  return [
    ...keys,
    ...names.map(helperKey),
    ...(hasUnnamed ? unnamedHelperKeys(path, code, delimiters) : []),
  ]
}

function loaderKeys(text: string, isSfc: boolean): string[] {
  const imports = groupsOf(STYLE_IMPORT, text).flatMap(list => list.match(REQUEST) ?? [])
  const keys = [...imports, ...(isSfc ? groupsOf(LOADED_FILE, text) : [])].map(loaderKey)
  const mayLoadSheet = keys.length > 0 || /<script[^<>]*\ssrc/.test(text)
  return isSfc && mayLoadSheet ? [...keys, LOADS_ANY_SHEET] : keys
}

/** An import can only be inside a rule if a `{` or an indented line comes before it. */
function mayImportInRule(style: string): boolean {
  const lastImport = [...style.matchAll(LOADS_CSS)].at(-1)
  return !!lastImport && /\{|\n[ \t]/.test(style.slice(0, lastImport.index))
}

function keysOf(path: string, text: string, kind: SourceKind, options: ScanSettings): string[] {
  const { settings, directiveName } = options
  const hasStyles = kind === 'sheet' || kind === 'sfc'
  const keys = hasStyles ? loaderKeys(text, kind === 'sfc') : []
  if (hasStyles) {
    const styles = kind === 'sheet' ? [text] : groupsOf(STYLE_SECTION, text)
    if (styles.some(mayImportInRule)) keys.push(IMPORTS_IN_RULE)
    keys.push(...styleKeys(path, styles, settings))
    if (options.isForEditor) keys.push(...styledBlockKeys(styles, settings))
  }
  if (kind === 'sheet') return keys
  if (kind === 'data') return spellingKeys(text, kind, settings)

  const code = kind === 'sfc' ? withoutStyles(text) : text
  if (kind === 'markdown' && code.includes(directiveName)) {
    keys.push(...[blockKey, makerKey].map(keyOf => keyOf(nameFromPath(path) ?? '')))
  }
  const hasCode = kind === 'sfc' || kind === 'script'
  return keys.concat(
    spellingKeys(code, kind, settings),
    declaredBlockNames(code, directiveName).map(makerKey),
    suffixesOfUnknownBlocks(code, settings).map(suffixKey),
    hasCode ? makerKeys(path, code, kind === 'sfc', options) : [],
    hasCode ? originKeys(code, directiveName) : [],
    hasCode ? helperKeys(path, code, settings) : [],
  )
}

export function scanFile({ path, text }: SourceFile, options: ScanSettings): string[] {
  const kind = sourceKindOf(path)!
  if (kind === 'script' && isBuildOutput(text)) return []
  if (kind === 'data' && isOwnCache(text)) return []
  if (isTestFile(path) && !options.isForEditor) return []
  return [...new Set(keysOf(path, asAscii(text), kind, options))]
}
