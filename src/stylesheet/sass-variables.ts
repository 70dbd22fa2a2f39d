import type { Range } from '../source/source-file'
import { escapeRegExp } from '../source/text'
import { codeOf, type Style } from './model'

export interface VariableUse {
  range: Range
  /** `f($a: 1)` names an argument and `($a: 1)` uses the variable as a key, and we do not tell them apart. */
  ambiguous: boolean
}

/** Where a Sass variable is named within a range. In a string, that is only inside an interpolation. */
export function usesOf(name: string, style: Style, within: Range): VariableUse[] {
  const code = codeOf(style, within)
  const variable = `(?<!\\.)${escapeRegExp(name).replace(/[-_]/g, '[-_]')}(?![\\w-])`
  const strings = [...code.matchAll(/"(?:#\{[^}\n]*\}|[^"\n])*"|'(?:#\{[^}\n]*\}|[^'\n])*'/g)]
  return [...code.matchAll(new RegExp(variable, 'g'))].flatMap(({ index }) => {
    const string = strings.find(
      match => match.index < index && index < match.index + match[0].length,
    )
    if (string && !/#\{[^}]*$/.test(code.slice(string.index, index))) return []
    const end = index + name.length
    const ambiguous =
      /[(,]\s*$/.test(code.slice(Math.max(0, index - 200), index)) &&
      /^\s*:/.test(code.slice(end, end + 200))
    return { range: within.file.range(within.start + index, within.start + end), ambiguous }
  })
}
