// Our warnings among those that a compilation has collected.
import { MAX_LISTED_CONVENTIONS } from '../../core/conventions'
import type { Rule } from '../../style-check/define-rule'
import { summaryOf } from '../conventions'
import type { Log } from '../format'
import type { Pipeline } from '../pipeline'

/** The line of a warning that we wrote: `src/card.css:3:1  The message.  (bem/block-name)`. */
const OUR_WARNING = /^.*:\d+:\d+ {2}.* {2}\(\S+\)$/m

/** What Rspack draws before each line of a warning. */
const RSPACK_MARGIN = /^[ \t│⚠]+/

export const ourLineIn = (message: string): string | undefined =>
  OUR_WARNING.exec(message)?.[0].replace(RSPACK_MARGIN, '')

/** The stack is empty, because a stack trace of our code would only hide the message. */
export function toError({ message }: Log): Error {
  return Object.assign(new Error(message), { stack: '' })
}

/** All SFCs that share a `<style src>` report its warnings. Keep the first copy of each. */
export function withoutRepeats(warnings: Error[]): Error[] {
  const seen = new Set<string>()
  return warnings.filter(({ message }) => {
    const line = ourLineIn(message)
    if (!line) return true
    const isNew = !seen.has(line)
    seen.add(line)
    return isNew
  })
}

/** Replaces a flood of convention warnings with their summary. */
export function foldConventions(
  compilation: { warnings: Error[] },
  { conventions }: Pipeline,
): void {
  if (conventions.emitted.size <= MAX_LISTED_CONVENTIONS) return

  const ruleOfWarning = ({ message }: Error): Rule | undefined =>
    conventions.emitted.get(ourLineIn(message) ?? '')
  const warnings = withoutRepeats([...compilation.warnings])
  const rules = warnings.flatMap(warning => ruleOfWarning(warning) ?? [])
  if (rules.length <= MAX_LISTED_CONVENTIONS) return

  const summary = toError({ message: summaryOf(rules) })
  compilation.warnings = [...warnings.filter(warning => !ruleOfWarning(warning)), summary]
}
