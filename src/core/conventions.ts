// A first run on an app can give thousands of convention warnings, which hide its defects. If there
// are many, the CLI and a build give only a count for each rule.
import type { ResolvedOptions } from '../options/resolve'
import type { Problem } from '../source/problem'
import { kindOf, type Rule } from '../style-check/define-rule'

export const MAX_LISTED_CONVENTIONS = 50

export const ruleOf = (
  { rule: name }: Pick<Problem, 'rule'>,
  { rules }: ResolvedOptions,
): Rule | undefined => rules.find(({ rule }) => rule.name === name)?.rule

function hasChosenRules({ merged }: ResolvedOptions): boolean {
  const { preset, rules = {} } = merged.check || {}
  return preset !== undefined || Object.keys(rules).length > 0
}

/** The problem's rule, if the problem is a convention warning that the user did not ask for. */
export function unaskedConvention(problem: Problem, options: ResolvedOptions): Rule | undefined {
  if (problem.severity === 'error' || hasChosenRules(options)) return undefined
  // A rule's crash is reported under the rule's name, but has no topic.
  const rule = problem.topic === undefined ? undefined : ruleOf(problem, options)
  return rule && kindOf(rule) === 'convention' ? rule : undefined
}

/** A heading, and a line for each rule whose warnings were left out, the most frequent first. */
export function describeFolded(folded: Map<Rule, number>): string {
  const rows = [...folded].sort(([, a], [, b]) => b - a)
  const total = rows.reduce((sum, [, warnings]) => sum + warnings, 0)
  const nameWidth = Math.max(...rows.map(([{ name }]) => name.length))
  const lines = rows.map(([{ name, description }, warnings]) => {
    const number = String(warnings).padStart(String(total).length)
    return `  ${number}  ${name.padEnd(nameWidth)}  ${description}\n`
  })
  const counted = `${total} convention warning${total === 1 ? '' : 's'}`
  return `Not listed: ${counted}, on code that works but breaks a rule of style.\n\n${lines.join('')}`
}
