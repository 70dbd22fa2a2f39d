import { PRESET_NAMES, PRESETS, type Preset } from '../options/presets'
import type { ResolvedOptions } from '../options/resolve'
import { allRules } from '../options/rules'
import { kindOf, type Rule } from '../style-check/define-rule'
import { RULES } from '../style-check/rules'
import type { ActiveRule } from '../style-check/run-rule'
import { paint } from './terminal'

interface RuleRow {
  name: string
  severity: string
  preset: string
  /** Every preset that turns the rule on. */
  presets: Preset[]
  kind: string
  fixable: boolean
  description: string
}

const HEADINGS: RuleRow = {
  name: 'Rule',
  severity: 'Here',
  preset: 'Preset',
  presets: [],
  kind: 'Kind',
  fixable: false,
  description: 'What it does',
}

const LEGEND = `
Presets: strict includes recommended, which includes essential.
Kinds: a defect does not do what its author meant, and a convention is a rule of style.
`

/** `recommended`, `strict` or `custom`. Empty for a built-in rule that no preset turns on. */
function presetOf(rule: Rule): string {
  for (const [group, rules] of Object.entries<readonly Rule[]>(RULES)) {
    if (rules.includes(rule)) return group === 'off' ? '' : group
  }
  return 'custom'
}

function toRow(rule: Rule, active: ActiveRule[]): RuleRow {
  return {
    name: rule.name,
    severity: active.find(item => item.rule === rule)?.severity ?? 'off',
    preset: presetOf(rule),
    presets: PRESET_NAMES.filter(name => PRESETS[name].includes(rule)),
    kind: kindOf(rule),
    fixable: !!rule.fixable,
    description: rule.description ?? '',
  }
}

function toLine(row: RuleRow, nameWidth: number): string {
  const { name, severity, kind, fixable, description } = row
  const smallestPreset = row.presets[0] ?? row.preset
  const cells = [
    name.padEnd(nameWidth),
    severity.padEnd('error'.length),
    smallestPreset.padEnd('recommended'.length),
    kind.padEnd('convention'.length),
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
  return paint('bold', toLine(HEADINGS, nameWidth)) + lines.join('') + paint('dim', LEGEND)
}
