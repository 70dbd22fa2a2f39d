import { type Component, readComponent } from '../component/sfc/component'
import { withScriptFile } from '../component/sfc/script-file'
import type { ResolvedOptions } from '../options/resolve'
import { MISUSE_RULE, type Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { checkStyles } from '../style-check/engine'
import { findClashes, summarize } from '../transform/transform'
import { misreading } from './misreading'
import { type Hooks, limitNotice, readHooksFor, surroundingsOf } from './surroundings'

export interface Analysis {
  /** Absent for a stylesheet, and for an SFC that could not be read or did not have to be. */
  component?: Component
  /** In source order, the file's own first. */
  problems: Problem[]
  /** The keys of the class index that the problems depend on, if it was asked at all. */
  askedKeys?: Set<string>
  /** The real paths of the stylesheets and the types that were read for its imports. */
  imports?: Set<string>
}

export async function analyseSfc(
  file: SourceFile,
  options: ResolvedOptions,
  hooks: Hooks,
): Promise<Analysis> {
  const readHooks = readHooksFor(file.path, options, hooks)
  const component = await readComponent(file, options, readHooks)
  const checked = options.rules.length
    ? await withScriptFile(component, options, readHooks)
    : component
  const surroundings = surroundingsOf(
    [file, ...checked.externals],
    options,
    hooks,
    checked.scriptFile,
  )
  const { otherFiles, importer } = surroundings
  const styles = await checkStyles(file, checked.styles, checked, surroundings, options)
  const reports = styles.problems
  component.externals = [...checked.externals, ...styles.ownSheets]

  const hasDirectives = component.directives.length > 0
  const clashes = hasDirectives
    ? findClashes(component.directives, summarize(component, options), options)
    : []

  // An SFC that only seemed to use BEM gets no warnings about what could not be read in it.
  const wantsWarnings = options.scope === 'all' || hasDirectives || reports.length > 0
  const misread = [...new Set([file, ...component.externals])].flatMap(misreading)
  const readingProblems = [...component.problems, ...misread].filter(
    ({ rule, severity }) => wantsWarnings || severity === 'error' || rule === MISUSE_RULE,
  )
  const notice = limitNotice(file, otherFiles, options)
  return {
    component,
    problems: [...readingProblems, ...clashes, ...reports, ...notice],
    askedKeys: otherFiles.askedKeys,
    imports: importer.paths,
  }
}
