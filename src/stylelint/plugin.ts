import { dirname } from 'node:path'
import stylelint, { type Plugin, type PostcssResult, type Rule as StylelintRule } from 'stylelint'
import { analyse } from '../core/analyse'
import { applyFixes, fixFile } from '../core/fix'
import { configFor } from '../options/config-file'
import { type ResolvedOptions, resolveOptions } from '../options/resolve'
import { allRules, BUILT_IN_RULES, ruleNameOf } from '../options/rules'
import type { CheckOptions } from '../options/types'
import { toArray } from '../source/lists'
import { OptionError } from '../source/option-error'
import type { Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import type { Rule } from '../style-check/define-rule'
import { currentFile, firstRoot, replaceContent } from './document'

const RULES: Rule[] = allRules(configFor('.')?.options.check || {})

/** Stylelint does not say where a run starts, so the files that it lints within a second share the project's index. */
let recent: (ResolvedOptions & { until: number }) | undefined

/** Stylelint decides which rules run. Their options are those of vue-bem.config, with Stylelint's own laid over them. */
function optionsFor(file: SourceFile, result: PostcssResult): ResolvedOptions {
  const config = configFor(dirname(file.path))
  const shared = Object.entries((config?.options.check || {}).rules ?? {})
  const rules: Record<string, unknown> = Object.fromEntries(
    shared.map(([key]) => [ruleNameOf(key), 'off']),
  )
  for (const { name } of RULES) {
    const [primary, secondary] = result.stylelint.config?.rules?.[name] ?? []
    if (!primary) continue
    const {
      severity: _severity,
      url: _url,
      reportDisables: _reportDisables,
      message,
      ...own
    } = { ...primary, ...secondary }
    // This rule fills in a `message` itself.
    if (name === 'css/strict-value' && message) {
      own.message = message
      delete result.stylelint.customMessages[name]
    }
    const [key = name, setting] = shared.find(([other]) => ruleNameOf(other) === name) ?? []
    delete rules[name]
    rules[key] = ['warn', { ...(toArray(setting)[1] as object), ...own }]
  }
  const customRules = RULES.filter(rule => !BUILT_IN_RULES.includes(rule))
  const options = resolveOptions(
    { check: { preset: 'none', rules: rules as CheckOptions['rules'], customRules } },
    { config, root: process.cwd(), scope: 'all' },
  )
  if (!recent || recent.root !== options.root || performance.now() > recent.until)
    recent = { ...options, until: performance.now() + 1000 }
  return { ...options, project: recent.project }
}

/** Gives the problems whose fixes Stylelint asked for. */
function report(problems: Problem[], result: PostcssResult, fixing: boolean): Problem[] {
  const accepted: Problem[] = []
  for (const problem of problems) {
    const {
      rule,
      message,
      severity,
      range: { file, start, end },
    } = problem
    const isRule = RULES.some(({ name }) => name === rule)
    stylelint.utils.report({
      result,
      ruleName: rule,
      node: firstRoot(result),
      message: `${message} (${rule})`,
      start: file.position(start),
      end: file.position(end),
      ...(isRule ? {} : { severity: severity === 'error' ? 'error' : 'warning' }),
      ...(fixing && problem.fix ? { fix: () => void accepted.push(problem) } : {}),
    })
  }
  return accepted
}

/** Runs all our rules in one pass over the file. */
async function lint(result: PostcssResult): Promise<void> {
  const file = currentFile(result)
  if (!file) return
  const options = optionsFor(file, result)
  // A `<style src>` is another file, which Stylelint lints by itself.
  const own = (problems: Problem[]): Problem[] =>
    problems.filter(({ range }) => range.file.path === file.path)
  const problems = own((await analyse(file, options)).problems)
  const fixable = result.stylelint.config?.fix ? problems.filter(problem => problem.fix) : []
  if (!fixable.length) return void report(problems, result, false)

  const complete = await fixFile(file, options, path => path === file.path)
  // Another plugin's fix may have come in between.
  if (currentFile(result)!.text !== file.text) return lint(result)
  const accepted = report(fixable, result, true)
  // A stylelint-disable comment holds some back, and then only the others are made.
  const fixed = (accepted.length === fixable.length ? complete.outputs : applyFixes(accepted)).get(
    file.path,
  )
  if (fixed) replaceContent(result, fixed)
  report(
    fixed && accepted.length === fixable.length
      ? own(complete.problems)
      : problems.filter(problem => !problem.fix),
    result,
    false,
  )
}

const linted = new WeakSet<PostcssResult>()

function toPlugin({ name }: Rule): Plugin {
  const rule: StylelintRule = Object.assign(
    () =>
      async (_root: unknown, result: PostcssResult): Promise<void> => {
        // Stylelint calls each rule for each style block, and the first call does the work of all.
        if (linted.has(result)) return
        linted.add(result)
        try {
          // Stylelint notes a rule's severity just before it calls the rule, so the others have to be called first.
          await Promise.resolve()
          await lint(result)
        } catch (error) {
          if (!(error instanceof OptionError)) throw error
          result.warn(error.message, { stylelintType: 'invalidOption' } as object)
          result.stylelint.stylelintError = true
        }
      },
    { ruleName: name, messages: {}, meta: { url: '', fixable: true } },
  )
  return stylelint.createPlugin(name, rule)
}

export const plugins: Plugin[] = RULES.map(toPlugin)
