import type { ClassRef } from '../../classes/class-ref'
import { compileFileStyles, type Compiled } from '../../project/file-styles'
import type { Edit } from '../../source/problem'
import { textOf } from '../../source/source-file'
import { isExact } from '../../source/unknown'
import { byPlace, namesAt } from '../cursor'
import type { Reader } from '../reader'
import { changeBetween, inClass, respell } from '../respell'
import { blockEdits } from './block-edits'
import { refuseIndirectUsers } from './indirect-users'
import { refuseContinued, refuseUnedited } from './left-behind'
import { withNestedNames } from './nested-names'
import * as obstacles from './obstacles'
import { builtRefusal, Refusal } from './refusal'
import { readRelatedFiles, usesBlock, type RenameContext } from './related-files'
import { oldNameOf, renamed, targetAt, type RenameTarget } from './target'
import { verify } from './verify'

/** A rename that has no new name yet. */
export interface PendingRename extends Omit<RenameContext, 'reader'> {
  /** The reference that it starts from. */
  ref: ClassRef
}

const CAPITAL = /\p{Lu}/u

/** The files and the references that a rename of any part of a class has to look at. */
export async function readForRename(
  ref: ClassRef,
  sources: string[],
  reader: Reader,
): Promise<Omit<PendingRename, 'target'>> {
  const files = await readRelatedFiles(ref, sources, reader)
  return { ref, files, refs: files.flatMap(file => file.refs) }
}

/** A utility such as `is-open` is no block, and the `b` of `b()` is a variable for Vue's own server. */
function isNameOfBlock(ref: ClassRef, { target, refs }: PendingRename): boolean {
  if (ref.form === 'block') return textOf(ref.call ?? ref.range)[textOf(ref.range).length] !== '('
  return refs.some(other => target.has(other.name) && (other.name !== target.block || !!other.call))
}

/**
 * Gives nothing if the cursor is on no BEM name. Most refusals wait for `rename`, because an editor
 * that gets a refusal here asks Vue's own server instead.
 */
export async function prepareRename(
  reader: Reader,
  path: string,
  offset: number,
): Promise<PendingRename | undefined> {
  const { refs: inFile, sources } = await reader.inFile(path)
  const here = namesAt(inFile, offset)
  const ref = here.find(({ name }) => isExact(name)) ?? here[0]
  if (!ref || ref.form === 'fragment') return undefined

  // Look at the disk again: a file watcher may be late, and a rename must not miss a file.
  reader.view.workspace.changed()
  const related = await readForRename(ref, sources, reader)
  const pending = { ...related, target: targetAt(ref, offset, related.refs) }
  return pending.target.kind !== 'block' || isNameOfBlock(ref, pending) ? pending : undefined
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
  // A directive would turn the delimiter of `row__cell` into a hyphen.
  const keepsSpelling =
    CAPITAL.test(oldNameOf(target)) || refs.some(hasCapital) || !CAPITAL.test(typed)
  if (!members.some(({ call }) => call) && keepsSpelling) return typed
  return inClass(typed, kind === 'block' || kind === 'element' ? 'element' : 'key', names.naming)
}

/** Each reference gets the whole new name or, if it spells only a piece, the words that differ. */
async function editsFor(
  context: RenameContext,
  members: ClassRef[],
  newName: string,
  typed: string,
): Promise<Edit[]> {
  const { target } = context
  const whole = { start: target.start, end: target.end, text: newName, typed }
  const piece = changeBetween(target.className, renamed(target.className, target, newName))
  const spelled = members.flatMap(member => respell(member, whole) ?? respell(member, piece) ?? [])
  const ofBlock = target.kind === 'block' ? await blockEdits(context, newName, spelled) : []
  return withNestedNames(byPlace([...spelled, ...ofBlock]), context, name =>
    renamed(name, target, newName),
  )
}

/** The edits that rename a name in all files, and the class that it gives. Throws a `Refusal`. */
export async function rename(
  { target, files, refs, ref }: PendingRename,
  typed: string,
  reader: Reader,
): Promise<{ edits: Edit[]; newClass: string }> {
  const context: RenameContext = { target, files, refs, reader }
  if (reader.files.isTooLarge) throw new Refusal('The project has too many files to search.')
  if (!isExact(target.className)) throw builtRefusal(ref, target)
  obstacles.refuseForeign(context, ref.range.file.path)
  obstacles.refuseDoubts(context)
  obstacles.refuseAlsoIds(context)
  refuseContinued(context)

  const members = refs.filter(item => isRenamed(item, target))
  const newName = spellingOf(typed, members, context)
  const newClass = renamed(target.className, target, newName)
  for (const name of [typed, newName]) obstacles.refuseInvalid(name, target)
  if (newName === oldNameOf(target)) return { edits: [], newClass }
  obstacles.refuseConflicts(context, newName)
  if (target.kind === 'block') await obstacles.refuseTakenBlock(context, ref, newClass)

  const compiled = new Map<string, Compiled>()
  for (const { model } of files.filter(file => file.mayBuildBlock || usesBlock(file, target))) {
    compiled.set(model.file.path, await compileFileStyles(reader.view, model))
  }
  const compiledPaths = [...compiled.values()].flatMap(({ paths }) => paths)
  obstacles.refuseBuilt(context, compiledPaths)
  // A file that takes its helper from another file gets the new block with it.
  if (target.kind !== 'block') await refuseIndirectUsers(context)

  const edits = await editsFor(context, members, newName, typed)
  refuseUnedited(context, edits)
  await verify({ ...context, newName, edits, compiled })
  return { edits, newClass }
}
