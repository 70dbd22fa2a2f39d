import type { Component, ReadHooks } from '../component/sfc/component'
import { analyse } from '../core/analyse'
import { toDiagnostic } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { recordExternals } from './dependents'
import { type Log, toLog } from './format'
import type { Pipeline } from './pipeline'
import { takeNewWarnings } from './warnings'

export interface Report {
  component?: Component
  /** Those that the user has not seen yet. */
  warnings: Log[]
  /** All errors in one log, since a bundler may stop at the first. */
  error?: Log
}

export async function checkSfc(
  pipeline: Pipeline,
  file: SourceFile,
  resolve: ReadHooks['resolve'],
): Promise<Report> {
  const { config } = pipeline
  const nameOf = config.framework?.nameOf
  const { component, problems } = await analyse(file, config.options, { nameOf, resolve })
  const externals = component?.externals ?? []
  recordExternals(pipeline.externals, file, externals)

  const diagnostics = problems.map(toDiagnostic)
  const errors = diagnostics.filter(({ severity }) => severity === 'error')
  const warnings = diagnostics
    .filter(({ severity }) => severity === 'warn')
    .map(warning => toLog([warning], config.root))
  return {
    component,
    warnings: takeNewWarnings(pipeline.warned, file, externals, warnings),
    error: errors.length ? toLog(errors, config.root) : undefined,
  }
}
