import { parseClassName } from '../component/classes/class-name'
import { readClassUses } from '../component/classes/class-uses'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import type { OtherFiles } from '../project/class-index/other-files'
import type { Project } from '../project/project'
import { withOptions } from '../runtime/settings'
import type { Delimiters, Naming } from '../runtime/types'
import { toArray } from '../source/lists'
import { memoize } from '../source/memoize'
import { OptionError } from '../source/option-error'
import { messageOf, type Problem, type Severity } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import type { Style } from '../stylesheet/model'
import { readStyle } from '../stylesheet/read-style'
import { styledBlock, type Styles } from './blocks/styled-block'
import { type ComponentModel, modelComponent, styledClasses } from './component-model'
import type { Messages, Names, Rule, RuleContext } from './define-rule'
import { withoutDisabled } from './disable-comments'
import { neighboursOf } from './neighbours'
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

/** The part of the context that is the same for every rule. */
type SharedContext = Omit<RuleContext, 'options' | 'messages' | 'report'>

/** Runs the active rules on a stylesheet, or on the style sections of a component. */
export async function checkStyles(
  file: SourceFile,
  sources: StyleSource[],
  component: Component | undefined,
  otherFiles: OtherFiles,
  options: CheckSettings,
): Promise<Problem[]> {
  if (!options.rules.length) return []

  const { styles, syntaxProblems } = readStyles(sources)
  const rules = styles.flatMap(style => style.rules)
  const styled = styledClasses(rules)
  const missesStyles = component?.missesStyles || styles.length < sources.length
  const uses = component && readClassUses(component, options)
  const model = uses && modelComponent(uses, options.settings, styled, missesStyles)
  if (options.scope === 'directive' && !model?.usesBem) return []

  const readNames = (delimiters?: Partial<Delimiters>): Names => {
    const naming = withOptions(options.settings, { bemOptions: { delimiters } })
    return namesOf({ path: file.path, rules, styled }, model, naming)
  }
  const names = readNames()
  const shared: SharedContext = {
    file,
    root: options.root,
    project: options.project,
    styles,
    rules,
    component: model,
    neighbours: neighboursOf({ file, component: model, rules, naming: names.naming }, otherFiles),
    ...names,
    atRules: styles.flatMap(style => style.atRules),
    declarations: styles.flatMap(style => style.declarations),
    namesWith: delimiters => (delimiters ? readNames(delimiters) : names),
  }

  const reports: Problem[][] = []
  for (const active of options.rules) reports.push(await runRule(active, shared))
  const enabled = withoutDisabled(reports.flat(), styles, component)
  return [...syntaxProblems, ...oneForEachMistake(enabled)]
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

  const report: RuleContext['report'] = (range, message, fix) => {
    if (!range?.file || typeof message !== 'string') {
      throw new TypeError('report() takes a range from the model, and then a message.')
    }
    const edits = fix && !disableFix ? toArray(fix) : []
    // `.a, .b { p {} }` resolves to two selectors, but the same report on `p` is made only once.
    const key = `${range.file.path}:${range.start}:${range.end}:${message}`
    problems.set(key, {
      rule: rule.name,
      severity,
      message,
      range,
      fix: edits.length ? edits : undefined,
    })
  }

  try {
    await rule.check({ ...shared, options, messages, report })
    return [...problems.values()]
  } catch (error) {
    if (error instanceof OptionError) throw error
    const message = `The rule "${rule.name}" failed on this file: ${messageOf(error)}`
    return [{ rule: rule.name, severity, message, range: shared.file.range(0, 0) }]
  }
}
