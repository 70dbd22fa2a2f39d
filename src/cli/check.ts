import { dirname } from 'node:path'
import type { ConfigFile } from '../options/config-file'
import type { Problem } from '../source/problem'
import { checkFile, type FileResult } from './check-file'
import { filesToCheck } from './files'
import { optionsByFolder, type OptionsFor } from './folder-options'
import { type Format, FORMATS } from './formats'
import { createProgress } from './progress'
import { summary, type Totals } from './summary'
import { print } from './terminal'

export interface CheckFlags {
  fix: boolean
  quiet: boolean
  format: Format
  maxWarnings: number
  config?: ConfigFile
}

const isError = ({ severity }: Problem): boolean => severity === 'error'

function addToTotals(totals: Totals, { problems, written }: FileResult, shown: Problem[]): void {
  const errors = problems.filter(isError).length
  totals.errors += errors
  totals.warnings += problems.length - errors
  totals.shown += shown.length
  totals.fixable += shown.filter(({ fix }) => fix).length
  totals.written += written
}

/** Checks one file after another, and prints the problems of each as soon as it is done. */
async function checkFiles(
  paths: string[],
  optionsFor: OptionsFor,
  { fix, quiet, format }: CheckFlags,
): Promise<Totals> {
  const totals = { files: paths.length, errors: 0, warnings: 0, shown: 0, fixable: 0, written: 0 }
  const checkedWithAnSfc = new Set<string>()
  const progress = createProgress(paths.length)
  for (const [done, path] of paths.entries()) {
    if (checkedWithAnSfc.has(path)) continue
    progress.show(done)
    const result = await checkFile(path, optionsFor(dirname(path)), fix)
    for (const external of result.component?.externals ?? []) checkedWithAnSfc.add(external.path)

    const shown = quiet ? result.problems.filter(isError) : result.problems
    if (shown.length) progress.clear()
    await print(shown.map((problem, index) => format.item(problem, totals.shown + index)).join(''))
    addToTotals(totals, result, shown)
  }
  progress.clear()
  return totals
}

/** Runs `vue-bem check`, and gives its exit code. */
export async function runCheck(patterns: string[], flags: CheckFlags): Promise<number> {
  const { format, maxWarnings, config } = flags
  const optionsFor = optionsByFolder(config)
  const paths = await filesToCheck(patterns, optionsFor)

  await print(format.start ?? '')
  const totals = await checkFiles(paths, optionsFor, flags)
  await print(format.end ?? '')
  if (format === FORMATS.pretty) await print(summary(totals, flags))

  if (totals.warnings > maxWarnings) {
    process.stderr.write(
      `Too many warnings: ${totals.warnings}, where --max-warnings allows ${maxWarnings}.\n`,
    )
    return 1
  }
  return totals.errors ? 1 : 0
}
