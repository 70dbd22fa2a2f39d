import { extname, resolve } from 'node:path'
import { type Component, type ReadHooks, readComponent } from '../component/sfc/component'
import { mightCallBem, mightHaveDirective } from '../component/sfc/mentions'
import type { ResolvedOptions } from '../options/resolve'
import { limitProblem, refusal } from '../source/limits'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { checkStyles } from '../style-check/engine'
import { languageOf } from '../stylesheet/syntaxes/syntax'
import { summarize, findClashes } from '../transform/transform'

export interface Analysis {
  /** Absent for a stylesheet, and for an SFC that could not be read or did not have to be. */
  component?: Component
  /** In source order, the file's own first. */
  problems: Problem[]
}

export const isStylesheet = (path: string): boolean => !!languageOf(extname(path).slice(1))

async function read(
  file: SourceFile,
  options: ResolvedOptions,
  hooks?: ReadHooks,
): Promise<Analysis> {
  if (isStylesheet(file.path)) {
    const block = {
      range: file.range(0, file.text.length),
      lang: extname(file.path).slice(1),
      scoped: false,
      module: /\.module\.\w+$/.test(file.path),
    }
    return { problems: await checkStyles(file, [block], undefined, options) }
  }
  const component = await readComponent(file, options, {
    mayRename:
      options.isNuxt && !hooks?.nameOf && /[\\/](?:components|pages)[\\/]/.test(resolve(file.path)),
    ...hooks,
  })
  const clashes = component.directives.length
    ? findClashes(component.directives, summarize(component, options), options)
    : []
  const reports = await checkStyles(file, component.styles, component, options)
  const isOurs = options.scope === 'all' || component.directives.length > 0 || reports.length > 0
  const problems = [
    ...component.problems.filter(({ severity }) => isOurs || severity === 'error'),
    ...clashes,
    ...reports,
  ]
  return { component, problems }
}

/** The one pass over a file: it is parsed once, for the transform and the checks. */
export async function analyse(
  file: SourceFile,
  options: ResolvedOptions,
  hooks?: ReadHooks,
): Promise<Analysis> {
  const hasDirective = !isStylesheet(file.path) && mightHaveDirective(file.text, options)
  const inScope =
    options.rules.length > 0 && (options.scope === 'all' || mightCallBem(file.text, options))
  if (!hasDirective && !inScope) return { problems: [] }

  // Directives that are left in would render no classes, so that is an error.
  const giveUp = (problem: Problem): Analysis => ({
    problems: [{ ...problem, severity: hasDirective && !file.encoding ? 'error' : 'warn' }],
  })
  const refused = refusal(file)
  if (refused) return giveUp(refused)
  try {
    const analysis = await read(file, options, hooks)
    const order = ({ range }: Problem): string => (range.file === file ? '' : range.file.path)
    analysis.problems.sort((a, b) =>
      order(a) === order(b) ? a.range.start - b.range.start : order(a) < order(b) ? -1 : 1,
    )
    return analysis
  } catch (error) {
    return giveUp(limitProblem(error, file))
  }
}
