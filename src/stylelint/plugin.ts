import { setImmediate } from 'node:timers/promises'
import stylelint, { type Plugin, type PostcssResult, type Rule as StylelintRule } from 'stylelint'
import { OptionError } from '../source/option-error'
import type { Rule } from '../style-check/define-rule'
import { lint } from './lint'
import { RULES } from './options'

const linted = new WeakSet<PostcssResult>()

/** Stylelint calls each rule for each `<style>` of a file. The first call does the work of all. */
async function lintOnce(_root: unknown, result: PostcssResult): Promise<void> {
  if (linted.has(result)) return
  linted.add(result)
  try {
    // Stylelint records a rule's severity just before it calls the rule, so wait until it has
    // called all our rules.
    await setImmediate()
    await lint(result)
  } catch (error) {
    if (!(error instanceof OptionError)) throw error
    result.warn(error.message, { stylelintType: 'invalidOption' } as object)
    result.stylelint.stylelintError = true
  }
}

function toPlugin({ name, fixable = false }: Rule): Plugin {
  const rule: StylelintRule = Object.assign(() => lintOnce, {
    ruleName: name,
    messages: {},
    meta: { url: '', fixable },
  })
  return stylelint.createPlugin(name, rule)
}

export const plugins: Plugin[] = RULES.map(toPlugin)
