// postcss-less cannot parse `each(…)`, and skips the rules inside `.wide({ … })`. So before
// parsing, these calls are masked: replaced with at-rules of the same length.
import { pastClosing } from '../../source/text'
import { blank, type Replacement, replaceSpans } from './statement'

/** `each(`, `.wide(` or `#kit.wide(`. */
const CALL_OPENER = /\beach\(|(?:[.#][\w-]{1,80}){1,4}\(/g
/** The brace of a ruleset, and not that of an interpolation. */
const RULESET_OPENER = /(?<!@)\{/
const ENDS_BETWEEN_STATEMENTS = /(?:^|[{};])\s*$/
/** What may follow a call. A definition has a body or a guard there. */
const END_OF_CALL = /\s*(?:!important\s*)?;|(?=\s*(?:[}.#@&]|each\(|$))/y
/** How many characters are searched for the end of the previous statement, to keep it fast. */
const LOOK_BEHIND = 200

const mask = (start: number, text: string): Replacement => ({
  start,
  end: start + text.length,
  text,
})

const startsStatement = (text: string, offset: number): boolean =>
  ENDS_BETWEEN_STATEMENTS.test(text.slice(Math.max(0, offset - LOOK_BEHIND), offset))

/** The masks for the call at `start`, whose arguments stand from `open` to just before `end`. */
function masksOfCall(text: string, start: number, open: number, end: number): Replacement[] {
  const list = text.slice(open, end - 1)
  const bodyStart = list.search(RULESET_OPENER)
  const bodyEnd = bodyStart < 0 ? -1 : pastClosing(list, bodyStart + 1, '{', '}')
  END_OF_CALL.lastIndex = end
  const ending = END_OF_CALL.exec(text)?.[0]

  const endsInRuleset = bodyStart >= 0 && /^[\s;]*$/.test(list.slice(bodyEnd))
  if (endsInRuleset && ending !== undefined) {
    const head = text.slice(start, open + bodyStart).trimEnd()
    const rest = text.slice(open + bodyEnd, end + ending.length)
    const atRuleName = head.replace(/[^\r\n]/g, 'x').replace('x', '@')
    return [mask(start, atRuleName), mask(open + bodyEnd, blank(rest))]
  }
  const isLoop = text.startsWith('each(', start)
  return isLoop ? [mask(start, `@each${blank(list)};`)] : []
}

export function maskCalls(text: string): string {
  const masks: Replacement[] = []
  /** Calls before this offset are inside another call that is masked or has no ruleset. */
  let skipUntil = 0
  for (const { 0: opener, index } of text.matchAll(CALL_OPENER)) {
    if (index < skipUntil || !startsStatement(text, index)) continue
    const open = index + opener.length
    const end = pastClosing(text, open, '(', ')')
    const found = masksOfCall(text, index, open, end)
    const showsRuleset = found.length > 1
    if (!showsRuleset) skipUntil = end
    masks.push(...found)
  }
  masks.sort((a, b) => a.start - b.start)
  return replaceSpans(text, masks)
}
