import { basename } from 'node:path'
import { type ClassRef, isWord } from '../../classes/class-ref'
import { type Compiled, compileFileStyles } from '../../project/file-styles'
import type { Edit } from '../../source/problem'
import type { Range } from '../../source/source-file'
import { isExact } from '../../source/unknown'
import type { View } from '../../workspace/view'
import { byPlace, namesAt } from '../cursor'
import type { Reader } from '../reader'
import { inClass, locate, respell } from '../respell'
import { refuseIndirectUsers } from './indirect-users'
import { refuseContinued, refuseUnedited } from './left-behind'
import {
  builtRefusal,
  refuseAlsoIds,
  refuseBuilt,
  refuseDoubts,
  refuseForeign,
  refuseFragments,
  refuseInvalid,
  refuseTaken,
} from './obstacles'
import { Refusal } from './refusal'
import { readScope, refsOf, type ScopeFile } from './scope'
import { type Subject, subjectAt } from './subject'
import { verify } from './verify'

/** A rename whose new name is still to be given. */
export interface Pending {
  subject: Subject
  ref: ClassRef
  /** The old name, where the cursor is. Absent if it is not spelled out there. */
  range?: Range
  files: ScopeFile[]
}

const CAPITAL = /\p{Lu}/u

const BLOCK_REFUSAL =
  'Only elements and modifiers are renamed. A block takes its name from its component.'

/**
 * Gives nothing where the cursor is on no element or modifier. What speaks against the rename is
 * left for `rename` to say, since an editor takes a refusal here as leave to ask another server.
 */
export async function prepareRename(
  reader: Reader,
  path: string,
  offset: number,
): Promise<Pending | undefined> {
  const { refs, sources } = await reader.inFile(path)
  const here = namesAt(refs, offset)
  const ref = here.find(({ name }) => isExact(name)) ?? here[0]
  if (ref && ref.name === ref.names.block) throw new Refusal(BLOCK_REFUSAL)
  if (!ref || !subjectAt(ref, offset, [])) return undefined

  // A watcher may be late, and a rename must miss no file.
  reader.view.workspace.changed()
  const files = await readScope(ref, sources, reader)
  const subject = subjectAt(ref, offset, refsOf(files))!
  return { subject, ref, range: locate(ref, subject), files }
}

/** What speaks against any new name. */
function refuseSubject({ subject, ref, range, files }: Pending, reader: Reader): void {
  if (reader.files.isTooLarge) throw new Refusal('The project has too many files to search.')
  if (!range || !isExact(subject.className)) throw builtRefusal(ref, subject)
  refuseForeign(subject, files, ref.range.file.path)
  refuseDoubts(subject, files)
  refuseAlsoIds(subject, files)
  refuseContinued(subject, files)
}

/** A key is renamed by its own name, also where its class could be read as another modifier's. */
function follows(ref: ClassRef, subject: Subject): boolean {
  const isOwnKey = ref.form === 'key' && subject.kind === 'modifier'
  return isOwnKey ? ref.name.slice(0, ref.end) === subject.className : subject.has(ref.name)
}

/** Whether the block has classes such as `card__mainTitle`. */
function hasCapitals({ block }: Subject, files: ScopeFile[]): boolean {
  return refsOf(files).some(
    ({ name }) => name.startsWith(block) && CAPITAL.test(name.slice(block.length)),
  )
}

async function compileAll(
  files: ScopeFile[],
  subject: Subject,
  view: View,
): Promise<Map<ScopeFile, Compiled>> {
  const compiled = new Map<ScopeFile, Compiled>()
  for (const file of files) {
    const hasBlock = file.refs.some(({ name }) => name.startsWith(subject.block))
    if (hasBlock || file.servesBlock) compiled.set(file, await compileFileStyles(view, file.model))
  }
  return compiled
}

/** An editor would read such a file as UTF-8, and lose its other bytes when it saves. */
function refuseOtherEncodings(edits: Edit[]): void {
  const file = edits
    .map(({ range }) => range.file)
    .find(({ encoding }) => encoding === 'legacy' || encoding === 'mixed')
  if (file)
    throw new Refusal(`${basename(file.path)} is not saved as UTF-8. Open it, or save it so.`)
}

/** The edits that give an element or a modifier another name in all files. Throws a `Refusal`. */
export async function rename(pending: Pending, typed: string, reader: Reader): Promise<Edit[]> {
  const { subject, files } = pending
  const { kind, start, end, className, names } = subject
  refuseSubject(pending, reader)
  refuseInvalid(typed, subject)
  const members = refsOf(files).filter(item => follows(item, subject))

  // A directive can only give what its naming spells. Hand-written BEM may have its own way.
  const form = kind === 'element' ? 'element' : 'key'
  const keepsCase = !members.some(isWord) && hasCapitals(subject, files)
  const newName = keepsCase ? typed : inClass(typed, form, names.naming)
  refuseInvalid(newName, subject)
  if (newName === className.slice(start)) return []
  refuseTaken(subject, newName, files)
  refuseFragments(subject, newName, files)

  const compiled = await compileAll(files, subject, reader.view)
  refuseBuilt(subject, files, new Set([...compiled.values()].flatMap(({ paths }) => paths)))

  await refuseIndirectUsers(subject, files, reader)

  const change = { start, end, text: newName, typed }
  const edits = byPlace(members.flatMap(ref => respell(ref, change) ?? []))
  refuseOtherEncodings(edits)
  refuseUnedited(subject, files, edits, reader)
  await verify({ subject, newName, edits, files, compiled }, reader)
  return edits
}
