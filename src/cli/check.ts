import { dirname } from 'node:path'
import { ruleOf, unaskedConvention } from '../core/conventions'
import type { ConfigFile } from '../options/config-file'
import type { Preset } from '../options/presets'
import type { ResolvedOptions } from '../options/resolve'
import type { Problem } from '../source/problem'
import { ResultCache } from './cache/result-cache'
import { saveAll } from './changes'
import type { FileResult } from './check-file'
import { checkEach, type CheckRun } from './check-run'
import { filesToCheck } from './files'
import { optionsByFolder, workspaceFor } from './folder-options'
import { createFolding, fold, release, type Folding } from './folding'
import { PRETTY, type Format } from './formats'
import { stopOnSignal } from './interrupt'
import { asSuppressed, Ledger, type SuppressionUpdate } from './ledger'
import { notCheckedSummary } from './not-checked'
import { Progress } from './progress'
import { createTotals, foldedSummary, summary, suppressionSummary, type Totals } from './summary'
import { print } from './terminal'
import { tuneV8 } from './tune-v8'

export interface CheckFlags {
  fix: boolean
  quiet: boolean
  verbose: boolean
  format: Format
  maxWarnings: number
  config?: ConfigFile
  preset?: Preset
  /** With `--cache`, the path of its file. */
  cachePath?: string
  /** What `--suppress` or `--prune-suppressions` asks for. */
  update?: SuppressionUpdate
}

const isError = ({ severity }: Problem): boolean => severity === 'error'

function addToTotals(totals: Totals, result: FileResult, shown: Problem[]): void {
  const errors = result.problems.filter(isError).length
  totals.errors += errors
  totals.warnings += result.problems.length - errors
  totals.suppressed += result.suppressed.length
  totals.shown += shown.length
  totals.fixable += shown.filter(({ fix }) => fix).length
  totals.written += result.written
  totals.gaps.push(...result.gaps)
}

/** What to print for one file's problems. Only the pretty format folds any. */
function render(
  problems: Problem[],
  shownBefore: number,
  options: ResolvedOptions,
  format: Format,
  folding: Folding,
): string {
  let text = ''
  for (const [index, problem] of problems.entries()) {
    const convention = format === PRETTY ? unaskedConvention(problem, options) : undefined
    const item = format.item(problem, shownBefore + index, ruleOf(problem, options))
    text += fold(folding, item, convention)
  }
  return text
}

/** Checks the files, and prints their problems in order. `folding` may hold some of them back. */
async function checkFiles(
  run: CheckRun,
  ledger: Ledger,
  { quiet, format, update }: CheckFlags,
  folding: Folding,
): Promise<Totals> {
  const totals = createTotals(run.files.length)
  await checkEach(run, async (found, { path }) => {
    const result = update === 'suppress' ? asSuppressed(found) : found
    ledger.add(result)

    const shown = quiet ? result.problems.filter(isError) : result.problems
    const text = render(shown, totals.shown, run.optionsFor(dirname(path)), format, folding)
    if (text) run.progress.clear()
    await print(text)
    addToTotals(totals, result, shown)
  })
  return totals
}

/** Runs `vue-bem check`, and gives its exit code. */
export async function runCheck(patterns: string[], flags: CheckFlags): Promise<number> {
  const { format, maxWarnings, config, preset, fix, cachePath, update } = flags
  const optionsFor = optionsByFolder(config, preset)
  const files = await filesToCheck(patterns, optionsFor)
  tuneV8(files.length)

  const workspace = workspaceFor(optionsFor)
  const cache = cachePath ? new ResultCache(cachePath, workspace) : undefined
  const progress = new Progress('Checking', files.length)
  const run: CheckRun = { files, optionsFor, workspace, progress, fix, cache }
  const ledger = new Ledger(run, patterns)
  if (fix) stopOnSignal(progress)

  await print(format.start ?? '')
  const folding = createFolding()
  let totals: Totals
  try {
    totals = await checkFiles(run, ledger, flags, folding)
  } finally {
    await print(release(folding))
  }
  await print(format.end?.() ?? '')

  totals.stale = ledger.countStale()
  const changes = update ? ledger.changesFor(update) : []
  saveAll(changes)

  const notChecked =
    flags.quiet && !flags.verbose ? '' : notCheckedSummary(totals.gaps, flags.verbose)
  if (format === PRETTY) {
    const suppressions = suppressionSummary(totals, flags, changes)
    await print(foldedSummary(folding.folded) + notChecked + summary(totals, flags) + suppressions)
  } else if (flags.verbose) {
    // The other formats are for programs to read.
    process.stderr.write(notChecked)
  }

  if (totals.warnings > maxWarnings) {
    process.stderr.write(
      `Too many warnings: ${totals.warnings}, where --max-warnings allows ${maxWarnings}.\n`,
    )
    return 1
  }
  return totals.errors ? 1 : 0
}
