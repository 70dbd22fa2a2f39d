import { once } from 'node:events'
import { dirname } from 'node:path'
import { analyse, type Analysis, isStylesheet } from '../core/analyse'
import { fixFile } from '../core/fix'
import { type ConfigFile, configIn, loadConfig } from '../options/config-file'
import { matcher } from '../options/filter'
import { type ResolvedOptions, resolveOptions } from '../options/resolve'
import { memoize } from '../source/memoize'
import { messageOf, type Problem } from '../source/problem'
import { readSourceFile, SourceFile } from '../source/source-file'
import { findFiles, type Found, UsageError } from './files'
import { count, type Format, FORMATS, paint } from './formats'
import { createProgress } from './progress'
import { isWritable, replaceFile } from './write'

export interface CheckFlags {
  fix: boolean
  quiet: boolean
  format: Format
  maxWarnings: number
  config?: ConfigFile
}

/** Each file follows the config file that is nearest to it, as it does in its own bundler. */
function optionsByFolder(given: ConfigFile | undefined): (folder: string) => ResolvedOptions {
  const byConfig = memoize((path: string | undefined) =>
    resolveOptions(
      {},
      { config: given ?? (path ? loadConfig(path) : undefined), root: process.cwd(), scope: 'all' },
    ),
  )
  const nearest: (folder: string) => string | undefined = memoize(
    folder =>
      configIn(folder) ?? (dirname(folder) === folder ? undefined : nearest(dirname(folder))),
  )
  return folder => byConfig(given ? undefined : (nearest(folder) ?? nearest(process.cwd())))
}

const fileProblem = (path: string, message: string): Problem => ({
  rule: 'vue-bem/file',
  severity: 'error',
  message,
  range: new SourceFile(path, '').range(0, 0),
})

async function checkFile(
  path: string,
  options: ResolvedOptions,
  fix: boolean,
): Promise<Analysis & { written?: number }> {
  let file: SourceFile
  try {
    file = readSourceFile(path)
  } catch (error) {
    return { problems: [fileProblem(path, `The file cannot be read: ${messageOf(error)}`)] }
  }
  if (!fix) return analyse(file, options)

  const result = await fixFile(file, options, isWritable)
  const locked = new Set(
    result.problems
      .filter(problem => problem.fix)
      .map(({ range }) => range.file.path)
      .filter(other => !isWritable(other)),
  )
  for (const other of locked)
    result.problems.push(fileProblem(other, 'The file is read-only, so it was not fixed.'))
  for (const output of result.outputs.values()) {
    try {
      replaceFile(output.path, result.originals.get(output.path)!, output.text)
    } catch (error) {
      const analysis = await analyse(file, options)
      return {
        ...analysis,
        problems: [
          ...analysis.problems,
          fileProblem(output.path, `The file was not fixed: ${messageOf(error)}`),
        ],
      }
    }
  }
  return { ...result, written: result.outputs.size }
}

async function print(text: string): Promise<void> {
  if (text && !process.stdout.write(text)) await once(process.stdout, 'drain')
}

/** Runs `vue-bem check`, and gives its exit code. */
export async function runCheck(
  patterns: string[],
  { fix, quiet, format, maxWarnings, config }: CheckFlags,
): Promise<number> {
  const optionsFor = optionsByFolder(config)
  const excludedBy = memoize(({ merged, root }: ResolvedOptions) =>
    matcher(merged.exclude ?? [], [root]),
  )
  const isWanted = ({ path, named }: Found): boolean =>
    !excludedBy(optionsFor(dirname(path)))(path) || named
  // SFCs go first: a stylesheet that one of them reads through `src` is checked with it, and not again.
  const paths = (await findFiles(patterns))
    .filter(isWanted)
    .map(({ path }) => path)
    .sort((a, b) => +isStylesheet(a) - +isStylesheet(b))
  if (!paths.length) throw new UsageError('All matching files are excluded.')

  const totals = { error: 0, warn: 0, fixable: 0, written: 0, shown: 0 }
  const covered = new Set<string>()
  const progress = createProgress(paths.length)
  await print(format.start ?? '')
  for (const [index, path] of paths.entries()) {
    if (covered.has(path)) continue
    progress.show(index)
    const {
      component,
      problems,
      written = 0,
    } = await checkFile(path, optionsFor(dirname(path)), fix)
    for (const external of component?.externals ?? []) covered.add(external.path)
    for (const { severity } of problems) totals[severity]++
    const shown = problems.filter(({ severity }) => !quiet || severity === 'error')
    totals.fixable += shown.filter(problem => problem.fix).length
    totals.written += written
    if (shown.length) progress.clear()
    await print(shown.map(problem => format.item(problem, totals.shown++)).join(''))
  }
  progress.clear()
  await print(format.end ?? '')

  if (format === FORMATS.pretty && (totals.shown || !quiet)) {
    const found = [
      totals.error ? count(totals.error, 'error') : '',
      totals.warn && !quiet ? count(totals.warn, 'warning') : '',
    ]
      .filter(Boolean)
      .join(' and ')
    const notes = [
      totals.written ? ` Fixed ${count(totals.written, 'file')}.` : '',
      totals.fixable && !fix ? ` --fix mends ${totals.fixable} of them.` : '',
    ]
    await print(
      `${paint(totals.error ? 'red' : found ? 'yellow' : 'green', `${found || 'No problems'} in ${count(paths.length, 'file')}.`)}${notes.join('')}\n`,
    )
  }
  if (totals.warn > maxWarnings)
    process.stderr.write(
      `Too many warnings: ${totals.warn}, where --max-warnings allows ${maxWarnings}.\n`,
    )
  return totals.error || totals.warn > maxWarnings ? 1 : 0
}
