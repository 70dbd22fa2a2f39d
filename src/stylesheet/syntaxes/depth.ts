import { enforce } from '../../source/limits'
import type { Range } from '../../source/source-file'
import type { Language } from './syntax'

/** Enforces the limits on nesting before a parser runs, as the parsers recurse or slow down with depth. */
export function enforceDepth(code: string, language: Language, { file, start }: Range): void {
  const at = (index: number): Range => file.range(start + index, start + index + 1)
  let [braces, brackets] = [0, 0]
  for (const { 0: token, index } of code.matchAll(
    /\\.|"[^"\n]*"?|'[^'\n]*'?|[#@]\{[^{}\n]*\}|[{}()]/g,
  )) {
    if (token === '{') enforce('ruleDepth', ++braces, at(index))
    else if (token === '(') enforce('bracketDepth', ++brackets, at(index))
    else if (token === '}') [braces, brackets] = [Math.max(0, braces - 1), 0]
    else if (token === ')') brackets = Math.max(0, brackets - 1)
  }
  if (language !== 'sass' && language !== 'stylus') return

  const indents: number[] = []
  for (const {
    0: { length },
    index,
  } of code.matchAll(/^[ \t]*(?=\S)/gm)) {
    while (indents.length && indents.at(-1)! >= length) indents.pop()
    enforce('ruleDepth', indents.length, at(index + length))
    indents.push(length)
  }
}
