import type { ResolvedOptions } from '../options/resolve'
import { allRules } from '../options/rules'
import type { Rule } from '../style-check/define-rule'
import type { ActiveRule } from '../style-check/engine'
import { RULES } from '../style-check/rules'
import { paint } from './terminal'

interface Row {
  name: string
  severity: string
  preset: string
  fixable: boolean
  description: string
}

const HEADINGS: Row = {
  name: 'Rule',
  severity: 'Here',
  preset: 'Preset',
  fixable: false,
  description: 'What it does',
}

/** The first preset that turns a rule on. Empty for a built-in rule that none does. */
function presetOf(rule: Rule): string {
  for (const [group, rules] of Object.entries<readonly Rule[]>(RULES)) {
    if (rules.includes(rule)) return group === 'off' ? '' : group
  }
  return 'custom'
}

function toRow(rule: Rule, active: ActiveRule[]): Row {
  return {
    name: rule.name,
    severity: active.find(item => item.rule === rule)?.severity ?? 'off',
    preset: presetOf(rule),
    fixable: !!rule.fixable,
    description: rule.description ?? '',
  }
}

function toLine({ name, severity, preset, fixable, description }: Row, nameWidth: number): string {
  const cells = [
    name.padEnd(nameWidth),
    severity.padEnd('error'.length),
    preset.padEnd('recommended'.length),
    fixable ? `${description} Has fixes.` : description,
  ]
  return `${cells.join('  ')}\n`
}

/** The output of `vue-bem rules`. */
export function listRules({ merged, rules: active }: ResolvedOptions, json: boolean): string {
  const rows = allRules(merged.check || {}).map(rule => toRow(rule, active))
  if (json) return `${JSON.stringify(rows, null, 2)}\n`
  const nameWidth = Math.max(...rows.map(({ name }) => name.length))
  const lines = rows.map(row => toLine(row, nameWidth))
  return paint('bold', toLine(HEADINGS, nameWidth)) + lines.join('')
}
