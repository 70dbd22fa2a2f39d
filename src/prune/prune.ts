// From the reports of dead CSS to the verified edits that remove it. Nothing is written.
import { addTo } from '../source/lists'
import { identityOf } from '../source/paths'
import { changesOf, type Edit, type FileChange } from '../source/problem'
import { placeKey, type Range } from '../source/source-file'
import type { DeadProblem, DeadSelector } from '../style-check/dead-selectors'
import { emptiedSection, removalsOf } from '../stylesheet/remove-text'
import type { View } from '../workspace/view'
import { planStyle, selectorKey, type StylePlan } from './plan'
import { PruneVerifier } from './verify'

export interface Pruned {
  edits: Edit[]
  /** How many rules the edits remove, or take a selector from. */
  rules: number
  /** The reports whose CSS stays, wholly or in part. */
  left: { problem: DeadProblem; reason: string }[]
}

const REASONS = {
  notDead: 'Its rule may still match some tag, so removing it could change the page.',
  lends: 'It shares its text with a selector that is in use.',
  changes: 'Removing it would change other CSS too.',
}

/** @param dead The dead selectors of one file. */
function planFile(dead: DeadSelector[], careful: Set<Range>): StylePlan {
  const keys = new Set(dead.map(({ selector }) => selectorKey(selector)))
  // Each user of a shared sheet may have its own reading of it.
  const styles = [
    ...new Map(dead.map(({ rule: { style } }) => [style.range.start, style])).values(),
  ]
  const plans = styles.map(style => planStyle(style, keys, careful))
  const sections = styles.map((style, index) => emptiedSection(style, plans[index].edits))
  return {
    edits: [
      ...plans.flatMap(({ edits }, index) => (sections[index] ? [] : edits)),
      ...removalsOf(sections.filter(section => section !== undefined)),
    ],
    gone: new Set(plans.flatMap(({ gone }) => [...gone])),
    guesses: new Set(plans.flatMap(({ guesses }) => [...guesses])),
  }
}

const changesIn = (plans: StylePlan[]): FileChange[] =>
  changesOf(plans.flatMap(({ edits }) => edits))

/** Starts without any guess, and then takes each one that the compiler agrees with. */
async function boldestSafePlan(
  dead: DeadSelector[],
  isSafe: (plan: StylePlan) => Promise<boolean>,
): Promise<StylePlan | undefined> {
  const bold = planFile(dead, new Set())
  if (await isSafe(bold)) return bold

  const careful = new Set(bold.guesses)
  let best = planFile(dead, careful)
  if (!careful.size || !(await isSafe(best))) return undefined
  for (const guess of bold.guesses) {
    careful.delete(guess)
    const plan = planFile(dead, careful)
    if (await isSafe(plan)) best = plan
    else careful.add(guess)
  }
  return best
}

/** @param reasons Gets, by path, why a file is left as it is. */
async function safePlans(
  byFile: Map<string, DeadSelector[]>,
  view: View,
  reasons: Map<string, string>,
): Promise<StylePlan[]> {
  const verifier = new PruneVerifier(view, [...byFile.values()].flat())
  for (const path of byFile.keys()) {
    const reason = await verifier.whyUnverifiable(path)
    if (reason) reasons.set(path, reason)
  }
  const files = [...byFile].filter(([path]) => !reasons.has(path))

  // Many partials may share one entry, which is then compiled only once more.
  const all = files.map(([, dead]) => planFile(dead, new Set()))
  if (await verifier.losesOnlyDead(changesIn(all))) return all

  const plans: StylePlan[] = []
  for (const [path, dead] of files) {
    const plan = await boldestSafePlan(dead, tried =>
      verifier.losesOnlyDead(changesIn([tried]), changesIn(plans)),
    )
    if (plan) plans.push(plan)
    else reasons.set(path, REASONS.changes)
  }
  return plans
}

export async function planPrune(problems: DeadProblem[], view: View): Promise<Pruned> {
  const deadOf = new Map<DeadProblem, DeadSelector[]>()
  const byFile = new Map<string, DeadSelector[]>()
  const pathOfDead = ({ rule }: DeadSelector): string => identityOf(rule.range.file.path)
  for (const problem of problems) {
    deadOf.set(problem, await problem.findDead())
    for (const dead of deadOf.get(problem)!) addTo(byFile, pathOfDead(dead), dead)
  }

  const reasons = new Map<string, string>()
  const plans = await safePlans(byFile, view, reasons)
  const gone = new Set(plans.flatMap(plan => [...plan.gone]))
  const isGone = ({ selector }: DeadSelector): boolean => gone.has(selectorKey(selector))

  const left: Pruned['left'] = []
  for (const [problem, dead] of deadOf) {
    const staying = dead.find(item => item.rule.emits && !isGone(item))
    if (staying) left.push({ problem, reason: reasons.get(pathOfDead(staying)) ?? REASONS.lends })
    else if (!dead.length) left.push({ problem, reason: REASONS.notDead })
  }
  const removed = [...byFile.values()].flat().filter(dead => dead.rule.emits && isGone(dead))
  const rules = new Set(removed.map(({ rule }) => placeKey(rule.range))).size
  return { edits: plans.flatMap(({ edits }) => edits), rules, left }
}
