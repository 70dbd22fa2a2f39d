import { basename } from 'node:path'
import { type ClassRef, isWord } from '../../classes/class-ref'
import { type Compiled, compileFileStyles } from '../../project/file-styles'
import type { Edit } from '../../source/problem'
import type { Range } from '../../source/source-file'
import { isExact } from '../../source/unknown'
import { byPlace, namesAt } from '../cursor'
import type { Reader } from '../reader'
import { inClass, locate, respell } from '../respell'
import { refuseIndirectUsers } from './indirect-users'
import { refuseContinued, refuseUnedited } from './left-behind'
import * as obstacles from './obstacles'
import { builtRefusal, Refusal } from './refusal'
import { readRelatedFiles, type RenameContext, usesBlock } from './related-files'
import { oldNameOf, type RenameTarget, targetAt } from './target'
import { verify } from './verify'

/** A rename that has no new name yet. */
export interface PendingRename extends Omit<RenameContext, 'reader'> {
  /** The reference at the cursor. */
  ref: ClassRef
  /** The old name in that reference. Absent if the name is built by code. */
  range?: Range
}

const CAPITAL = /\p{Lu}/u
const BLOCK_REFUSAL =
  'Only elements and modifiers are renamed. A block takes its name from its component.'

/**
 * Gives nothing if the cursor is not on an element or a modifier. Most refusals wait for `rename`,
 * because an editor that gets a refusal here asks Vue's own server instead.
 */
export async function prepareRename(
  reader: Reader,
  path: string,
  offset: number,
): Promise<PendingRename | undefined> {
  const { refs: inFile, sources } = await reader.inFile(path)
  const here = namesAt(inFile, offset)
  const ref = here.find(({ name }) => isExact(name)) ?? here[0]
  if (ref && ref.name === ref.names.block) throw new Refusal(BLOCK_REFUSAL)
  if (!ref || !targetAt(ref, offset, [])) return undefined

  // Look at the disk again: a file watcher may be late, and a rename must not miss a file.
  reader.view.workspace.changed()
  const files = await readRelatedFiles(ref, sources, reader)
  const refs = files.flatMap(file => file.refs)
  const target = targetAt(ref, offset, refs)!
  return { target, files, refs, ref, range: locate(ref, target) }
}

/** Renaming `open` edits `{ open }`, but not `{ openWide }`. Both may give `card--open-wide`. */
function isRenamed(ref: ClassRef, target: RenameTarget): boolean {
  const isKey = ref.form === 'key' && target.kind === 'modifier'
  return isKey ? ref.name.slice(0, ref.end) === target.className : target.has(ref.name)
}

/** `mainTitle` becomes `main-title`, unless the block has classes like `card__subHead`. */
function spellingOf(typed: string, members: ClassRef[], { target, refs }: RenameContext): string {
  const { block, kind, names } = target
  const hasCapital = ({ name }: ClassRef): boolean =>
    name.startsWith(block) && CAPITAL.test(name.slice(block.length))
  if (!members.some(isWord) && refs.some(hasCapital)) return typed
  return inClass(typed, kind === 'element' ? 'element' : 'key', names.naming)
}

/** An editor would read such a file as UTF-8, and lose its other characters when it saves. */
function refuseOtherEncodings(edits: Edit[]): void {
  for (const { path, encoding } of edits.map(({ range }) => range.file)) {
    if (encoding !== 'legacy' && encoding !== 'mixed') continue
    throw new Refusal(`${basename(path)} is not saved as UTF-8. Open it, or save it so.`)
  }
}

/** The edits that rename an element or a modifier in all files. Throws a `Refusal`. */
export async function rename(
  pending: PendingRename,
  typed: string,
  reader: Reader,
): Promise<Edit[]> {
  const { target, files, refs, ref } = pending
  const context: RenameContext = { target, files, refs, reader }
  if (reader.files.isTooLarge) throw new Refusal('The project has too many files to search.')
  if (!pending.range || !isExact(target.className)) throw builtRefusal(ref, target)
  obstacles.refuseForeign(context, ref.range.file.path)
  obstacles.refuseDoubts(context)
  obstacles.refuseAlsoIds(context)
  refuseContinued(context)

  const members = refs.filter(item => isRenamed(item, target))
  const newName = spellingOf(typed, members, context)
  for (const name of [typed, newName]) obstacles.refuseInvalid(name, target)
  if (newName === oldNameOf(target)) return []
  obstacles.refuseConflicts(context, newName)

  const compiled = new Map<string, Compiled>()
  for (const { model } of files.filter(file => usesBlock(file, target))) {
    compiled.set(model.file.path, await compileFileStyles(reader.view, model))
  }
  const compiledPaths = [...compiled.values()].flatMap(({ paths }) => paths)
  obstacles.refuseBuilt(context, compiledPaths)
  await refuseIndirectUsers(context)

  const change = { start: target.start, end: target.end, text: newName, typed }
  const edits = byPlace(members.flatMap(member => respell(member, change) ?? []))
  refuseOtherEncodings(edits)
  refuseUnedited(context, edits)
  await verify({ ...context, newName, edits, compiled })
  return edits
}
