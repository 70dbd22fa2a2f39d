export { check, transform } from '../core/api'
export type { CheckFileOptions, CheckResult, TransformOptions, TransformResult } from '../core/api'
export type { Diagnostic } from '../source/problem'
