import { styledBlock, type Styles } from '../classes/blocks/styled-block'
import { parseClassName } from '../classes/class-name'
import { readClassUses } from '../classes/class-uses'
import { type ComponentModel, modelComponent, styledClasses } from '../classes/component-model'
import type { TypeScope } from '../component/script/literal-types'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import type { OtherFiles } from '../project/class-index/other-files'
import type { Project } from '../project/project'
import type { Importer } from '../project/sheets/importer'
import { asWritten, readWholeStyle, type WholeStyle } from '../project/styles/whole-style'
import { withOptions } from '../runtime/settings'
import type { Delimiters, Naming } from '../runtime/types'
import { joined, toArray } from '../source/lists'
import { memoize } from '../source/memoize'
import { OptionError } from '../source/option-error'
import { messageOf, type Problem, type Severity } from '../source/problem'
import type { Range, SourceFile } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import type { Part, Style } from '../stylesheet/model'
import { readStyle } from '../stylesheet/read-style'
import type { Messages, Names, Rule, RuleContext } from './define-rule'
import { withoutDisabled } from './disable-comments'
import { neighboursOf } from './neighbours'
import { hasNothingToCheck } from './nothing-to-check'
import { oneForEachMistake } from './same-mistake'

/** A rule that is turned on, with what the user has set for it. */
export interface ActiveRule {
  rule: Rule
  severity: Severity
  options: unknown
  messages: Messages
  disableFix: boolean
}

export interface CheckSettings extends ComponentSettings {
  rules: ActiveRule[]
  /** `directive` checks only the components that use `v-bem`, `useBem()` or `b()`. */
  scope: 'directive' | 'all'
  root: string
  project: Project
}

/** A context whose `options`, `messages`, `report` and `suggest` are still to be set, for each rule. */
type SharedContext = RuleContext

/** What the check of one file reads the rest of its project with. */
export interface Surroundings {
  otherFiles: OtherFiles
  importer: Importer
  importedTypes: TypeScope['imported']
}

export interface StyleReport {
  problems: Problem[]
  /** The imported files that were checked as the component's own. */
  ownSheets: SourceFile[]
  /** The block that the styles are written for. */
  block?: string
}

/** The two ways in which rules see the same styles. */
type Contexts = Record<'written' | 'resolved', SharedContext>

/**
 * The `bem/` rules judge the selectors that a style compiles to. The others judge what is written,
 * and so does a rule that edits it.
 */
function readsResolved({ rule }: ActiveRule): boolean {
  return rule.name.startsWith('bem/') && !rule.fixable
}

function contextsOf(
  file: SourceFile,
  whole: WholeStyle,
  modelFor: (styled: Part[]) => ComponentModel | undefined,
  otherFiles: OtherFiles,
  explained: Set<Range>,
  options: CheckSettings,
): Contexts {
  const lists = listsOf(whole.resolved)
  const styles: Styles = { ...lists, path: file.path, styled: styledClasses(lists.rules) }
  const component = modelFor(styles.styled)
  const readNames = (delimiters?: Partial<Delimiters>): Names =>
    namesOf(styles, component, withOptions(options.settings, { bemOptions: { delimiters } }))
  const names = readNames()

  // V8 copies an object quickly only if it was written out, and gains no key in the copy.
  const resolved: SharedContext = {
    options: undefined,
    messages: {},
    report: () => undefined,
    suggest: () => undefined,
    file,
    root: options.root,
    project: options.project,
    component,
    neighbours: neighboursOf(
      { file, component, rules: lists.rules, naming: names.naming },
      otherFiles,
    ),
    explains: ranges => ranges.forEach(range => explained.add(range)),
    ownSheets: whole.ownSheets,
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
  const isSame = whole.written === whole.resolved
  return { resolved, written: isSame ? resolved : { ...resolved, ...listsOf(whole.written) } }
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
  sources: StyleSource[],
  component: Component | undefined,
  { otherFiles, importer, importedTypes }: Surroundings,
  options: CheckSettings,
): Promise<StyleReport> {
  const { settings: naming } = options
  const nothing: StyleReport = { problems: [], ownSheets: [] }
  if (!options.rules.length || (component && hasNothingToCheck(component, options))) return nothing
  const uses = component && readClassUses(component, options, importedTypes)
  if (options.scope !== 'all' && !uses?.usesBem) return nothing

  const { styles, syntaxProblems } = readStyles(sources)
  const subject = component && uses && { component, uses, naming }
  const whole = options.rules.some(readsResolved)
    ? await readWholeStyle(styles, subject, importer)
    : asWritten(styles)
  const missesStyles = !!component?.missesStyles || styles.length < sources.length
  const modelFor = (styled: Part[]): ComponentModel | undefined =>
    uses && modelComponent(uses, naming, styled, missesStyles)
  const explained = new Set<Range>()
  const contexts = contextsOf(file, whole, modelFor, otherFiles, explained, options)

  const reports: Problem[][] = []
  for (const active of options.rules) {
    reports.push(
      await runRule(active, readsResolved(active) ? contexts.resolved : contexts.written),
    )
  }
  const found = joined(reports)
  const commented = found.length ? [...whole.written, ...whole.shared.local()] : []
  const enabled = oneForEachMistake(withoutDisabled(found, commented, component), explained)
  return {
    problems: [...syntaxProblems, ...whole.problems, ...enabled],
    ownSheets: whole.ownSheets.map(({ range }) => range.file),
    block: contexts.resolved.block,
  }
}

/** A source in a language that we do not read gives neither a style nor a problem. */
function readStyles(sources: StyleSource[]): { styles: Style[]; syntaxProblems: Problem[] } {
  const styles: Style[] = []
  const syntaxProblems: Problem[] = []
  for (const source of sources) {
    const result = readStyle(source)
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

  try {
    await rule.check({ ...shared, options, messages, report, suggest })
    return [...problems.values()]
  } catch (error) {
    if (error instanceof OptionError) throw error
    const message = `The rule "${rule.name}" failed on this file: ${messageOf(error)}`
    return [{ rule: rule.name, severity, message, range: shared.file.range(0, 0) }]
  }
}
