import { dirname } from 'node:path'
import type { CheckContext } from '../core/analyse-sfc'
import type { ConfigFile } from '../options/config-file'
import type { Preset } from '../options/presets'
import type { ResolvedOptions } from '../options/resolve'
import { identityOf } from '../source/paths'
import { problemKey, type Problem, type Severity } from '../source/problem'
import { isStylesheet } from '../workspace/file-kinds'
import { View } from '../workspace/view'
import { ResultCache } from './cache/result-cache'
import { checkFile, type FileResult } from './check-file'
import { filesToCheck, type FileToCheck } from './files'
import { optionsByFolder, workspaceFor, type OptionsFor } from './folder-options'
import { createFolding, fold, release, unaskedConvention, type Folding } from './folding'
import { FORMATS, type Format } from './formats'
import { stopOnSignal } from './interrupt'
import { notCheckedSummary } from './not-checked'
import { overlap } from './overlap'
import { Progress } from './progress'
import { foldedSummary, summary, type Totals } from './summary'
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
}

/** While Sass starts for one file, this many others can be checked. */
const MAX_CHECKS_AT_ONCE = 200

const isError = ({ severity }: Problem): boolean => severity === 'error'

function addToTotals(
  totals: Totals,
  { problems, written, gaps }: FileResult,
  shown: Problem[],
): void {
  const errors = problems.filter(isError).length
  totals.errors += errors
  totals.warnings += problems.length - errors
  totals.shown += shown.length
  totals.fixable += shown.filter(({ fix }) => fix).length
  totals.written += written
  totals.gaps.push(...gaps)
}

/**
 * Each SFC that shares a stylesheet finds the same problems in it. The first one counts, and
 * so does the first error, since the SFCs may have different configs.
 */
function isNew(problem: Problem, checkedPath: string, seen: Map<string, Severity>): boolean {
  const isInSfc = problem.range.file.path === checkedPath && !isStylesheet(checkedPath)
  if (isInSfc) return true
  const key = problemKey(problem)
  const before = seen.get(key)
  if (before === 'error' || before === problem.severity) return false
  seen.set(key, problem.severity)
  return true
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
    const convention = format === FORMATS.pretty ? unaskedConvention(problem, options) : undefined
    text += fold(folding, format.item(problem, shownBefore + index), convention)
  }
  return text
}

/** Checks the files, and prints their problems in order. `folding` may hold some of them back. */
async function checkFiles(
  files: FileToCheck[],
  optionsFor: OptionsFor,
  { fix, quiet, format, cachePath }: CheckFlags,
  folding: Folding,
): Promise<Totals> {
  const workspace = workspaceFor(optionsFor)
  const cache = cachePath ? new ResultCache(cachePath, workspace) : undefined
  const totals: Totals = {
    files: files.length,
    errors: 0,
    warnings: 0,
    shown: 0,
    fixable: 0,
    written: 0,
    gaps: [],
  }
  const checkedWithAnSfc = new Set<string>()
  const partlyChecked = new Set<string>()
  const inSharedFiles = new Map<string, Severity>()
  const sfcs = files.filter(({ path }) => !isStylesheet(path))
  const sfcIdentities = new Set(sfcs.map(({ identity }) => identity))
  const progress = new Progress('Checking', files.length)
  if (fix) stopOnSignal(progress)
  let started = 0

  function check({ path, identity, named }: FileToCheck): Promise<FileResult> {
    progress.show(started++)
    const context: CheckContext = {
      options: optionsFor(dirname(path)),
      view: new View(workspace),
      checkedSfcs: named || !sfcs.length ? undefined : sfcIdentities,
      isPartlyChecked: partlyChecked.has(identity),
    }
    return cache?.check(path, fix, context) ?? checkFile(path, fix, context)
  }

  async function show({ path }: FileToCheck, result: FileResult): Promise<void> {
    result.problems = result.problems.filter(problem => isNew(problem, path, inSharedFiles))
    for (const external of result.externals) checkedWithAnSfc.add(identityOf(external))
    for (const sheet of result.partlyChecked ?? []) partlyChecked.add(identityOf(sheet))
    const shown = quiet ? result.problems.filter(isError) : result.problems
    const text = render(shown, totals.shown, optionsFor(dirname(path)), format, folding)
    if (text) progress.clear()
    await print(text)
    addToTotals(totals, result, shown)
  }

  // A fix may change what the next check reads.
  const atOnce = fix ? 1 : MAX_CHECKS_AT_ONCE
  await overlap(sfcs, check, show, atOnce)
  const sheets = files
    .filter(({ path }) => isStylesheet(path))
    .filter(({ identity }) => !checkedWithAnSfc.has(identity) || partlyChecked.has(identity))
  started = files.length - sheets.length
  await overlap(sheets, check, show, 1)
  progress.clear()
  cache?.save()
  return totals
}

/** Runs `vue-bem check`, and gives its exit code. */
export async function runCheck(patterns: string[], flags: CheckFlags): Promise<number> {
  const { format, maxWarnings, config, preset } = flags
  const optionsFor = optionsByFolder(config, preset)
  const files = await filesToCheck(patterns, optionsFor)
  tuneV8(files.length)

  await print(format.start ?? '')
  const folding = createFolding()
  let totals: Totals
  try {
    totals = await checkFiles(files, optionsFor, flags, folding)
  } finally {
    await print(release(folding))
  }
  await print(format.end ?? '')
  const notChecked =
    flags.quiet && !flags.verbose ? '' : notCheckedSummary(totals.gaps, flags.verbose)
  if (format === FORMATS.pretty) {
    await print(foldedSummary(folding.folded) + notChecked + summary(totals, flags))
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
