// Reads the project as it would be after a rename. Its classes and its CSS have to differ by the
// new name, and by nothing else.
import { basename } from 'node:path'
import type * as Postcss from 'postcss'
import { type ClassRef, isInStyle } from '../../classes/class-ref'
import { NAME } from '../../classes/text-classes'
import { type Compiled, compileFileStyles } from '../../project/file-styles'
import { addTo } from '../../source/lists'
import { applyEdits, type Edit } from '../../source/problem'
import { lazy } from '../../source/require'
import { SourceFile } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import { shown } from '../cursor'
import type { Reader } from '../reader'
import { builtRefusal } from './obstacles'
import { placeOf, Refusal } from './refusal'
import { readScopeFile, type ScopeFile } from './scope'
import { newClassOf, renamed, type Subject } from './subject'

const CLASS = new RegExp(String.raw`(?<=\.)${NAME.source}`, 'g')

const postcss = lazy<typeof Postcss>(() => require('postcss'))

export interface Plan {
  subject: Subject
  newName: string
  edits: Edit[]
  files: ScopeFile[]
  /** What the styles compile to now. */
  compiled: Map<ScopeFile, Compiled>
}

function editedFiles(edits: Edit[]): SourceFile[] {
  const byPath = new Map<string, Edit[]>()
  for (const edit of edits) addTo(byPath, edit.range.file.path, edit)
  return [...byPath].map(
    ([path, own]) => new SourceFile(path, applyEdits(own[0].range.file.text, own)),
  )
}

/** A reference that has no edit, and does not take the name from a parent rule or a sibling word. */
function isLeft(ref: ClassRef, { edits, subject }: Plan): boolean {
  const { file, start, end } = ref.call ?? ref.range
  const hasEdit = edits.some(
    ({ range }) => range.file.path === file.path && start <= range.start && range.end <= end,
  )
  return !hasEdit && (!isInStyle(ref) || ref.start < subject.end)
}

/** What a mixin may make is only a guess, which the compiled CSS settles. */
const hasKnownBlock = (ref: ClassRef): boolean => !isInStyle(ref) || !ref.name.startsWith(UNKNOWN)

function compareClasses(before: ScopeFile, after: ScopeFile | undefined, plan: Plan): void {
  const { subject, newName } = plan
  const known = before.refs.filter(hasKnownBlock)
  const expected = new Set(known.map(({ name }) => renamed(name, subject, newName)))
  const knownAfter = after?.refs.filter(hasKnownBlock) ?? []
  const actual = new Set(knownAfter.map(({ name }) => name))
  const unexpected = [...actual].filter(name => !expected.has(name))

  const unchanged = known.filter(({ name }) => unexpected.includes(name))
  if (unchanged.length) {
    throw builtRefusal(unchanged.find(ref => isLeft(ref, plan)) ?? unchanged[0], subject)
  }
  // An edit moves no reference, so the two lists run side by side.
  const lost = known.find(({ name }, index) => {
    const isReplaced =
      known.length === knownAfter.length && unexpected.includes(knownAfter[index].name)
    return isReplaced || !actual.has(renamed(name, subject, newName))
  })
  if (lost) {
    throw new Refusal(
      `The rename would change "${shown(lost.name)}" too, which shares its text at ${placeOf(lost.range)}.`,
    )
  }
  if (unexpected.length || (after && after.doubts.length > before.doubts.length)) {
    throw new Refusal(
      `The rename would change more than the name in ${basename(before.model.file.path)}.`,
    )
  }
}

/** All of a sheet but its comments, with each name in a selector passed through a function. */
function outline(css: string, mapName: (name: string) => string): string {
  const lines: string[] = []
  postcss()
    .parse(css, { map: false })
    .walk(node => {
      if (node.type === 'decl') lines.push(`${node.prop}:${node.value}`)
      if (node.type === 'atrule') lines.push(`@${node.name} ${node.params.replace(CLASS, mapName)}`)
      if (node.type !== 'rule') return
      const mapUnlessId = (name: string, at: number): string =>
        node.selector[at - 1] === '#' ? name : mapName(name)
      lines.push(node.selector.replace(NAME, mapUnlessId))
    })
  return lines.join('\n')
}

function compareCss(path: string, before: Compiled, after: Compiled | undefined, plan: Plan): void {
  const { subject, newName } = plan
  const newClass = newClassOf(subject, newName)
  let isTaken = false
  const rename = (name: string): string => {
    isTaken ||= name === newClass && !subject.has(name)
    return renamed(name, subject, newName)
  }
  const expected = before.css.map(css => outline(css, rename))
  if (isTaken) throw new Refusal(`"${newClass}" is taken: the CSS of ${basename(path)} has it.`)

  const actual = after?.css.map(css => outline(css, name => name))
  if (actual?.join() === expected.join()) return
  throw new Refusal(
    `The CSS of ${basename(path)} would differ by more than the name, as a mixin or a variable ` +
      `also makes or uses "${subject.className}".`,
  )
}

/** Throws unless the edits do just what they are meant to. */
export async function verify(plan: Plan, original: Reader): Promise<void> {
  const reader = original.withTexts(editedFiles(plan.edits))
  for (const before of plan.files) {
    const after = await readScopeFile(before.model.file.path, plan.subject.block, reader)
    compareClasses(before, after, plan)
  }
  for (const [{ model }, before] of plan.compiled) {
    const edited = await reader.model(model.file.path)
    const after = edited && (await compileFileStyles(reader.view, edited))
    compareCss(model.file.path, before, after, plan)
  }
}
