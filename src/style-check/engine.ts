import { parseClassName } from '../component/classes/class-name'
import type { Component } from '../component/sfc/component'
import type { ComponentSettings } from '../component/sfc/settings'
import type { Project } from '../project/project'
import { withOptions } from '../runtime/settings'
import type { Delimiters, Naming } from '../runtime/types'
import { toArray } from '../source/lists'
import { memoize } from '../source/memoize'
import { OptionError } from '../source/option-error'
import { messageOf, type Problem, type Severity } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import { isExact } from '../source/unknown'
import type { Part, Style } from '../stylesheet/model'
import { readStyle } from '../stylesheet/read-style'
import { modelComponent, styledClasses } from './component-model'
import type { Messages, Names, Rule, RuleContext } from './define-rule'
import { withoutDisabled } from './disable-comments'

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
  options: CheckSettings,
): Promise<Problem[]> {
  if (!options.rules.length) return []

  const { styles, syntaxProblems } = readStyles(sources)
  const rules = styles.flatMap(style => style.rules)
  const styled = styledClasses(rules)
  const missesStyles = component?.missesStyles || styles.length < sources.length
  const model = component && modelComponent(component, options, styled, missesStyles)
  if (options.scope === 'directive' && !model?.usesBem) return []

  const readNames = (delimiters?: Partial<Delimiters>): Names => {
    const naming = withOptions(options.settings, { bemOptions: { delimiters } })
    return namesOf(styled, model?.block, naming)
  }
  const names = readNames()
  const shared: SharedContext = {
    file,
    root: options.root,
    project: options.project,
    styles,
    rules,
    component: model,
    ...names,
    atRules: styles.flatMap(style => style.atRules),
    declarations: styles.flatMap(style => style.declarations),
    namesWith: delimiters => (delimiters ? readNames(delimiters) : names),
  }

  const reports: Problem[][] = []
  for (const active of options.rules) reports.push(await runRule(active, shared))
  return [...syntaxProblems, ...withoutDisabled(reports.flat(), styles, component)]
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

function namesOf(styled: Part[], ownBlock: string | undefined, naming: Naming): Names {
  const block = styledBlock(styled, ownBlock, naming)
  return { naming, block, parseName: memoize(name => parseClassName(name, naming, block)) }
}

/**
 * The block that the styles are written for. That is the component's own, unless they style only
 * other blocks. Then, and in a stylesheet, it is the block of the first class.
 */
function styledBlock(
  styled: Part[],
  ownBlock: string | undefined,
  naming: Naming,
): string | undefined {
  const blocks = styled.map(part => parseClassName(part.value, naming, ownBlock).block)
  const keepsOwnBlock = ownBlock && (!blocks.length || blocks.includes(ownBlock))
  const block = keepsOwnBlock ? ownBlock : blocks[0]
  return block && isExact(block) ? block : undefined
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
