import { styledBlock, type Styles } from '../classes/blocks/styled-block'
import { parseClassName } from '../classes/class-name'
import { readClassUses, type ClassUses } from '../classes/class-uses'
import { modelComponent, styledClasses, type ComponentModel } from '../classes/component-model'
import type { Component } from '../component/sfc/component'
import { OtherFiles } from '../project/other-files'
import { projectOf } from '../project/project'
import { Importer } from '../project/sheets/importer'
import { sourceOfFile } from '../project/sheets/sheet'
import { mayStyleDirectives, treesInScope, withOnlyTrees } from '../project/styles/directive-scope'
import { hasSeveralBlocks, ownPartOf, readSharedStyle } from '../project/styles/own-part'
import {
  asWritten,
  readLoneSheet,
  readWholeStyle,
  type StyleOwner,
  type WholeStyle,
} from '../project/styles/whole-style'
import { importedTypesOf } from '../project/type-files'
import { withOptions } from '../runtime/settings'
import type { Delimiters, Naming } from '../runtime/types'
import type { Gap } from '../source/gap'
import { joined, toArray } from '../source/lists'
import { memoize } from '../source/memoize'
import { OptionError } from '../source/option-error'
import { messageOf, type Problem, type Severity } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import type { Style } from '../stylesheet/model'
import { readStyle } from '../stylesheet/read-style'
import type { ReadSettings } from '../workspace/host'
import type { View } from '../workspace/view'
import type { Messages, Names, Rule, RuleContext } from './define-rule'
import { withoutDisabled } from './disable-comments'
import { hasNothingToCheck } from './nothing-to-check'
import { RULES } from './rules'
import { oneForEachMistake } from './same-mistake'
import { Styling } from './support/styling'

/** A rule that is turned on, with what the user has set for it. */
export interface ActiveRule {
  rule: Rule
  severity: Severity
  options: unknown
  messages: Messages
  disableFix: boolean
}

export interface CheckSettings extends ReadSettings {
  rules: ActiveRule[]
  /** `directive` checks only the components and blocks that use `v-bem`, `useBem()` or `b()`. */
  scope: 'directive' | 'all'
}

/** A context whose `options`, `messages`, `report` and `suggest` are still to be set, for each rule. */
type SharedContext = RuleContext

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

/**
 * The three versions of the styles that rules see. Only `whole` has all of a shared `<style src>`.
 */
type Contexts = Record<'written' | 'resolved' | 'whole', SharedContext>

/** One file's check, before any rule has run. */
interface FileCheck {
  file: SourceFile
  view: View
  options: CheckSettings
  uses?: ClassUses
  missesStyles: boolean
  otherFiles: OtherFiles
  gaps: Gap[]
  /** For a stylesheet under the scope `directive`, the outermost rules to check. */
  trees?: Set<number>
}

const BUILT_IN = new Set<Rule>(Object.values(RULES).flat())

function contextFor(active: ActiveRule, contexts: Contexts): SharedContext {
  if (active.rule.seesCompiled) return contexts.resolved
  return BUILT_IN.has(active.rule) ? contexts.written : contexts.whole
}

/** From each `<style src>`, leaves out the rules that are for the other components that share it. */
async function ownPartsOf(
  styles: Style[],
  { ownSheets }: WholeStyle,
  { file, uses, otherFiles, options, trees }: FileCheck,
): Promise<Style[]> {
  if (trees) return styles.map(style => withOnlyTrees(style, trees))

  const parts: Style[] = []
  for (const style of styles) {
    const sheet = style.range.file
    const isSrc = sheet !== file && !ownSheets.some(({ range }) => range.file === sheet)
    if (uses && isSrc && hasSeveralBlocks(style, options.settings)) {
      const users = await otherFiles.usersOf(sheet, undefined)
      parts.push(ownPartOf(style, uses, users.all, otherFiles.ownPath))
    } else {
      parts.push(style)
    }
  }
  return parts
}

