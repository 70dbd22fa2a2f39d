import { describeFolded } from '../core/conventions'
import type { FileChange } from '../source/problem'
import type { Rule } from '../style-check/define-rule'
import type { SuppressionUpdate } from './ledger'
import type { GapLine } from './not-checked'
import { count, paint, shownPath, type TextStyle } from './terminal'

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
  suppressed: number
  /** How many suppressed problems are gone from the code. */
  stale: number
}

export function createTotals(files: number): Totals {
  const problems = { errors: 0, warnings: 0, shown: 0, fixable: 0, suppressed: 0, stale: 0 }
  return { ...problems, files, written: 0, gaps: [] }
}

function colourOf(errors: number, warnings: number): TextStyle {
  if (errors) return 'red'
  return warnings ? 'yellow' : 'green'
}

const FOLDING_HINT = `To list them, add --preset recommended.
To silence them, add --preset essential, or set check.preset to 'essential' in vue-bem.config.ts.
To accept them and see only new ones, add --suppress.`

export const foldedSummary = (folded: Map<Rule, number>): string =>
  folded.size ? `${describeFolded(folded)}\n${FOLDING_HINT}\n\n` : ''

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

/** The line that counts what was suppressed and what is stale. */
export function suppressionSummary(
  { suppressed, stale }: Totals,
  { quiet, update }: { quiet: boolean; update?: SuppressionUpdate },
  changes: FileChange[],
): string {
  if (!update && (quiet || suppressed + stale === 0)) return ''

  const sentences = [`${suppressed} suppressed${stale && !update ? `, and ${stale} stale` : ''}.`]
  if (stale) {
    sentences.push(
      update ? `Dropped ${stale} stale.` : '--prune-suppressions drops the entries that are stale.',
    )
  }
  const paths = changes.map(({ after }) => shownPath(after.path))
  if (update) sentences.push(paths.length ? `Wrote ${paths.join(', ')}.` : 'Nothing to write.')
  return `${sentences.join(' ')}\n`
}
