import type { Component, ReadHooks } from '../component/sfc/component'
import { analyse } from '../core/analyse'
import type { Analysis } from '../core/analyse-sfc'
import { isSourceOf } from '../options/filter'
import { isInstalled } from '../project/sheets/sheet'
import { type Problem, toDiagnostic } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { BuildConfig } from './config'
import { recordExternals } from './dependents'
import { type Log, toLog } from './format'
import { recordMisuses } from './guard'
import { otherConfigWarning } from './other-config'
import type { Pipeline } from './pipeline'
import { claimWarnings, takeNewWarnings } from './warnings'

export interface Report {
  component?: Component
  /** The paths of the files that it reads through `src`, and of the sheets that it imports. */
  dependencies: string[]
  /** The report depends on the class index, and so on any file of the project. */
  askedIndex: boolean
  /** Those that the user has not seen yet. */
  warnings: Log[]
  /** All errors in one log, since a bundler may stop at the first. */
  error?: Log
}

export interface CheckHooks extends Pick<ReadHooks, 'resolve'> {
  /**
   * The host keeps each module's warnings from build to build, and drops the repeats. So every SFC
   * gives those of a sheet that it shares, as any of them may be the next to stop using it.
   */
  dropsRepeats?: boolean
}

export async function checkSfc(
  pipeline: Pipeline,
  file: SourceFile,
  { resolve, dropsRepeats }: CheckHooks,
): Promise<Report> {
  const { config } = pipeline
  const { component, problems, askedKeys, imports = [] } = await analyseIn(pipeline, file, resolve)
  const notices = [...configNotices(config, file), ...(await pipeline.scanners.findings).warnings]
  const externals = component?.externals ?? []
  // An installed sheet only changes with an install, which restarts the host.
  const imported = [...imports].filter(path => !isInstalled(path, file.path))
  const filesRead = [...externals, ...notices.map(({ range }) => range.file)]
  const dependencies = [...new Set([...filesRead.map(({ path }) => path), ...imported])]
  recordExternals(pipeline.externals, file, dependencies)
  recordMisuses(pipeline, [file, ...externals], problems)

  const errors = problems.filter(({ severity }) => severity === 'error')
  const warnings = [...notices, ...problems].filter(({ severity }) => severity === 'warn')
  const unseen = takeNewWarnings(pipeline.warned, file, externals, warnings)
  const shown = dropsRepeats ? unseen : claimWarnings(pipeline.warned, file, unseen)
  return {
    component,
    dependencies,
    askedIndex: !!askedKeys?.size,
    warnings: shown.map(warning => toLog([toDiagnostic(warning)], config.root)),
    error: errors.length ? toLog(errors.map(toDiagnostic), config.root) : undefined,
  }
}

function analyseIn(
  { config, watch }: Pipeline,
  file: SourceFile,
  resolve: CheckHooks['resolve'],
): Promise<Analysis> {
  const { options, framework, languageSetup } = config
  const hooks = { nameOf: framework?.nameOf, resolve, languageSetup }
  // The user did not ask for this file, and cannot mend its styles.
  if (isInInstalledLayer(config, file)) return analyse(file, { ...options, rules: [] }, hooks)
  return watch ? watch.analyse(file, resolve) : analyse(file, options, hooks)
}

function isInInstalledLayer({ framework, root }: BuildConfig, { path }: SourceFile): boolean {
  return isInstalled(path, root) && isSourceOf(framework?.layers ?? [], path)
}

/** A config file is code. That of an installed package is only run if Nuxt runs the package too. */
function configNotices(config: BuildConfig, file: SourceFile): Problem[] {
  if (isInstalled(file.path, config.root) && !isInInstalledLayer(config, file)) return []
  const warning = otherConfigWarning(config.otherConfigs, file, config.options)
  return warning ? [warning] : []
}
