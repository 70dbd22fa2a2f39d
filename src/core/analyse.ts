import { extname } from 'node:path'
import { type Component, type ReadHooks, readComponent } from '../component/sfc/component'
import { mightCallBem, mightHaveDirective } from '../component/sfc/mentions'
import type { ResolvedOptions } from '../options/resolve'
import { isStylesheet } from '../project/file-kinds'
import { nuxtMayRename } from '../project/nuxt'
import { limitProblem, refusal } from '../source/limits'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import { checkStyles } from '../style-check/engine'
import { summarize, findClashes } from '../transform/transform'

export interface Analysis {
  /** Absent for a stylesheet, and for an SFC that could not be read or did not have to be. */
  component?: Component
  /** In source order, the file's own first. */
  problems: Problem[]
}

/** `card.module.css` */
const CSS_MODULE_FILE = /\.module\.\w+$/

async function analyseStylesheet(file: SourceFile, options: ResolvedOptions): Promise<Analysis> {
  const style: StyleSource = {
    range: file.range(0, file.text.length),
    lang: extname(file.path).slice(1),
    scoped: false,
    module: CSS_MODULE_FILE.test(file.path),
  }
  return { problems: await checkStyles(file, [style], undefined, options) }
}

async function analyseSfc(
  file: SourceFile,
  options: ResolvedOptions,
  hooks?: ReadHooks,
): Promise<Analysis> {
  // Our Nuxt module gives `nameOf`. Without it, as in the CLI, Nuxt's names are unknown.
  const mayRename = options.isNuxt && !hooks?.nameOf && nuxtMayRename(file.path)
  const component = await readComponent(file, options, { mayRename, ...hooks })
  const hasDirectives = component.directives.length > 0
  const clashes = hasDirectives
    ? findClashes(component.directives, summarize(component, options), options)
    : []
  const reports = await checkStyles(file, component.styles, component, options)

  // An SFC that only seemed to use BEM gets no warnings about what could not be read in it.
  const wantsWarnings = options.scope === 'all' || hasDirectives || reports.length > 0
  const readingProblems = component.problems.filter(
    ({ severity }) => wantsWarnings || severity === 'error',
  )
  return { component, problems: [...readingProblems, ...clashes, ...reports] }
}

/** Sorts in place: the problems of `file` first, then other files by path, and each by offset. */
function sortProblems(problems: Problem[], file: SourceFile): void {
  const fileKey = ({ range }: Problem): string => (range.file === file ? '' : range.file.path)
  problems.sort((a, b) => {
    if (fileKey(a) === fileKey(b)) return a.range.start - b.range.start
    return fileKey(a) < fileKey(b) ? -1 : 1
  })
}

function mightNeedChecks(file: SourceFile, options: ResolvedOptions): boolean {
  if (!options.rules.length) return false
  return options.scope === 'all' || mightCallBem(file.text, options)
}

/**
 * The result for a file that cannot be read. Directives that are left in it would render no
 * classes, so that is an error, unless a wrong encoding leaves it in doubt that there are any.
 */
function giveUp(problem: Problem, file: SourceFile, hasDirective: boolean): Analysis {
  const severity = hasDirective && !file.encoding ? 'error' : 'warn'
  return { problems: [{ ...problem, severity }] }
}

/** The one pass over a file: it is parsed once, for the transform and the checks. */
export async function analyse(
  file: SourceFile,
  options: ResolvedOptions,
  hooks?: ReadHooks,
): Promise<Analysis> {
  const isSfc = !isStylesheet(file.path)
  const hasDirective = isSfc && mightHaveDirective(file.text, options)
  if (!hasDirective && !mightNeedChecks(file, options)) return { problems: [] }

  const refused = refusal(file)
  if (refused) return giveUp(refused, file, hasDirective)
  try {
    const analysis = isSfc
      ? await analyseSfc(file, options, hooks)
      : await analyseStylesheet(file, options)
    sortProblems(analysis.problems, file)
    return analysis
  } catch (error) {
    return giveUp(limitProblem(error, file), file, hasDirective)
  }
}
