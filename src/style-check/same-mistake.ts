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
  'bem/no-unstyled-class': ['bem/no-unknown-class'],
  'css/no-duplicate-selectors': ['css/no-suffix-nesting'],
}

/**
 * By rule, the rules that its mistake also triggers. With `card__titel`, the class
 * `card__title--big` has no base class, and `crad__a` looks like an element of another block.
 */
const FOLLOWERS: Record<string, string[] | undefined> = {
  'bem/no-unused-selector': [
    'bem/no-unknown-class',
    'bem/no-orphan-modifier',
    'bem/no-foreign-class',
  ],
  'bem/no-unknown-class': ['bem/no-orphan-modifier', 'bem/no-foreign-class'],
  'bem/no-impossible-selector': ['bem/no-orphan-modifier'],
  'bem/block-name': ['bem/no-unused-selector', 'bem/no-unknown-class'],
}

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
 * @param found These problems, and those that a comment disables.
 */
export function oneForEachMistake(all: Problem[], found: Problem[]): Problem[] {
  const followers = new Map<Range, string[]>()
  for (const { rule, explains = [] } of found) {
    for (const range of explains) FOLLOWERS[rule]?.forEach(name => addTo(followers, range, name))
  }

  const follows = ({ rule, range, severity }: Problem): boolean =>
    severity !== 'error' && !!followers.get(range)?.includes(rule)
  // A slip in a script is on no tag, so it is matched by its name.
  const pointedTo = found.flatMap(
    ({ rule, suggestion }) => (rule === 'bem/no-unused-selector' && suggestion?.meant) || [],
  )
  const isPointedTo = ({ rule, suggestion, severity }: Problem): boolean =>
    rule === 'bem/no-unknown-class' &&
    severity !== 'error' &&
    pointedTo.includes(suggestion?.written ?? '')
  const problems = all.filter(problem => !follows(problem) && !isPointedTo(problem))
  if (!problems.some(({ rule }) => HIDDEN_BY[rule])) return problems
  const byLine = new Map<string, Problem[]>()
  for (const problem of problems) addTo(byLine, lineKey(problem), problem)

  return problems.filter(problem => {
    const rules = HIDDEN_BY[problem.rule] ?? []
    const others = rules.flatMap(rule => byLine.get(lineKey({ ...problem, rule })) ?? [])
    return !others.some(other => covers(other, problem))
  })
}
