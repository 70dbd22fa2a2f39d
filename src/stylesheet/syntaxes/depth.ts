import { enforce } from '../../source/limits'
import type { Range } from '../../source/source-file'
import type { Syntax } from './types'

/** A brace or a bracket. Escapes, strings and interpolations are matched only to skip them. */
const BRACKET = /\\.|"[^"\n]*"?|'[^'\n]*'?|[#@]\{[^{}\n]*\}|[{}()]/g
/** The indentation of a line that is not empty. */
const INDENTATION = /^[ \t]*(?=\S)/gm

const characterAt = ({ file, start }: Range, offset: number): Range =>
  file.range(start + offset, start + offset + 1)

function enforceBracketDepth(code: string, range: Range): void {
  let braces = 0
  let brackets = 0
  for (const { 0: token, index } of code.matchAll(BRACKET)) {
    if (token === '{') {
      braces++
      enforce('ruleDepth', braces, characterAt(range, index))
    } else if (token === '}') {
      braces = Math.max(0, braces - 1)
      brackets = 0
    } else if (token === '(') {
      brackets++
      enforce('bracketDepth', brackets, characterAt(range, index))
    } else if (token === ')') {
      brackets = Math.max(0, brackets - 1)
    }
  }
}

function enforceIndentationDepth(code: string, range: Range): void {
  const outerIndents: number[] = []
  for (const { 0: indentation, index } of code.matchAll(INDENTATION)) {
    const indent = indentation.length
    while (outerIndents.length && outerIndents.at(-1)! >= indent) outerIndents.pop()
    enforce('ruleDepth', outerIndents.length, characterAt(range, index + indent))
    outerIndents.push(indent)
  }
}

/** Checks the nesting limits before parsing, because deep nesting makes parsers slow or crash. */
export function enforceDepth(code: string, syntax: Syntax, range: Range): void {
  enforceBracketDepth(code, range)
  if (syntax.nestsByIndentation) enforceIndentationDepth(code, range)
}
