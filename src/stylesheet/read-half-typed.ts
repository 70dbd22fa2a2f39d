// Reads a style while the user is typing it. It often has a syntax error, but the rest is useful.
import { type Range, SourceFile, textOf } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import type { Style } from './model'
import { readStyle } from './read-style'
import { blank } from './syntaxes/statement'

const MAX_REPAIRS = 4
const REST_OF_LINE = /[^\r\n{}]*/y

const countOf = (sign: string, text: string): number => text.split(sign).length - 1

/** Closes an open brace, or else replaces the faulty statement with spaces. No offset changes. */
function repaired(source: StyleSource, fault: Range): StyleSource {
  const { file, start } = source.range
  const style = textOf(source.range)
  let text = file.text.slice(0, source.range.end)
  if (countOf('{', style) > countOf('}', style)) {
    text += '\n}'
  } else {
    REST_OF_LINE.lastIndex = fault.start + 1
    const end = REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : text.length
    text = text.slice(0, fault.start) + blank(text.slice(fault.start, end)) + text.slice(end)
  }
  return { ...source, range: new SourceFile(file.path, text).range(start, text.length) }
}

/** Reads as much of a style as it can, and tells where the first fault is. */
export function readHalfTyped(given: StyleSource): { style?: Style; fault?: Range } {
  let source = given
  let fault: Range | undefined
  for (let repairs = 0; repairs <= MAX_REPAIRS; repairs++) {
    const result = readStyle(source)
    if (!result || 'rules' in result) return { style: result, fault }
    fault ??= result.range
    if (result.rule === 'vue-bem/limit') break
    source = repaired(source, result.range)
  }
  return { fault }
}
