// A fast path for plain selectors such as `&__title:hover > svg`, which are nine in ten. Sending
// them all to postcss-selector-parser makes a whole `vue-bem check` a few percent slower.

import type { Range, SourceFile } from '../../source/source-file'
import type { WrittenPart, WrittenSelector } from './written'

const NESTING = String.raw`&[\w-]*`
const CLASS_OR_PSEUDO = String.raw`\.[a-z_][\w-]*|::?[a-z][a-z-]*`
const TAG = String.raw`[a-zA-Z][\w-]*`
const COMBINATOR = ' ?[>+~] ?| '
/** What stands between two combinators: `a.link:hover`. */
const COMPOUND = `(?:${NESTING}|${TAG}|${CLASS_OR_PSEUDO})(?:${CLASS_OR_PSEUDO})*`
const PLAIN_SELECTOR = new RegExp(`^(?:[>+~] ?)?${COMPOUND}(?:(?:${COMBINATOR})${COMPOUND})*$`)
const PLAIN_PART = new RegExp(`${NESTING}|${CLASS_OR_PSEUDO}|${TAG}|${COMBINATOR}`, 'g')
const STARTS_COMBINATOR = /^[ >+~]/

/** Its range is that of its sign, without the spaces around it. */
function toCombinator(text: string, range: Range): WrittenPart {
  const sign = text.trim()
  const start = range.start + text.indexOf(sign)
  const signRange = range.file.range(start, start + sign.length)
  if (!sign) return { kind: 'combinator', value: ' ', text: ' ', range: signRange }
  return { kind: 'combinator', value: sign, text: ` ${sign} `, range: signRange }
}

function toPart(text: string, range: Range): WrittenPart {
  if (text[0] === '&') {
    const suffix = text.slice(1)
    return { kind: 'nesting', value: suffix, text: suffix, range }
  }
  if (text[0] === '.') return { kind: 'class', value: text.slice(1), text, range }
  if (STARTS_COMBINATOR.test(text)) return toCombinator(text, range)
  return { kind: text[0] === ':' ? 'pseudo' : 'tag', value: text, text, range }
}

function toSelector(text: string, file: SourceFile, start: number): WrittenSelector {
  const parts: WrittenPart[] = []
  let offset = start
  for (const written of text.match(PLAIN_PART)!) {
    parts.push(toPart(written, file.range(offset, offset + written.length)))
    offset += written.length
  }
  return { parts, range: file.range(start, offset) }
}

/** Gives nothing unless every selector of the list is plain. */
export function parsePlain(text: string, { file, start }: Range): WrittenSelector[] | undefined {
  const items = text.split(',')
  if (!items.every(item => PLAIN_SELECTOR.test(item.trim()))) return undefined

  const selectors: WrittenSelector[] = []
  let itemStart = start
  for (const item of items) {
    selectors.push(toSelector(item.trim(), file, itemStart + item.search(/\S/)))
    itemStart += item.length + ','.length
  }
  return selectors
}
