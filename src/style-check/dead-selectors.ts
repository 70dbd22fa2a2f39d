// What `prune` and `explain` learn from a report of dead CSS: every selector that it stands for.
import type { Problem } from '../source/problem'
import type { Range } from '../source/source-file'
import type { Part, Selector, StyleRule } from '../stylesheet/model'

export const DEAD_CSS_RULES: readonly string[] = [
  'bem/no-unused-selector',
  'bem/no-impossible-selector',
]

/** A resolved selector that matches nothing. */
export interface DeadSelector {
  selector: Selector
  rule: StyleRule
  /** Where it would be reported, if it were the first. A disable comment there keeps it. */
  range: Range
  /** The class that nothing writes. Absent if the classes are only never arranged like this. */
  className?: string
}

/** A rule reports a class once in a file. Only a command needs the other places, so it asks later. */
export type FindDead = () => Promise<DeadSelector[]>

export interface DeadProblem extends Problem {
  findDead: FindDead
}

export const isDeadProblem = (problem: Problem): problem is DeadProblem => 'findDead' in problem

/** The dead class that keeps a selector from matching. In `:is(.a, .b)`, both have to be dead. */
export function deadPartOf({ parts }: Selector, isDead: (part: Part) => boolean): Part | undefined {
  for (const part of parts) {
    if (part.kind === 'class' && isDead(part)) return part
    if (!part.inner?.length || part.value === ':not') continue
    const inner = part.inner.map(selector => deadPartOf(selector, isDead))
    if (inner.every(Boolean)) return inner[0]
  }
  return undefined
}

/** Makes a report leave out the places that a comment disables. */
export function skipDisabledPlaces(
  problem: DeadProblem,
  isDisabled: (problem: Problem) => boolean,
): void {
  const { findDead } = problem
  problem.findDead = async () =>
    (await findDead()).filter(({ range }) => !isDisabled({ ...problem, range }))
}
