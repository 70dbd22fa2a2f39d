// Finds the disable comments that name no known rule, or that silence nothing.
import { didYouMean, nearest } from '../source/nearest'
import type { Problem } from '../source/problem'
import { textOf } from '../source/source-file'
import type { RuleSwitch } from './disable-comments'
import type { CheckSettings } from './engine'
import { RULES } from './rules/index'

export const COMMENT_RULE = 'vue-bem/disable-comment'

type RuleLists = Pick<CheckSettings, 'rules' | 'offRules'>

/** @param name One of the comment's rules. Without it, the warning is about the whole comment. */
function warning({ kind, range }: RuleSwitch, name: string | undefined, message: string): Problem {
  const at = name ? textOf(range).indexOf(name, textOf(range).indexOf(kind) + kind.length) : -1
  const start = range.start + at
  return {
    rule: COMMENT_RULE,
    severity: 'warn',
    message,
    range: at < 0 ? range : range.file.range(start, start + name!.length),
    topic: `bem-${kind} ${name ?? ''}`.trim(),
  }
}

export function unknownRulesIn(item: RuleSwitch, { rules, offRules }: RuleLists): Problem[] {
  const known = [...rules.map(({ rule }) => rule.name), ...offRules]
  const [name] = item.rules.filter(name => !known.includes(name))
  if (name === undefined) return []

  // A user who writes `block-name` means `bem/block-name`.
  const meant = known.find(other => other.endsWith(`/${name}`)) ?? nearest(name, known)
  const remedy = meant ? didYouMean(meant) : ' Name a rule, and put any reason after " -- ".'
  const problem = warning(item, name, `There is no rule "${name}".${remedy}`)
  return [{ ...problem, suggestion: meant ? { isClass: false, written: name, meant } : undefined }]
}

/** @param silenced The rules whose problems the comment has covered. */
export function unusedRulesIn(
  item: RuleSwitch,
  silenced: string[],
  { rules }: RuleLists,
): Problem[] {
  if (item.kind === 'enable') return []
  const isOn = (name: string): boolean => rules.some(({ rule }) => rule.name === name)

  if (!item.rules.length) {
    // It may be there for a rule that is off now.
    const isUnused = !silenced.length && RULES.recommended.every(({ name }) => isOn(name))
    return isUnused ? [warning(item, undefined, 'This comment silences nothing. Remove it.')] : []
  }
  const remedy =
    item.rules.length > 1 ? 'Take that rule out of the comment.' : 'Remove the comment.'
  return item.rules
    .filter(name => isOn(name) && !silenced.includes(name))
    .map(name => warning(item, name, `"${name}" reports nothing here. ${remedy}`))
}
