import { paint, type TextStyle } from './terminal'

/** What a run of `vue-bem check` has counted. */
export interface Totals {
  files: number
  errors: number
  /** Includes those that `--quiet` hides. */
  warnings: number
  /** The problems that were printed. */
  shown: number
  /** The printed problems that have a fix. */
  fixable: number
  /** The files that `--fix` replaced. */
  written: number
}

const count = (number: number, noun: string): string =>
  `${number} ${noun}${number === 1 ? '' : 's'}`

function colourOf(errors: number, warnings: number): TextStyle {
  if (errors) return 'red'
  return warnings ? 'yellow' : 'green'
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