async function contextsOf(whole: WholeStyle, check: FileCheck): Promise<Contexts> {
  const { file, view, options, uses, missesStyles, otherFiles, gaps } = check
  const lists = listsOf(await ownPartsOf(whole.resolved, whole, check))
  const styles: Styles = { ...lists, path: file.path, styled: styledClasses(lists.rules) }
  const component = uses && modelComponent(uses, options.settings, styles.styled, missesStyles)
  const readNames = (delimiters?: Partial<Delimiters>): Names =>
    namesOf(styles, component, withOptions(options.settings, { bemOptions: { delimiters } }))
  const names = readNames()

  // All keys are listed here, as V8 copies an object quickly only if the copy gains no key.
  const resolved: SharedContext = {
    options: undefined,
    messages: {},
    report: () => undefined,
    suggest: () => undefined,
    file,
    root: options.root,
    project: projectOf(view, options.root),
    component,
    otherFiles,
    explains: () => undefined,
    skips: gap => gaps.push(gap),
    styling: new Styling(() => resolved),
    ownSheets: whole.ownSheets,
    wholeStyles: whole.resolved,
    sharedStyles: whole.shared,
    namesWith: delimiters => (delimiters ? readNames(delimiters) : names),
    naming: names.naming,
    block: names.block,
    parseName: names.parseName,
    styles: lists.styles,
    rules: lists.rules,
    atRules: lists.atRules,
    declarations: lists.declarations,
  }
  const seeing = (seen: Style[]): SharedContext =>
    seen.every((style, index) => style === lists.styles[index])
      ? resolved
      : { ...resolved, ...listsOf(seen) }
  const hasCustomRule = options.rules.some(({ rule }) => !BUILT_IN.has(rule))
  const written = seeing(await ownPartsOf(whole.written, whole, check))
  return { resolved, written, whole: hasCustomRule ? seeing(whole.written) : written }
}

function listsOf(
  styles: Style[],
): Pick<RuleContext, 'styles' | 'rules' | 'atRules' | 'declarations'> {
  return {
    styles,
    rules: joined(styles.map(style => style.rules)),
    atRules: joined(styles.map(style => style.atRules)),
    declarations: joined(styles.map(style => style.declarations)),
  }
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
  const commented = found.length ? [...whole.written, ...whole.shared.local()] : []
  const enabled = oneForEachMistake(withoutDisabled(found, commented, component), found)
  const partlyChecked = contexts.resolved.styles.filter(style => !whole.resolved.includes(style))
  return {
    problems: [...syntaxProblems, ...whole.problems, ...enabled, ...otherFiles.limitNotice()],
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

function namesOf(styles: Styles, component: ComponentModel | undefined, naming: Naming): Names {
  const block = styledBlock(styles, component, naming)
  const wholeBlock = block ?? component?.block
  return { naming, block, parseName: memoize(name => parseClassName(name, naming, wholeBlock)) }
}

/** A rule that throws gives one problem that says so, and the other rules still run. */
async function runRule(active: ActiveRule, shared: SharedContext): Promise<Problem[]> {
  const { rule, severity, options, messages, disableFix } = active
  const problems = new Map<string, Problem>()
  let last: Problem

  const report: RuleContext['report'] = (range, message, fix) => {
    if (!range?.file || typeof message !== 'string') {
      throw new TypeError('report() takes a range from the model, and then a message.')
    }
    const edits = fix && !disableFix ? toArray(fix) : []
    // `.a, .b { p {} }` resolves to two selectors, but the same report on `p` is made only once.
    const key = `${range.file.path}:${range.start}:${range.end}:${message}`
    last = { rule: rule.name, severity, message, range, fix: edits.length ? edits : undefined }
    problems.set(key, last)
  }
  const suggest: RuleContext['suggest'] = suggestion => {
    last.suggestion = suggestion
  }
  const explains: RuleContext['explains'] = ranges => {
    last.explains = ranges
  }

  try {
    await rule.check({ ...shared, options, messages, report, suggest, explains })
    return [...problems.values()]
  } catch (error) {
    if (error instanceof OptionError) throw error
    const message = `The rule "${rule.name}" failed on this file: ${messageOf(error)}`
    return [{ rule: rule.name, severity, message, range: shared.file.range(0, 0) }]
  }
}
