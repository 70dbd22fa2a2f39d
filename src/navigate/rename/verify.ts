// Reads the project as it would be after a rename. Only the name may differ in its classes and CSS.
import { basename } from 'node:path'
import type * as Postcss from 'postcss'
import { isInStyle, type ClassRef } from '../../classes/class-ref'
import { NAME } from '../../classes/text-classes'
import { compileFileStyles, type Compiled } from '../../project/file-styles'
import { changesOf, type Edit } from '../../source/problem'
import { lazy } from '../../source/require'
import { contains } from '../../source/source-file'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import { shown } from '../cursor'
import { builtRefusal, placeOf, Refusal } from './refusal'
import { readRelatedFile, type RelatedFile, type RenameContext } from './related-files'
import { renamed } from './target'

const CLASS = new RegExp(String.raw`(?<=\.)${NAME.source}`, 'g')

const BEFORE_CLASS = /(?:\.|\[class[^\]]*)$/
const postcss = lazy<typeof Postcss>(() => require('postcss'))

interface PlannedRename extends RenameContext {
  newName: string
  edits: Edit[]
  /** By path, the CSS before the rename. */
  compiled: Map<string, Compiled>
}

/** Whether a reference needs an edit and has none. `&--big` needs none: its parent has the name. */
function isLeft(ref: ClassRef, { edits, target }: PlannedRename): boolean {
  const hasEdit = edits.some(({ range }) => contains(ref.call ?? ref.range, range))
  return !hasEdit && (!isInStyle(ref) || ref.start < target.end)
}

/** A selector such as `.#{$a}__title` is skipped here, because the compiled CSS is compared too. */
const hasKnownBlock = (ref: ClassRef): boolean => !isInStyle(ref) || !ref.name.startsWith(UNKNOWN)

function compareClasses(
  before: RelatedFile,
  after: RelatedFile | undefined,
  plan: PlannedRename,
): void {
  const { target, newName } = plan
  const known = before.refs.filter(hasKnownBlock)
  const expected = new Set(known.map(({ name }) => renamed(name, target, newName)))
  const knownAfter = after?.refs.filter(hasKnownBlock) ?? []
  const actual = new Set(knownAfter.map(({ name }) => name))
  const unexpected = [...actual].filter(name => !expected.has(name))

  const unchanged = known.filter(({ name }) => unexpected.includes(name))
  if (unchanged.length) {
    throw builtRefusal(unchanged.find(ref => isLeft(ref, plan)) ?? unchanged[0], target)
  }
  // An edit does not reorder references, so an index means the same reference in both lists.
  const lost = known.find(({ name }, index) => {
    const isReplaced =
      known.length === knownAfter.length && unexpected.includes(knownAfter[index].name)
    return isReplaced || !actual.has(renamed(name, target, newName))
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

/** The CSS without comments and whitespace. `mapName` is applied to the names in selectors. */
function outline(css: string, mapName: (name: string) => string): string {
  const lines: string[] = []
  postcss()
    .parse(css, { map: false })
    .walk(node => {
      if (node.type === 'decl') lines.push(`${node.prop}:${node.value}`)
      if (node.type === 'atrule') lines.push(`@${node.name} ${node.params.replace(CLASS, mapName)}`)
      if (node.type !== 'rule') return
      // A block may be named like a tag, as `button` is.
      const mapClass = (name: string, at: number): string =>
        BEFORE_CLASS.test(node.selector.slice(0, at)) ? mapName(name) : name
      lines.push(node.selector.replace(NAME, mapClass).replace(/\s+/g, ' '))
    })
  return lines.join('\n')
}

function compareCss(path: string, before: string[], after: string[], plan: PlannedRename): void {
  const { target, newName } = plan
  const newClass = renamed(target.className, target, newName)
  function rename(name: string): string {
    if (name !== newClass || target.has(name)) return renamed(name, target, newName)
    throw new Refusal(`"${newClass}" is taken: the CSS of ${basename(path)} has it.`)
  }
  const expected = before.map(css => outline(css, rename))
  const actual = after.map(css => outline(css, name => name))
  if (actual.join() === expected.join()) return
  const inFile = plan.refs.filter(ref => isInStyle(ref) && ref.range.file.path === path)
  const suspect =
    inFile.find(({ name }) => !isExact(name) && mightBe(name, target.className)) ??
    inFile.find(({ name }) => target.has(name))
  throw new Refusal(
    `The CSS of ${basename(path)} would differ by more than the name, as a mixin or a variable ` +
      `also makes or uses "${target.className}".${suspect ? ` See ${placeOf(suspect.range)}.` : ''}`,
  )
}

/** Throws a `Refusal` if the edits change anything but the name, or leave the old name anywhere. */
export async function verify(plan: PlannedRename): Promise<void> {
  const reader = plan.reader.withTexts(changesOf(plan.edits).map(({ after }) => after))
  for (const before of plan.files) {
    const after = await readRelatedFile(before.model.file.path, plan.target.block, reader)
    compareClasses(before, after, plan)
  }
  for (const [path, before] of plan.compiled) {
    const edited = await reader.model(path)
    const after = edited && (await compileFileStyles(reader.view, edited))
    compareCss(path, before.css, after?.css ?? [], plan)
  }
}
