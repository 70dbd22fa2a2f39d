import { readClassUses } from '../classes/class-uses'
import type { Component } from '../component/sfc/component'
import { OtherFiles } from '../project/other-files'
import { Importer } from '../project/sheets/importer'
import { sourceOfFile } from '../project/sheets/sheet'
import { mayStyleDirectives, treesInScope } from '../project/styles/directive-scope'
import { readSharedStyle } from '../project/styles/own-part'
import {
  asWritten,
  readLoneSheet,
  readWholeStyle,
  type StyleOwner,
  type WholeStyle,
} from '../project/styles/whole-style'
import { importedTypesOf } from '../project/type-files'
import type { Gap } from '../source/gap'
import { joined } from '../source/lists'
import type { Problem } from '../source/problem'
import type { Range, SourceFile } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import type { Style } from '../stylesheet/model'
import { readStyle } from '../stylesheet/read-style'
import { isStylesheet } from '../workspace/file-kinds'
import type { ReadSettings } from '../workspace/host'
import type { View } from '../workspace/view'
import { contextFor, contextsOf, type FileCheck } from './contexts'
import { isDeadProblem, skipDisabledPlaces } from './dead-selectors'
import type { RuleContext } from './define-rule'
import { applySwitches, switchesIn } from './disable-comments'
import { hasNothingToCheck } from './nothing-to-check'
import { runRule, type ActiveRule } from './run-rule'
import { oneForEachMistake } from './same-mistake'
import { unknownRulesIn, unusedRulesIn } from './useless-comments'

export interface CheckSettings extends ReadSettings {
  rules: ActiveRule[]
  /** The names of the other rules, built-in or custom. */
  offRules: string[]
  /** `directive` checks only the components and blocks that use `v-bem`, `useBem()` or `b()`. */
  scope: 'directive' | 'all'
}

export interface StyleReport {
  problems: Problem[]
  /** The imported files that were checked as the component's own. */
  ownSheets: SourceFile[]
  /** The paths of all files whose rules were checked. */
  checkedSheets: string[]
  /** The paths of the shared sheets of which only the component's own part was checked. */
  partlyChecked: string[]
  /** The block that the styles are written for. */
  block?: string
  gaps: Gap[]
}

/** Runs the active rules on a stylesheet, or on the styles of a component. */
export async function checkStyles(
  file: SourceFile,
  component: Component | undefined,
  view: View,
  options: CheckSettings,
): Promise<StyleReport> {
  const { settings: naming } = options
  const nothing: StyleReport = {
    problems: [],
    ownSheets: [],
    checkedSheets: [],
    partlyChecked: [],
    gaps: [],
  }
  if (!options.rules.length || (component && hasNothingToCheck(component, options))) return nothing
  const uses = component && readClassUses(component, options, importedTypesOf(view, component))
  const isLimited = options.scope !== 'all'
  const usesOurs = (): boolean =>
    uses ? uses.usesBem || uses.declaredBlocks.size > 0 : mayStyleDirectives(view, file, naming)
  if (isLimited && !usesOurs()) return nothing

  const sources = component?.styles ?? [sourceOfFile(file)]
  const { styles, syntaxProblems } = readStyles(sources, file)
  const owner = component && uses && { component, uses, naming }
  const whole = await readWhole(styles, owner, file, view, options)
  const missesStyles = !!component?.missesStyles || styles.length < sources.length
  const otherFiles = new OtherFiles(view, [file, ...(component?.externals ?? [])], naming)
  const gaps = [...whole.gaps]
  const check: FileCheck = { file, view, options, uses, missesStyles, otherFiles, gaps }
  if (isLimited && !component) {
    check.trees = styles.length
      ? await treesInScope(whole.resolved[0], otherFiles, naming)
      : undefined
    if (!check.trees?.size) return nothing
  }
  const contexts = await contextsOf(whole, check)

  const reports: Problem[][] = []
  for (const active of options.rules) {
    reports.push(await runRule(active, contextFor(active, contexts)))
  }
  const found = joined(reports)
  const commented = [...whole.written, ...(found.length ? whole.shared.local() : [])]
  const switches = switchesIn(commented, component)
  const { enabled, silenced } = applySwitches(found, switches, component)
  const reported = oneForEachMistake(enabled, found)
  const isDisabled = (problem: Problem): boolean =>
    !applySwitches([problem], switches, component).enabled.length
  for (const problem of reported.filter(isDeadProblem)) skipDisabledPlaces(problem, isDisabled)
  for (const item of switches.filter(({ range }) => isInChecked(range, whole))) {
    reported.push(...unknownRulesIn(item, options))
    if (await hasSeenAllIn(item.range.file, contexts.resolved, check)) {
      reported.push(...unusedRulesIn(item, silenced.get(item) ?? [], options))
    }
  }
  const partlyChecked = contexts.resolved.styles.filter(style => !whole.resolved.includes(style))
  return {
    problems: [...syntaxProblems, ...whole.problems, ...reported, ...otherFiles.limitNotice()],
    ownSheets: whole.ownSheets.map(({ range }) => range.file),
    checkedSheets: whole.written.map(({ range }) => range.file.path),
    partlyChecked: partlyChecked.map(({ range }) => range.file.path),
    block: contexts.resolved.block,
    gaps,
  }
}

async function readWhole(
  styles: Style[],
  owner: StyleOwner | undefined,
  file: SourceFile,
  view: View,
  { rules }: CheckSettings,
): Promise<WholeStyle> {
  if (!rules.some(({ rule }) => rule.seesCompiled)) return asWritten(styles)
  if (!owner && styles.length) return readLoneSheet(styles[0], view)
  return readWholeStyle(styles, owner, new Importer(view, file.path))
}

/** A source in a language that we do not read gives neither a style nor a problem. */
function readStyles(
  sources: StyleSource[],
  checked: SourceFile,
): { styles: Style[]; syntaxProblems: Problem[] } {
  const styles: Style[] = []
  const syntaxProblems: Problem[] = []
  for (const source of sources) {
    const result = source.range.file === checked ? readStyle(source) : readSharedStyle(source)
    if (!result) continue
    if ('rules' in result) {
      styles.push(result)
    } else {
      syntaxProblems.push(result)
    }
  }
  return { styles, syntaxProblems }
}

/** A sheet that is imported but not checked gets the warnings for its comments in its own check. */
const isInChecked = ({ file }: Range, { written }: WholeStyle): boolean =>
  !isStylesheet(file.path) || written.some(({ range }) => range.file === file)

/** Whether this check has found every problem that a disable comment in a file may be there for. */
async function hasSeenAllIn(
  file: SourceFile,
  { component, otherFiles, atRules }: RuleContext,
  { gaps, missesStyles, trees }: FileCheck,
): Promise<boolean> {
  if (gaps.length || missesStyles || trees || component?.complete === false) return false
  if (!isStylesheet(file.path)) return true

  // A mixin's rules are checked where it is included.
  if (atRules.some(({ name, range }) => name === 'mixin' && range.file === file)) return false
  const users = await otherFiles.usersOf(file, component?.block)
  return users.all.sources.every(({ path }) => path === otherFiles.ownPath)
}
