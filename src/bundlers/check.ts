import type { Component, ReadHooks } from '../component/sfc/component'
import { analyse } from '../core/analyse'
import { isInstalled } from '../project/sheets/sheet'
import { toDiagnostic } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { recordExternals } from './dependents'
import { type Log, toLog } from './format'
import { recordMisuses } from './guard'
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
  const { config, watch } = pipeline
  const { languageSetup } = config
  const {
    component,
    problems,
    askedKeys,
    imports = [],
  } = watch
    ? await watch.analyse(file, resolve)
    : await analyse(file, config.options, {
        nameOf: config.framework?.nameOf,
        resolve,
        languageSetup,
      })
  const externals = component?.externals ?? []
  // An installed sheet only changes with an install, which restarts the host.
  const imported = [...imports].filter(path => !isInstalled(path, file.path))
  const dependencies = [...new Set([...externals.map(({ path }) => path), ...imported])]
  recordExternals(pipeline.externals, file, dependencies)
  recordMisuses(pipeline, [file, ...externals], problems)

  const errors = problems.filter(({ severity }) => severity === 'error')
  const warnings = problems.filter(({ severity }) => severity === 'warn')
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
