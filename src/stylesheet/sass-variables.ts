import type { Range } from '../source/source-file'
import { escapeRegExp } from '../source/text'
import { codeOf, type StyleRule } from './model'

export interface VariableUse {
  range: Range
  /** It is written as `#{$a}`. */
  isInterpolated: boolean
  /** It may be an argument's name, as in `f($a: 1)`, or a use as a key, as in `($a: 1)`. */
  ambiguous: boolean
}

/** A string, whose interpolations may hold quotes of their own. */
const STRING = /"(?:#\{[^}\n]*\}|[^"\n])*"|'(?:#\{[^}\n]*\}|[^'\n])*'/g
const ENDS_INSIDE_INTERPOLATION = /#\{[^}]*$/
const ENDS_BEFORE_LIST_ITEM = /[(,]\s*$/
const STARTS_WITH_COLON = /^\s*:/
/** How many characters are read on each side of a variable. The limit keeps large files fast. */
const LOOK_AROUND = 200

/** Matches `$a-b` and `$a_b`, which are one variable, but not `theme.$a-b` or `$a-bc`. */
function patternFor(name: string): RegExp {
  const eitherSpelling = escapeRegExp(name).replace(/[-_]/g, '[-_]')
  return new RegExp(String.raw`(?<!\.)${eitherSpelling}(?![\w-])`, 'g')
}

/** Whether an offset is in one of the strings, and not in an interpolation there. */
function isLiteralText(code: string, strings: RegExpExecArray[], offset: number): boolean {
  const string = strings.find(
    ({ 0: text, index }) => index < offset && offset < index + text.length,
  )
  if (!string) return false
  return !ENDS_INSIDE_INTERPOLATION.test(code.slice(string.index, offset))
}

function isKeyOrArgumentName(code: string, start: number, end: number): boolean {
  const before = code.slice(Math.max(0, start - LOOK_AROUND), start)
  const after = code.slice(end, end + LOOK_AROUND)
  return ENDS_BEFORE_LIST_ITEM.test(before) && STARTS_WITH_COLON.test(after)
}

/** Each use or declaration of a Sass variable in a rule. In a string, only `#{$a}` counts. */
export function usesOf(name: string, { style, fullRange }: StyleRule): VariableUse[] {
  const code = codeOf(style, fullRange)
  const strings = [...code.matchAll(STRING)]
  const uses: VariableUse[] = []
  for (const { index: start } of code.matchAll(patternFor(name))) {
    if (isLiteralText(code, strings, start)) continue
    const end = start + name.length
    uses.push({
      range: fullRange.file.range(fullRange.start + start, fullRange.start + end),
      isInterpolated: code.startsWith('#{', start - 2) && code[end] === '}',
      ambiguous: isKeyOrArgumentName(code, start, end),
    })
  }
  return uses
}
