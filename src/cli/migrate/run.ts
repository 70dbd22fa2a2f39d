import { dirname } from 'node:path'
import { ClassList } from '../../core/class-list/class-list'
import { missingLine } from '../../core/class-list/missing-line'
import { migrateFile, type MigrateContext, type MigratedFile } from '../../core/migrate'
import type { ConfigFile } from '../../options/config-file'
import type { ResolvedOptions } from '../../options/resolve'
import { packageFolderOf } from '../../project/folders'
import { findScanners } from '../../project/scanners'
import type { BemOptions } from '../../runtime/types'
import { readSavedFile } from '../../source/disk'
import { addTo } from '../../source/lists'
import { memoize } from '../../source/memoize'
import { messageOf, problemKey, type FileChange, type Problem } from '../../source/problem'
import type { SourceFile } from '../../source/source-file'
import { isStylesheet } from '../../workspace/file-kinds'
import { View } from '../../workspace/view'
import { diffOf, save } from '../changes'
import { fileProblem } from '../check-file'
import { filesToCheck } from '../files'
import { optionsByFolder, workspaceFor } from '../folder-options'
import { prettyItem } from '../formats'
import { stopOnSignal } from '../interrupt'
import { Progress } from '../progress'
import { print } from '../terminal'
import { tuneV8 } from '../tune-v8'
import { UsageError } from '../usage-error'
import { betterOptions } from './better-config'
import { configAdvice, nextSteps } from './next-steps'
import { addToTally, createTally, tallySummary, type Tally } from './tally'

export interface MigrateFlags {
  write: boolean
  verbose: boolean
  config?: ConfigFile
}

interface PlannedFile {
  path: string
  options: ResolvedOptions
  /** A `Problem` if the file is skipped. */
  result: MigratedFile | Problem
}

async function planFile(path: string, context: MigrateContext): Promise<MigratedFile | Problem> {
  let file: SourceFile
  try {
    file = readSavedFile(path)
  } catch (error) {
    return fileProblem(path, `The file cannot be read: ${messageOf(error)}.`)
  }
  return migrateFile(file, context)
}

/** The options of each package in which a file is converted, by the package's folder. */
function convertedPackages(view: View, plans: PlannedFile[]): Map<string, ResolvedOptions> {
  const packageOf = memoize((folder: string) => packageFolderOf(view, folder))
  const converted = plans.filter(({ result }) => 'changes' in result && result.converted)
  return new Map(
    converted.map(({ path, options }) => [packageOf(dirname(path)) ?? options.root, options]),
  )
}

/**
 * Warns of each tool, such as Tailwind or PurgeCSS, that will no longer find the converted classes.
 *
 * @param packages The options of each changed package, by its folder.
 */
async function lostCssWarnings(
  view: View,
  packages: Map<string, ResolvedOptions>,
  changes: FileChange[],
): Promise<Problem[]> {
  const migrated = view.withTexts(changes.map(({ after }) => after))
  const warnings: Problem[] = []
  for (const [appFolder, options] of packages) {
    const scanners = findScanners(view, appFolder).manual.filter(({ line }) => line !== 'present')
    if (!scanners.length) continue
    const list = await ClassList.read({ options, view: migrated, appFolder, layers: [], scanners })
    warnings.push(...scanners.flatMap(scanner => missingLine(list, scanner) ?? []))
  }
  // Several packages may share one config.
  return [...new Map(warnings.map(warning => [problemKey(warning), warning])).values()]
}

/** For each config in use, the naming options that would fit its files better. */
async function betterConfigs(
  view: View,
  plans: PlannedFile[],
): Promise<Map<ResolvedOptions, BemOptions>> {
  const byOptions = new Map<ResolvedOptions, PlannedFile[]>()
  for (const plan of plans) addTo(byOptions, plan.options, plan)

  const better = new Map<ResolvedOptions, BemOptions>()
  for (const [options, group] of byOptions) {
    const results = group.flatMap(({ result }) => ('changes' in result ? result : []))
    const paths = group.map(({ path }) => path)
    const found = await betterOptions({ options, paths, results }, view)
    if (found) better.set(options, found)
  }
  return better
}

/** Writes the file under `--write`, and adds it to the totals. Returns the text to print. */
function carryOut(plan: PlannedFile, write: boolean, tally: Tally): string {
  if (write && 'changes' in plan.result) plan.result = save(plan.result.changes) ?? plan.result
  const { result } = plan
  if ('changes' in result) {
    addToTally(tally, result)
    return result.changes.map(diffOf).join('')
  }
  tally.skippedFiles++
  return prettyItem({ ...result, message: `Skipped. ${result.message}` })
}

/** Runs `vue-bem migrate`, and gives its exit code. */
export async function runMigrate(
  patterns: string[],
  { write, verbose, config }: MigrateFlags,
): Promise<number> {
  const optionsFor = optionsByFolder(config)
  const strictOptionsFor = optionsByFolder(config, 'strict')
  const files = (await filesToCheck(patterns, optionsFor)).filter(({ path }) => !isStylesheet(path))
  if (!files.length) throw new UsageError('No .vue file matches. Stylesheets need no migration.')
  tuneV8(files.length)
  const progress = new Progress('Migrating', files.length)
  if (write) stopOnSignal(progress)

  // All files are planned first, so that a warning about the result comes before any write.
  const view = new View(workspaceFor(optionsFor))
  const plans: PlannedFile[] = []
  for (const { path } of files) {
    await progress.advanceTo(plans.length)
    const options = optionsFor(dirname(path))
    // Only the BEM rules look at a template.
    const guardedRules = strictOptionsFor(dirname(path)).rules.filter(({ rule }) =>
      rule.name.startsWith('bem/'),
    )
    const result = await planFile(path, { options, view, isConfigGiven: !!config, guardedRules })
    plans.push({ path, options, result })
  }
  const better = await betterConfigs(view, plans)
  const changes = plans.flatMap(({ result }) => ('changes' in result ? result.changes : []))
  const lostCss = await lostCssWarnings(view, convertedPackages(view, plans), changes)
  progress.clear()
  await print(lostCss.map(prettyItem).join(''))

  const tally = createTally()
  for (const [index, plan] of plans.entries()) {
    await progress.advanceTo(index)
    const text = carryOut(plan, write, tally)
    if (text) progress.clear()
    await print(text)
  }
  progress.clear()

  await print(
    tallySummary(tally, write, verbose) +
      configAdvice(better, tally, write) +
      nextSteps(view, convertedPackages(view, plans), lostCss, tally, write),
  )
  return plans.some(({ result }) => 'severity' in result && result.severity === 'error') ? 1 : 0
}
