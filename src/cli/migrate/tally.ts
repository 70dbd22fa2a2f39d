// What a run of `vue-bem migrate` has counted, and its summary.
import type { MigratedFile } from '../../core/migrate'
import { REASONS, type Reason } from '../../migrate/reasons'
import { addTo } from '../../source/lists'
import { count, paint, printable, shownPath } from '../terminal'

export interface Tally {
  candidates: number
  converted: number
  changedFiles: number
  addedOptions: number
  skippedFiles: number
  replacesCalls: boolean
  /** The classes that stay unconverted, by reason. Each is a line with its position and name. */
  left: Map<Reason, string[]>
}

export function createTally(): Tally {
  const counts = { candidates: 0, converted: 0, changedFiles: 0, addedOptions: 0, skippedFiles: 0 }
  return { ...counts, replacesCalls: false, left: new Map() }
}

export function addToTally(tally: Tally, file: MigratedFile): void {
  tally.candidates += file.candidates
  tally.converted += file.converted
  tally.changedFiles += file.changes.length
  if (file.optionBlock) tally.addedOptions++
  tally.replacesCalls ||= file.replacesCalls
  for (const { name, range, reason } of file.left) {
    const { line, column } = range.file.position(range.start)
    addTo(tally.left, reason, printable(`${shownPath(range.file.path)}:${line}:${column}  ${name}`))
  }
}

function headline(tally: Tally, write: boolean): string {
  const { candidates, converted, changedFiles, addedOptions, skippedFiles } = tally
  const tags = `${converted} of ${count(candidates, 'element')} with a class of their block`
  const done = `${write ? 'Converted' : 'Would convert'} ${tags}, in ${count(changedFiles, 'file')}.`
  const sentences = [paint('bold', converted ? done : 'Nothing to convert.')]
  if (addedOptions)
    sentences.push(
      `The block option ${write ? 'was' : 'would be'} added to ${count(addedOptions, 'component')}.`,
    )
  if (skippedFiles) sentences.push(paint('yellow', `Skipped ${count(skippedFiles, 'file')}.`))
  return `${sentences.join(' ')}\n`
}

function leftByReason({ left }: Tally, verbose: boolean): string {
  if (!left.size) return ''
  const rows = [...left].sort(([, a], [, b]) => b.length - a.length)
  const width = String(rows[0][1].length).length
  const lines = rows.flatMap(([reason, places]) => [
    `  ${paint('yellow', String(places.length).padStart(width))}  ${REASONS[reason]}`,
    ...(verbose ? places.map(place => `${' '.repeat(width + 6)}${paint('dim', place)}`) : []),
  ])
  const hint = verbose ? '' : ' Add --verbose for their places.'
  return `\nThese classes stay as they are, and work as before.${hint}\n${lines.join('\n')}\n`
}

export function tallySummary(tally: Tally, write: boolean, verbose: boolean): string {
  return headline(tally, write) + leftByReason(tally, verbose)
}
