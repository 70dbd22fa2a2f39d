// Compiles the styles before and after a fix, and drops the fix if the CSS changes by more than its
// rule has promised.
import { dirname } from 'node:path'
import { hostConfigFor } from '../../project/host-config'
import { cssOf } from '../../project/sheets/compile-sheet'
import { Importer } from '../../project/sheets/importer'
import { sheetsOfFile, usageOf } from '../../project/sheets/importers'
import { addTo } from '../../source/lists'
import { memoize } from '../../source/memoize'
import type { Problem } from '../../source/problem'
import type { FixPromise } from '../../style-check/define-rule'
import type { View } from '../../workspace/view'
import type { CheckContext } from '../analyse-sfc'
import { applyFixes, withoutOverlaps } from './apply'
import { isKept } from './promises'

/** A partial may have hundreds of importers. A few are enough to test a fix that looks safe. */
const MAX_ENTRIES_FOR_SAFE_FIX = 4
/** Less's `modifyVars` overrides any variable. */
const LESS_VARIABLE = /@[\w-]+\s*:/
/** Sass's `additionalData` comes first, so it only overrides a variable with this flag. */
const SASS_DEFAULT = /!\s*default\b/

const needsProof = ({ fix = [] }: Problem): boolean => fix.some(edit => edit.needsProof)

/** The CSS of each Sass or Less style of a file. It is `undefined` if that style does not compile. */
async function compile(view: View, path: string): Promise<(string | undefined)[]> {
  const sheets = (await sheetsOfFile(view, path)).filter(({ language }) => language !== 'css')
  return Promise.all(sheets.map(sheet => cssOf(sheet, new Importer(view, path))))
}

/** Whether the bundler may compile the styles of a file with values that we do not have. */
async function mayDifferInBuild(view: View, path: string): Promise<boolean> {
  const importer = new Importer(view, path)
  for (const sheet of await sheetsOfFile(view, path)) {
    const codes = [sheet, ...(await importer.closure(sheet)).sheets].map(({ code }) => code)
    if (sheet.language === 'less' && codes.some(code => LESS_VARIABLE.test(code))) return true
    if (importer.setup.languageSetup(sheet.language).additionalData) continue
    if (codes.some(code => SASS_DEFAULT.test(code))) return true
    if (hostConfigFor(view, dirname(path))?.addsToStyles) return true
  }
  return false
}

/** Adds to `accepted` the fixes that keep their promise. All the problems are in one file. */
async function acceptSafeFixes(
  problems: Problem[],
  promise: FixPromise,
  accepted: Problem[],
  projectView: View,
): Promise<void> {
  const { file } = problems[0].range
  const viewWith = (fixes: Problem[]): View =>
    projectView.withTexts([file, ...applyFixes(fixes).values()])
  const view = viewWith(accepted)
  const cssBefore = memoize((path: string) => compile(view, path))
  const { entries, nesting } = await usageOf(projectView, file.path)

  // When a sheet is imported inside a rule, `&` is not the selector that its own text shows.
  if (promise === 'same CSS' && nesting === 'unknown') return
  const isRisky = (problem: Problem): boolean =>
    needsProof(problem) || (promise === 'same CSS' && nesting === 'nested')

  async function compilesAsInBuild(): Promise<boolean> {
    for (const path of entries) {
      if (await mayDifferInBuild(view, path)) return false
      const css = await cssBefore(path)
      if (!css.length || css.includes(undefined)) return false
    }
    return entries.length > 0
  }

  async function keepsPromise(batch: Problem[]): Promise<boolean> {
    for (const path of batch.some(isRisky) ? entries : entries.slice(0, MAX_ENTRIES_FOR_SAFE_FIX)) {
      const before = await cssBefore(path)
      if (before.every(css => css === undefined)) continue
      const after = await compile(viewWith([...accepted, ...batch]), path)
      if (!before.every((css, index) => isKept(promise, css, after[index]))) return false
    }
    return true
  }

  /** Halves a batch that breaks the promise, to find the fixes that keep it. */
  async function accept(batch: Problem[]): Promise<void> {
    if (!batch.length || (await keepsPromise(batch))) {
      accepted.push(...batch)
    } else if (batch.length > 1) {
      const middle = batch.length >> 1
      await accept(batch.slice(0, middle))
      await accept(batch.slice(middle))
    }
  }

  const canProve = problems.some(isRisky) && (await compilesAsInBuild())
  await accept(problems.filter(problem => canProve || !isRisky(problem)))
}

export class FixVerifier {
  /** @param context Its view gives the texts that the problems were found in. */
  constructor(private readonly context: CheckContext) {}

  /** The problems whose fixes are safe to make together. */
  async select(problems: Problem[]): Promise<Problem[]> {
    const accepted: Problem[] = []
    const groups = new Map<string, Problem[]>()
    for (const problem of withoutOverlaps(problems)) {
      const promise = this.promiseOf(problem)
      if (promise) addTo(groups, `${promise} ${problem.range.file.path}`, problem)
      else accepted.push(problem)
    }
    for (const group of groups.values()) {
      await acceptSafeFixes(group, this.promiseOf(group[0])!, accepted, this.context.view)
    }
    return accepted
  }

  /**
   * The same problems, without the fixes that `select` would drop.
   *
   * @param isQuick Only tests the fixes that have `needsProof`.
   */
  async withoutUnsafeFixes(problems: Problem[], isQuick: boolean = false): Promise<Problem[]> {
    let untested = problems.filter(problem => (isQuick ? needsProof(problem) : problem.fix))
    const unsafe = new Set(untested)
    while (untested.length) {
      const round = new Set(withoutOverlaps(untested))
      for (const problem of await this.select([...round])) unsafe.delete(problem)
      untested = untested.filter(problem => !round.has(problem))
    }
    return problems.map(problem => (unsafe.has(problem) ? { ...problem, fix: undefined } : problem))
  }

  private promiseOf({ rule: name }: Problem): FixPromise | undefined {
    return this.context.options.rules.find(({ rule }) => rule.name === name)?.rule.fixPromise
  }
}
