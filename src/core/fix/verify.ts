// Compiles the styles before and after a fix, and drops the fix if the CSS changes by more than its
// rule has promised.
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

/** A partial may have hundreds of importers. A few are enough to test a fix that looks safe. */
const MAX_ENTRIES_FOR_SAFE_FIX = 4
/** Less's `modifyVars` overrides any variable. */
const LESS_VARIABLE = /@[\w-]+\s*:/
/** Sass's `additionalData` comes first, so it only overrides a variable with this flag. */
const SASS_DEFAULT = /!\s*default\b/

const needsProof = ({ fix = [] }: Problem): boolean => fix.some(edit => edit.needsProof)

/** The CSS of each Sass or Less style of a file. It is absent if the style does not compile. */
async function compile(view: View, path: string): Promise<(string | undefined)[]> {
  const sheets = (await sheetsOfFile(view, path)).filter(
    ({ language }) => language !== 'css' && language !== 'stylus',
  )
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

/** Tests the fixes of one file that make the same promise. */
class FixTester {
  private readonly cssBefore = memoize((path: string) => compile(this.viewWith([]), path))

  /** @param earlier The fixes that were accepted before these. */
  constructor(
    private readonly view: View,
    private readonly file: SourceFile,
    private readonly promise: FixPromise,
    private readonly usage: SheetUsage,
    private readonly earlier: Problem[],
  ) {}

  async safeAmong(problems: Problem[]): Promise<Problem[]> {
    if (this.promise === 'same CSS' && this.usage.nesting === 'unknown') return []
    const canProve = problems.some(this.isRisky) && (await this.compilesAsInBuild())
    return this.bisect(problems.filter(problem => canProve || !this.isRisky(problem)))
  }

  /** When a sheet is imported inside a rule, `&` is not the selector that its own text shows. */
  private readonly isRisky = (problem: Problem): boolean =>
    needsProof(problem) || (this.promise === 'same CSS' && this.usage.nesting === 'nested')

  private async compilesAsInBuild(): Promise<boolean> {
    for (const path of this.usage.entries) {
      if (await mayDifferInBuild(this.viewWith([]), path)) return false
      const css = await this.cssBefore(path)
      if (!css.length || css.includes(undefined)) return false
    }
    return this.usage.entries.length > 0
  }

  /** Gives `safe` and the fixes of the batch that keep the promise. It halves a failing batch. */
  private async bisect(batch: Problem[], safe: Problem[] = []): Promise<Problem[]> {
    if (!batch.length || (await this.keepsPromise([...safe, ...batch]))) return [...safe, ...batch]
    if (batch.length === 1) return safe
    const middle = batch.length >> 1
    return this.bisect(batch.slice(middle), await this.bisect(batch.slice(0, middle), safe))
  }

  private async keepsPromise(fixes: Problem[]): Promise<boolean> {
    const limit = fixes.some(this.isRisky) ? Infinity : MAX_ENTRIES_FOR_SAFE_FIX
    for (const path of this.usage.entries.slice(0, limit)) {
      const before = await this.cssBefore(path)
      if (before.every(css => css === undefined)) continue
      const after = await compile(this.viewWith(fixes), path)
      if (!before.every((css, index) => isKept(this.promise, css, after[index]))) return false
    }
    return true
  }

  private viewWith(fixes: Problem[]): View {
    return this.view.withTexts([this.file, ...applyFixes([...this.earlier, ...fixes]).values()])
  }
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
      const { view } = this.context
      const { file } = group[0].range
      const usage = await usageOf(view, file.path)
      const tester = new FixTester(view, file, this.promiseOf(group[0])!, usage, [...accepted])
      accepted.push(...(await tester.safeAmong(group)))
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
