import { readComponent, type Component } from '../component/sfc/component'
import { withScriptFile } from '../component/sfc/script-file'
import type { ResolvedOptions } from '../options/resolve'
import { readHooksFor } from '../project/file-model'
import type { Gap } from '../source/gap'
import { MISUSE_RULE, type Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { checkStyles } from '../style-check/engine'
import { findClashes, summarize } from '../transform/transform'
import type { View } from '../workspace/view'
import { misreading } from './misreading'

export interface Analysis {
  /** Absent for a stylesheet, and for an SFC that could not be read or did not have to be. */
  component?: Component
  /** In source order, the file's own first. */
  problems: Problem[]
  /** The problems that were left out, because vue-bem-suppressions.json has them. */
  suppressed?: Problem[]
  /** The paths of the shared sheets that have rules for other components too. */
  partlyChecked?: string[]
  /** The paths of the sheets whose rules were checked as the component's own. */
  checkedSheets?: string[]
  gaps?: Gap[]
}

/** What the check of one file is given by its host. */
export interface CheckContext {
  options: ResolvedOptions
  view: View
  /** The real paths of the SFCs that this run checks anyway. Only set for a folder or a glob. */
  checkedSfcs?: Set<string>
  /** The file is a shared sheet, and those SFCs have checked their own parts of it. */
  isPartlyChecked?: boolean
  /** The caller compiles the file under the path that it gives, even if that is a link. */
  keepsPath?: boolean
}

export const withTexts = (context: CheckContext, files: SourceFile[]): CheckContext => ({
  ...context,
  view: context.view.withTexts(files),
})

export async function analyseSfc(file: SourceFile, context: CheckContext): Promise<Analysis> {
  const { options, view, keepsPath } = context
  const hooks = readHooksFor(view, file.path, keepsPath)
  const component = await readComponent(file, options, hooks)
  const checked = options.rules.length ? await withScriptFile(component, options, hooks) : component
  const styles = await checkStyles(file, checked, view, options)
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
  const problems = [...readingProblems, ...clashes, ...reports]
  const { partlyChecked, checkedSheets, gaps } = styles
  return { component, problems, partlyChecked, checkedSheets, gaps }
}
