import { addTo } from '../source/lists'
import type { Problem } from '../source/problem'
import type { Range } from '../source/source-file'

/**
 * For a rule, those whose report on the same name leaves it nothing to add. `&__a { &__b }` splits
 * a name, is an element of an element, and may match nothing, but it is one mistake.
 */
const HIDDEN_BY: Record<string, string[] | undefined> = {
  'bem/no-chained-entities': ['bem/no-unused-selector', 'bem/selector-pattern'],
  'bem/selector-pattern': ['bem/no-unused-selector'],
  'bem/no-side-effects': ['bem/no-unused-selector', 'bem/block-name', 'bem/no-chained-entities'],
  'css/no-duplicate-selectors': ['css/no-suffix-nesting'],
}

/** A misspelt `card__titel` leaves `card__title--big` without its base, and `crad__a` is foreign. */
const FOLLOW_FROM_TYPOS = new Set(['bem/no-orphan-modifier', 'bem/no-foreign-class'])

const lineKey = ({ rule, range }: Pick<Problem, 'rule' | 'range'>): string =>
  `${rule} ${range.file.position(range.start).line} ${range.file.path}`

/** An error is never hidden behind a warning. */
function covers(stronger: Problem, { range, severity }: Problem): boolean {
  if (severity === 'error' && stronger.severity !== 'error') return false
  return stronger.range.start < range.end && range.start < stronger.range.end
}

/**
 * Drops each problem that another rule's report already covers.
 *
 * @param explained The classes of the tags whose typo a report has pointed to.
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
