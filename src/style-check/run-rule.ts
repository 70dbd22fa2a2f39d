import { toArray } from '../source/lists'
import { OptionError } from '../source/option-error'
import { messageOf, type Problem, type Severity } from '../source/problem'
import { UNKNOWN } from '../source/unknown'
import type { Messages, Rule, RuleContext } from './define-rule'
import { topicAt } from './topic'

/** A rule that is turned on, with what the user has set for it. */
export interface ActiveRule {
  rule: Rule
  severity: Severity
  options: unknown
  messages: Messages
  disableFix: boolean
}

/** A rule that throws gives one problem that says so, and the other rules still run. */
export async function runRule(active: ActiveRule, shared: RuleContext): Promise<Problem[]> {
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
  const marksDead: RuleContext['marksDead'] = findDead => {
    Object.assign(last, { findDead })
  }
  const isAbout: RuleContext['isAbout'] = topic => {
    last.topic = topic
  }
  const suggest: RuleContext['suggest'] = suggestion => {
    last.suggestion = suggestion
  }
  const explains: RuleContext['explains'] = ranges => {
    last.explains = ranges
  }

  try {
    await rule.check({
      ...shared,
      options,
      messages,
      report,
      suggest,
      explains,
      isAbout,
      marksDead,
    })
    for (const problem of problems.values()) {
      problem.topic = (problem.topic ?? topicAt(problem.range, shared.styles)).replaceAll(
        UNKNOWN,
        '…',
      )
    }
    return [...problems.values()]
  } catch (error) {
    if (error instanceof OptionError) throw error
    const message = `The rule "${rule.name}" failed on this file: ${messageOf(error)}`
    return [{ rule: rule.name, severity, message, range: shared.file.range(0, 0) }]
  }
}
