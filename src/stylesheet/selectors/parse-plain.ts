// Nine selectors in ten are plain names, such as `&__title:hover .icon`. They are read here, as
// postcss-selector-parser costs more than all else that we do with them.

import type { Range, SourceFile } from '../../source/source-file'
import type { WrittenPart, WrittenSelector } from './written'

const NESTING = String.raw`&[\w-]*`
const CLASS_OR_PSEUDO = String.raw`\.[a-z_][\w-]*|::?[a-z][a-z-]*`
const PLAIN_SELECTOR = new RegExp(
  `^(?:${NESTING}|${CLASS_OR_PSEUDO})(?: ?(?:${CLASS_OR_PSEUDO}))*$`,
)
const PLAIN_PART = new RegExp(`${NESTING}|${CLASS_OR_PSEUDO}| `, 'g')

function toPart(text: string, range: Range): WrittenPart {
  if (text[0] === '&') {
    const suffix = text.slice(1)
    return { kind: 'nesting', value: suffix, text: suffix, range }
  }
  if (text[0] === '.') return { kind: 'class', value: text.slice(1), text, range }
  return { kind: text === ' ' ? 'combinator' : 'pseudo', value: text, text, range }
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
