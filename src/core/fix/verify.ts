// Holds fixes to what their rules promise, by compiling the styles before and after.
import { dirname } from 'node:path'
import { hostConfigFor } from '../../project/host-config'
import { cssOf } from '../../project/sheets/compile-sheet'
import { Importer } from '../../project/sheets/importer'
import { sheetsOfFile, type SheetUsage, usageOf } from '../../project/sheets/importers'
import { addTo } from '../../source/lists'
import { memoize } from '../../source/memoize'
import type { Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import type { FixPromise } from '../../style-check/define-rule'
import type { View } from '../../workspace/view'
import type { CheckContext } from '../analyse-sfc'
import { applyFixes, withoutOverlaps } from './apply'
import { isKept } from './promises'

/** A partial may have hundreds of users. A few of them are enough to test a fix that looks safe. */
const MAX_ENTRIES_FOR_SAFE_FIX = 4
/** Less's `modifyVars` overrides any variable. */
const LESS_VARIABLE = /@[\w-]+\s*:/
/** Sass's `additionalData` comes first, so it only overrides a variable with this flag. */
const SASS_DEFAULT = /!\s*default\b/

/** `unknown` means that some style did not compile before the fix, or has no compiler. */
type Verdict = 'kept' | 'broken' | 'unknown'

/** The fixes of one file that make the same promise. */
interface Trial {
  file: SourceFile
  promise: FixPromise
  users: SheetUsage
  /** The CSS of each style of a file, before these fixes. */
  cssBefore: (path: string) => Promise<(string | undefined)[]>
}

const needsProof = ({ fix = [] }: Problem): boolean => fix.some(edit => edit.needsProof)

/** Whether the bundler may compile the styles of a file with values that we do not have. */
async function mayDifferInBuild(view: View, path: string): Promise<boolean> {
  const importer = new Importer(view, path)
  for (const sheet of await sheetsOfFile(view, path)) {
    const { sheets } = await importer.closure(sheet)
    const has = (pattern: RegExp): boolean =>
      [sheet, ...sheets].some(({ code }) => pattern.test(code))
    if (sheet.language === 'less' && has(LESS_VARIABLE)) return true
    if (importer.setup.languageSetup(sheet.language).additionalData) continue
    if (has(SASS_DEFAULT) || hostConfigFor(view, dirname(path))?.addsToStyles) return true
  }
  return false
}

export class FixVerifier {
  /** @param context Its view gives the texts that the problems were found in. */
  constructor(private readonly context: CheckContext) {}

  /** The problems whose fixes are safe to make together, now. */
  async select(problems: Problem[]): Promise<Problem[]> {
    const accepted: Problem[] = []
    const groups = new Map<string, Problem[]>()
    for (const problem of withoutOverlaps(problems)) {
      const promise = this.promiseOf(problem)
      if (promise) addTo(groups, `${promise} ${problem.range.file.path}`, problem)
      else accepted.push(problem)
    }
    for (const group of groups.values()) {
      const trial = await this.trialFor(group[0], [...accepted])
      if (trial.promise === 'same CSS' && trial.users.nesting === 'unknown') continue
      const entries = group.some(needsProof) ? trial.users.entries : []
      const mayDiffer = await Promise.all(
        entries.map(path => mayDifferInBuild(this.context.view, path)),
      )
      const provable = mayDiffer.includes(true) ? group.filter(fix => !needsProof(fix)) : group
      if (provable.length) await this.acceptSafeOnes(provable, accepted, trial)
    }
    return accepted
  }

  /**
   * Takes away each fix that would not be made.
   *
   * @param isQuick Only tests the fixes that their own rules are not sure of.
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

  private promiseOf(problem: Problem): FixPromise | undefined {
    return this.context.options.rules.find(({ rule }) => rule.name === problem.rule)?.rule
      .fixPromise
  }

  private async trialFor(problem: Problem, earlier: Problem[]): Promise<Trial> {
    const { file } = problem.range
    return {
      file,
      promise: this.promiseOf(problem)!,
      users: await usageOf(this.context.view, file.path),
      cssBefore: memoize(path => this.compile(path, file, earlier)),
    }
  }

  /** Adds to `accepted` the fixes that keep the promise. It halves the list to find the others. */
  private async acceptSafeOnes(batch: Problem[], accepted: Problem[], trial: Trial): Promise<void> {
    // Inside another rule, `&` and the variables are not what the sheet's own text shows.
    const isOutOfContext = trial.promise === 'same CSS' && trial.users.nesting === 'nested'
    const doubtful = isOutOfContext ? batch : batch.filter(needsProof)
    const verdict = await this.judge([...accepted, ...batch], trial, doubtful.length > 0)

    if (verdict === 'kept' || (verdict === 'unknown' && !doubtful.length)) {
      accepted.push(...batch)
    } else if (verdict === 'unknown') {
      const others = batch.filter(problem => !doubtful.includes(problem))
      if (others.length) await this.acceptSafeOnes(others, accepted, trial)
    } else if (batch.length > 1) {
      const middle = batch.length >> 1
      await this.acceptSafeOnes(batch.slice(0, middle), accepted, trial)
      await this.acceptSafeOnes(batch.slice(middle), accepted, trial)
    }
  }

  private async judge(fixes: Problem[], trial: Trial, triesAll: boolean): Promise<Verdict> {
    const { entries } = trial.users
    let verdict: Verdict = entries.length ? 'kept' : 'unknown'
    for (const path of triesAll ? entries : entries.slice(0, MAX_ENTRIES_FOR_SAFE_FIX)) {
      const before = await trial.cssBefore(path)
      if (!before.length || before.includes(undefined)) verdict = 'unknown'
      if (before.every(css => css === undefined)) continue
      const after = await this.compile(path, trial.file, fixes)
      const breaks = (css: string | undefined, index: number): boolean =>
        css !== undefined && !isKept(trial.promise, css, after[index])
      if (before.some(breaks)) return 'broken'
    }
    return verdict
  }

  /** The CSS of each style of a file that is not plain CSS, with some fixes made. */
  private async compile(
    path: string,
    edited: SourceFile,
    fixes: Problem[],
  ): Promise<(string | undefined)[]> {
    const view = this.context.view.withTexts([edited, ...applyFixes(fixes).values()])
    const css: (string | undefined)[] = []
    for (const sheet of await sheetsOfFile(view, path)) {
      if (sheet.language !== 'css') css.push(await cssOf(sheet, new Importer(view, path)))
    }
    return css
  }
}
