import { dirname, resolve } from 'node:path'
import type { SourceMap } from 'magic-string'
import { configFor } from '../options/config-file'
import { resolveOptions } from '../options/resolve'
import type { Options } from '../options/types'
import { invalidOption } from '../source/option-error'
import { type Diagnostic, toDiagnostic } from '../source/problem'
import { SourceFile } from '../source/source-file'
import { analyse } from './analyse'
import type { CheckContext } from './analyse-sfc'
import { fixFile } from './fix/fix-file'
import { viewWithoutRun } from './open-workspace'
import { finish, rewriteComponent } from './rewrite'

export interface TransformOptions extends Options {
  /**
   * Names the block of an unnamed component, and is where `src` attributes and the search for a
   * config file start.
   */
  filename: string
}

export interface TransformResult {
  code: string
  map: SourceMap
  diagnostics: Diagnostic[]
}

export interface CheckFileOptions extends TransformOptions {
  fix?: boolean
}

export interface CheckResult {
  /** With `fix`, those that are left, at their places in `output`. */
  diagnostics: Diagnostic[]
  /** The source after fixes. */
  output: string
}

function prepare(
  source: string,
  { filename, ...inline }: TransformOptions,
): { file: SourceFile; context: CheckContext } {
  if (typeof filename !== 'string' || !filename) {
    throw invalidOption('filename', 'it is required, and must be the path of the source.')
  }
  if (typeof source !== 'string') {
    throw new TypeError('[unplugin-vue-bem] The source must be a string.')
  }
  const config = configFor(dirname(resolve(filename)))
  const options = resolveOptions(inline, { config, root: process.cwd(), scope: 'all' })
  const view = viewWithoutRun(filename, inline)
  return { file: new SourceFile(filename, source), context: { options, view } }
}

/** Rewrites the directives of an SFC, and checks it in the same pass. */
export async function transform(
  source: string,
  transformOptions: TransformOptions,
): Promise<TransformResult> {
  const { file, context } = prepare(source, transformOptions)
  const { component, problems } = await analyse(file, { ...context, keepsPath: true })
  const { code, map } = finish(rewriteComponent(file, component, context.options), file.path)
  return { code, map, diagnostics: problems.map(toDiagnostic) }
}

/** Checks an SFC or, by its extension, a stylesheet. */
export async function check(
  source: string,
  { fix, ...checkOptions }: CheckFileOptions,
): Promise<CheckResult> {
  const { file, context } = prepare(source, checkOptions)
  const mayChange = (path: string): boolean => !!fix && path === file.path
  const { problems, outputs } = await fixFile(file, context, mayChange)
  const output = outputs.get(file.path)?.text ?? source
  return { diagnostics: problems.map(toDiagnostic), output }
}
