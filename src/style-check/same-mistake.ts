import { addTo } from '../source/lists'
import type { Problem } from '../source/problem'
import type { Range } from '../source/source-file'

/**
 * A rule's warning is hidden if one of the listed rules reports the same text. For example, `&__a {
 * &__b }` splits a name, nests two elements and may be unused, but it is one mistake.
 */
const HIDDEN_BY: Record<string, string[] | undefined> = {
  'bem/no-chained-entities': ['bem/no-unused-selector', 'bem/selector-pattern'],
  'bem/selector-pattern': ['bem/no-unused-selector'],
  'bem/no-side-effects': ['bem/no-unused-selector', 'bem/block-name', 'bem/no-chained-entities'],
  'css/no-duplicate-selectors': ['css/no-suffix-nesting'],
}

/**
 * A typo also triggers these rules. With `card__titel`, the class `card__title--big` has no base
 * class, and `crad__a` looks like an element of another block.
 */
const FOLLOW_FROM_TYPOS = new Set(['bem/no-orphan-modifier', 'bem/no-foreign-class'])

const lineKey = ({ rule, range }: Pick<Problem, 'rule' | 'range'>): string =>
  `${rule} ${range.file.position(range.start).line} ${range.file.path}`

/** An error is never hidden behind a warning. */
function covers(stronger: Problem, { range, severity }: Problem): boolean {
  if (severity === 'error' && stronger.severity !== 'error') return false
  return stronger.range.start < range.end && range.start < stronger.range.end
}

/**
 * Drops each problem that another rule has already reported.
 *
 * @param explained The classes in the template that a warning about a typo already covers.
 */
export function oneForEachMistake(all: Problem[], explained: Set<Range>): Problem[] {
  const followsFromTypo = ({ rule, range, severity }: Problem): boolean =>
    FOLLOW_FROM_TYPOS.has(rule) && explained.has(range) && severity !== 'error'
  const problems = all.filter(problem => !followsFromTypo(problem))
  if (!problems.some(({ rule }) => HIDDEN_BY[rule])) return problems
  const byLine = new Map<string, Problem[]>()
  for (const problem of problems) addTo(byLine, lineKey(problem), problem)

  return problems.filter(problem => {
    const rules = HIDDEN_BY[problem.rule] ?? []
    const others = rules.flatMap(rule => byLine.get(lineKey({ ...problem, rule })) ?? [])
    return !others.some(other => covers(other, problem))
  })
}
