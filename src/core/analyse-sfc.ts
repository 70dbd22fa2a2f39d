import { type Component, type ReadHooks, readComponent } from '../component/sfc/component'
import type { ResolvedOptions } from '../options/resolve'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { checkStyles } from '../style-check/engine'
import { findClashes, summarize } from '../transform/transform'
import { limitNotice, otherFilesOf, readHooksFor } from './surroundings'

export interface Analysis {
  /** Absent for a stylesheet, and for an SFC that could not be read or did not have to be. */
  component?: Component
  /** In source order, the file's own first. */
  problems: Problem[]
  /** The keys of the class index that the problems depend on, if it was asked at all. */
  askedKeys?: Set<string>
}

export async function analyseSfc(
  file: SourceFile,
  options: ResolvedOptions,
  hooks: ReadHooks,
): Promise<Analysis> {
  const component = await readComponent(file, options, readHooksFor(file.path, options, hooks))
  const hasDirectives = component.directives.length > 0
  const clashes = hasDirectives
    ? findClashes(component.directives, summarize(component, options), options)
    : []
  const otherFiles = otherFilesOf([file, ...component.externals], options, hooks)
  const reports = await checkStyles(file, component.styles, component, otherFiles, options)

  // An SFC that only seemed to use BEM gets no warnings about what could not be read in it.
  const wantsWarnings = options.scope === 'all' || hasDirectives || reports.length > 0
  const readingProblems = component.problems.filter(
    ({ severity }) => wantsWarnings || severity === 'error',
  )
  const notice = limitNotice(file, otherFiles, options)
  return {
    component,
    problems: [...readingProblems, ...clashes, ...reports, ...notice],
    askedKeys: otherFiles.askedKeys,
  }
}
