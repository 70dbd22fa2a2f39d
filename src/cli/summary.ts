import type { Rule } from '../style-check/define-rule'
import type { GapLine } from './not-checked'
import { count, paint, type TextStyle } from './terminal'

/** What a run of `vue-bem check` has counted. */
export interface Totals {
  files: number
  errors: number
  /** Includes those that `--quiet` hides. */
  warnings: number
  /** The problems that were printed, or folded into a count. */
  shown: number
  /** How many of the `shown` problems have a fix. */
  fixable: number
  /** The files that `--fix` replaced. */
  written: number
  gaps: GapLine[]
}

function colourOf(errors: number, warnings: number): TextStyle {
  if (errors) return 'red'
  return warnings ? 'yellow' : 'green'
}

const FOLDING_HINT = `To list them, add --preset recommended.
To silence them, add --preset essential, or set check.preset to 'essential' in vue-bem.config.ts.`

/** One line for each rule whose warnings were folded, the most frequent first. */
export function foldedSummary(folded: Map<Rule, number>): string {
  if (!folded.size) return ''
  const rows = [...folded].sort(([, a], [, b]) => b - a)
  const total = rows.reduce((sum, [, warnings]) => sum + warnings, 0)
  const countWidth = String(total).length
  const nameWidth = Math.max(...rows.map(([{ name }]) => name.length))

  const counted = count(total, 'convention warning')
  const heading = `Not listed: ${counted}, on code that works but breaks a rule of style.`
  const lines = rows.map(([{ name, description }, warnings]) => {
    const number = paint('yellow', String(warnings).padStart(countWidth))
    return `  ${number}  ${name.padEnd(nameWidth)}  ${paint('dim', description)}\n`
  })
  return `${paint('bold', heading)}\n\n${lines.join('')}\n${FOLDING_HINT}\n\n`
}

/** The end of the pretty format: `1 error and 2 warnings in 9 files. --fix mends 2 of them.` */
export function summary(totals: Totals, { fix, quiet }: { fix: boolean; quiet: boolean }): string {
  if (quiet && !totals.shown) return ''
  const { files, errors, fixable, written } = totals
  const warnings = quiet ? 0 : totals.warnings

  const counts: string[] = []
  if (errors) counts.push(count(errors, 'error'))
  if (warnings) counts.push(count(warnings, 'warning'))
  const found = counts.join(' and ') || 'No problems'

  let line = paint(colourOf(errors, warnings), `${found} in ${count(files, 'file')}.`)
  if (written) line += ` Fixed ${count(written, 'file')}.`
  if (fixable && !fix) line += ` --fix mends ${fixable} of them.`
  return `${line}\n`
}
