import type { ResolvedOptions } from '../options/resolve'
import { allRules } from '../options/rules'
import { RULES } from '../style-check/rules'
import { paint } from './formats'

/** The output of `vue-bem rules`. */
export function listRules({ merged, rules: active }: ResolvedOptions, json: boolean): string {
  const rows = allRules(merged.check || {}).map(rule => ({
    name: rule.name,
    severity: active.find(item => item.rule === rule)?.severity ?? 'off',
    preset:
      Object.entries(RULES)
        .find(([, list]) => (list as readonly unknown[]).includes(rule))?.[0]
        .replace('off', '') ?? 'custom',
    fixable: !!rule.fixable,
    description: rule.description ?? '',
  }))
  if (json) return `${JSON.stringify(rows, null, 2)}\n`
  const width = Math.max(...rows.map(({ name }) => name.length))
  const line = (name: string, severity: string, preset: string, description: string): string =>
    `${name.padEnd(width)}  ${severity.padEnd(5)}  ${preset.padEnd(11)}  ${description}\n`
  return (
    paint('bold', line('Rule', 'Here', 'Preset', 'What it does')) +
    rows
      .map(row =>
        line(
          row.name,
          row.severity,
          row.preset,
          row.description + (row.fixable ? ' Has fixes.' : ''),
        ),
      )
      .join('')
  )
}
