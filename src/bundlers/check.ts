import type { Component } from '../component/sfc/component'
import { isSourceOf } from '../options/filter'
import { isInstalled } from '../project/sheets/sheet'
import { type Problem, toDiagnostic } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { Resolve } from '../workspace/host'
import type { BuildConfig } from './config'
import { type Log, toLog } from './format'
import { recordMisuses } from './guard'
import { otherConfigWarnings } from './other-config'
import type { Pipeline } from './pipeline'
import { claimWarnings, takeNewWarnings } from './warnings'
import { analyseLogged, type LoggedAnalysis } from './watch'

export interface Report {
  component?: Component
  /** The paths of the SFC's `src` files, and of the other files that its check has read. */
  dependencies: string[]
  /** The check has searched the project's index, so any file may change its result. */
  asksTable: boolean
  /** Only the warnings that the user has not seen yet. */
  warnings: Log[]
  /** All errors in one log, since a bundler may stop at the first. */
  error?: Log
}

export interface CheckHooks {
  resolve?: Resolve
  /**
   * The host caches each module's warnings and removes duplicates. So every SFC reports the
   * warnings of a shared stylesheet, because any other SFC may stop using that stylesheet.
   */
  dropsRepeats?: boolean
}

/** Checks an SFC or a stylesheet that the build loads, with the sheets that it imports. */
export async function checkModule(
  pipeline: Pipeline,
  file: SourceFile,
  { resolve, dropsRepeats }: CheckHooks,
): Promise<Report> {
  const { config } = pipeline
  const { component, problems, log } = await analyseIn(pipeline, file, resolve)
  const notices = [...configNotices(config, file), ...(await pipeline.scanners.findings).warnings]
  const externals = component?.externals ?? []
  // An installed file only changes with an install, which restarts the host.
  const imported = [...log.files()].filter(path => !isInstalled(path, file.path))
  const filesRead = [...externals, ...notices.map(({ range }) => range.file)]
  const dependencies = [...new Set([...filesRead.map(({ path }) => path), ...imported])]
  recordMisuses(pipeline, [file, ...externals], problems)

  const errors = problems.filter(({ severity }) => severity === 'error')
  const warnings = [...notices, ...problems].filter(({ severity }) => severity === 'warn')
  const unseen = takeNewWarnings(pipeline.warned, file, externals, warnings)
  const shown = dropsRepeats ? unseen : claimWarnings(pipeline.warned, file, unseen)
  return {
    component,
    dependencies,
    asksTable: log.asksTable,
    warnings: shown.map(warning => toLog([toDiagnostic(warning)], config.root)),
    error: errors.length ? toLog(errors.map(toDiagnostic), config.root) : undefined,
  }
}

function analyseIn(
  { config, watch }: Pipeline,
  file: SourceFile,
  resolve: CheckHooks['resolve'],
): Promise<LoggedAnalysis> {
  // The file belongs to an installed Nuxt layer, so the user cannot fix its styles.
  if (isInInstalledLayer(config, file)) return analyseLogged(config, file, resolve, [])
  return watch ? watch.analyse(file, resolve) : analyseLogged(config, file, resolve)
}

function isInInstalledLayer({ framework, root }: BuildConfig, { path }: SourceFile): boolean {
  return isInstalled(path, root) && isSourceOf(framework?.layers ?? [], path)
}

/** A config file is code, so an installed package's config only runs if it is a Nuxt layer. */
function configNotices(config: BuildConfig, file: SourceFile): Problem[] {
  if (isInstalled(file.path, config.root) && !isInInstalledLayer(config, file)) return []
  return otherConfigWarnings(config.otherConfigs, file, config.options)
}
