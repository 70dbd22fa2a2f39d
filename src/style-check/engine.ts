import { parseClassName } from '../component/classes/class-name'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import type { Project } from '../project/project'
import { withOptions } from '../runtime/settings'
import type { Naming } from '../runtime/types'
import { toArray } from '../source/lists'
import { memoize } from '../source/memoize'
import { OptionError } from '../source/option-error'
import { messageOf, type Problem, type Severity } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import { isExact } from '../source/unknown'
import type { Part, Style } from '../stylesheet/model'
import { readStyle } from '../stylesheet/read-style'
import { type ComponentModel, modelComponent, styledClasses } from './component-model'
import type { Messages, Rule, RuleContext } from './define-rule'
import { enabledBy } from './disable-comments'

/** A rule as the options set it. */
export interface ActiveRule {
  rule: Rule
  severity: Severity
  options: unknown
  messages: Messages
  disableFix: boolean
}

export interface CheckSettings extends ComponentSettings {
  rules: ActiveRule[]
  scope: 'directive' | 'all'
  root: string
  project: Project
}

type SharedContext = Omit<RuleContext, 'options' | 'messages' | 'report'>

async function runRule(
  { rule, severity, options, messages, disableFix }: ActiveRule,
  shared: SharedContext,
): Promise<Problem[]> {
  const problems = new Map<string, Problem>()
  const report: RuleContext['report'] = (range, message, fix) => {
    if (!range?.file || typeof message !== 'string')
      throw new TypeError('report() takes a range from the model, and then a message.')
    const edits = fix && !disableFix ? toArray(fix) : []
    // One written selector resolves to many, and is reported once.
    problems.set(`${range.file.path}:${range.start}:${range.end}:${message}`, {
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
    return [
      {
        rule: rule.name,
        severity,
        message: `The rule "${rule.name}" failed on this file: ${messageOf(error)}`,
        range: shared.file.range(0, 0),
      },
    ]
  }
}

/** The component's block, unless the styles are all written for another. For a stylesheet, its first class's. */
function styledBlock(styled: Part[], own: string | undefined, naming: Naming): string | undefined {
  const blocks = styled.map(part => parseClassName(part.value, naming, own).block)
  const block = own && (!blocks.length || blocks.includes(own)) ? own : blocks[0]
  return block && isExact(block) ? block : undefined
}

/** Checks style blocks, against their component if they have one. */
export async function checkStyles(
  file: SourceFile,
  blocks: StyleSource[],
  component: Component | undefined,
  options: CheckSettings,
): Promise<Problem[]> {
  const { settings, root, project } = options
  if (!options.rules.length) return []
  const read = blocks.map(readStyle)
  const styles = read.filter((result): result is Style => !!result && 'rules' in result)
  const problems = read.filter((result): result is Problem => !!result && 'rule' in result)
  const rules = styles.flatMap(style => style.rules)
  const styled = styledClasses(rules)
  const model: ComponentModel | undefined =
    component &&
    modelComponent(
      component,
      options,
      styled,
      component.missesStyles || styles.length < blocks.length,
    )
  if (options.scope === 'directive' && !model?.usesBem) return []

  const namesWith: RuleContext['namesWith'] = delimiters => {
    const naming = withOptions(settings, { bemOptions: { delimiters } })
    const block = styledBlock(styled, model?.block, naming)
    return { naming, block, parseName: memoize(name => parseClassName(name, naming, block)) }
  }
  const names = namesWith()
  const shared: SharedContext = {
    file,
    root,
    project,
    styles,
    rules,
    component: model,
    ...names,
    atRules: styles.flatMap(style => style.atRules),
    declarations: styles.flatMap(style => style.declarations),
    namesWith: delimiters => (delimiters ? namesWith(delimiters) : names),
  }
  const reports: Problem[][] = []
  for (const active of options.rules) reports.push(await runRule(active, shared))
  return [...problems, ...reports.flat().filter(enabledBy(styles, component))]
}
