// `vue-bem rename`
import { dirname, join } from 'node:path'
import { carrySuppressions } from '../core/suppressions/carry'
import { Reader } from '../navigate/reader'
import { renameClass } from '../navigate/rename/by-class'
import { Refusal } from '../navigate/rename/refusal'
import type { ConfigFile } from '../options/config-file'
import { identityOf } from '../source/paths'
import { changesOf } from '../source/problem'
import { View } from '../workspace/view'
import { diffOf, save } from './changes'
import { optionsByFolder, workspaceFor, type OptionsFor } from './folder-options'
import type { EditFlags } from './prune'
import { count, paint, print, printable, shownPath } from './terminal'
import { UsageError } from './usage-error'

/** A reader of the project around the current folder. */
export function openProject(config: ConfigFile | undefined): {
  reader: Reader
  optionsFor: OptionsFor
} {
  const optionsFor = optionsByFolder(config)
  // A wrong config has to fail here. The workspace would go on without it.
  optionsFor(process.cwd())
  const view = new View(workspaceFor(optionsFor, { isEditor: true }))
  return { reader: new Reader(view, join(identityOf('.'), 'package.json')), optionsFor }
}

export const withoutDot = (name: string): string => name.replace(/^\./, '')

/** Runs `vue-bem rename`, and gives its exit code. */
export async function runRename(classes: string[], { write, config }: EditFlags): Promise<number> {
  if (classes.length !== 2)
    throw new UsageError('Give the old and the new class: vue-bem rename card__title card__heading')
  const [from, to] = classes.map(withoutDot)
  const { reader, optionsFor } = openProject(config)

  try {
    const { edits, target, newClass } = await renameClass(
      from,
      to,
      reader,
      optionsFor(process.cwd()).settings,
    )
    const changes = changesOf(edits)
    const suppressions = await carrySuppressions(
      edits,
      reader.view,
      path => optionsFor(dirname(path)),
      target.block,
    )
    const failure = write ? save([...changes, ...suppressions]) : undefined
    if (failure) throw new Refusal(`${shownPath(failure.range.file.path)}: ${failure.message}`)

    const what = `the ${target.kind} "${target.className}" to "${newClass}", at ${count(edits.length, 'place')} in ${count(changes.length, 'file')}.`
    const headline = write ? `Renamed ${what}` : `Would rename ${what} Run this again with --write.`
    await print(
      `${[...changes, ...suppressions].map(diffOf).join('')}${paint('bold', printable(headline))}\n`,
    )
    return 0
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    process.stderr.write(`vue-bem: Not renamed. ${printable(error.message)}\n`)
    return 1
  }
}
