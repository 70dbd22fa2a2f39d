import type { Component, ReadHooks } from '../component/sfc/component'
import { analyse } from '../core/analyse'
import { toDiagnostic } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { recordExternals } from './dependents'
import { type Log, toLog } from './format'
import type { Pipeline } from './pipeline'
import { claimWarnings, takeNewWarnings } from './warnings'

export interface Report {
  component?: Component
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
  const { component, problems, askedKeys } = watch
    ? await watch.analyse(file, resolve)
    : await analyse(file, config.options, { nameOf: config.framework?.nameOf, resolve })
  const externals = component?.externals ?? []
  recordExternals(pipeline.externals, file, externals)

  const errors = problems.filter(({ severity }) => severity === 'error')
  const warnings = problems.filter(({ severity }) => severity === 'warn')
  const unseen = takeNewWarnings(pipeline.warned, file, externals, warnings)
  const shown = dropsRepeats ? unseen : claimWarnings(pipeline.warned, file, unseen)
  return {
    component,
    askedIndex: !!askedKeys?.size,
    warnings: shown.map(warning => toLog([toDiagnostic(warning)], config.root)),
    error: errors.length ? toLog(errors.map(toDiagnostic), config.root) : undefined,
  }
}
