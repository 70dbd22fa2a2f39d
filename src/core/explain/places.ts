// The places that write, may build, name or style one class.
import { parseClassName } from '../../classes/class-name'
import { isSelector, type ClassRef } from '../../classes/class-ref'
import { findBinding } from '../../component/template/template'
import { byPlace, mayBeSame } from '../../navigate/cursor'
import type { Reader } from '../../navigate/reader'
import { classesOfBlock, firstPlaceOf } from '../../project/class-source'
import type { FileModel } from '../../project/file-model'
import { contains, textOf, type Range } from '../../source/source-file'
import { isExact, mightBe } from '../../source/unknown'
import { isTestFile } from '../../workspace/file-kinds'
import { ALL_FILES } from '../../workspace/keys'

export interface ClassPlace {
  range: Range
  /** The directive, the attribute or the selector, on one line. */
  code: string
}

export interface ClassPlaces {
  writes: ClassPlace[]
  mayBuild: ClassPlace[]
  /** Such as a `querySelector`, a test or an `@extend`. */
  names: ClassPlace[]
  styles: ClassPlace[]
}

const MAX_CODE_LENGTH = 100

function placeAt(range: Range, around: Range = range): ClassPlace {
  const code = textOf(around).replace(/\s+/g, ' ')
  return {
    range,
    code: code.length > MAX_CODE_LENGTH ? `${code.slice(0, MAX_CODE_LENGTH)}…` : code,
  }
}

/** A transition's reference has an empty range, at the start of the transition's name. */
function placeOfRef({ range, call, transition }: ClassRef): ClassPlace {
  if (!transition) return placeAt(call ?? range)
  const name = range.file.range(range.start, range.start + transition.length)
  return { range: name, code: `<Transition name="${transition}">` }
}

const placesOf = (refs: ClassRef[]): ClassPlace[] => {
  const places = byPlace(refs.map(placeOfRef))
  return places.filter(({ range }) => range.end > range.start)
}

/** Where a file that has no reference to a class may still make it: an open `:class`, or a helper. */
function indirectPlaces(
  { uses, file, options }: FileModel,
  name: string,
  block: string,
): ClassPlace[] {
  const { settings: naming } = options
  if (!classesOfBlock(uses, block, naming).some(pattern => mightBe(pattern, name))) return []

  const { base } = parseClassName(name, naming, block)
  const open = uses.elements.filter(tag => tag.open && tag.classes.some(use => use.name === base))
  if (open.length && name !== base) {
    return open.map(({ element }) => placeAt((findBinding(element, 'class') ?? element).range))
  }
  const start = firstPlaceOf(name, { file, uses })?.start ?? file.text.indexOf(block)
  const lineStart = file.lineStarts[file.position(Math.max(start, 0)).line - 1]
  const [indent, code] = /^([ \t]*)(.*)/.exec(file.text.slice(lineStart))!.slice(1)
  return [placeAt(file.range(lineStart + indent.length, lineStart + indent.length + code.length))]
}

/** @param around The references in the files that may write or style the block. */
export async function findPlaces(
  name: string,
  block: string,
  around: ClassRef[],
  reader: Reader,
  users: string[],
): Promise<ClassPlaces> {
  const sources = new Set(reader.files.sourcesUnder())
  const isWriter = ({ role, range }: ClassRef): boolean =>
    role === 'writes' &&
    !isTestFile(range.file.path) &&
    (sources.has(range.file.path) || !reader.files.has(ALL_FILES, range.file.path))
  const same = around.filter(ref => ref.name === name && ref.form !== 'fragment')
  const possible = around.filter(
    ref => isWriter(ref) && !isExact(ref.name) && mayBeSame(ref.name, name),
  )

  const writes = placesOf(same.filter(isWriter))
  const mayBuild = placesOf(possible).filter(
    place => !writes.some(({ range }) => contains(range, place.range)),
  )
  const known = new Set([...writes, ...mayBuild].map(({ range }) => range.file.path))
  for (const path of users.filter(user => sources.has(user) && !known.has(user))) {
    const model = await reader.model(path)
    if (model) mayBuild.push(...indirectPlaces(model, name, block))
  }
  const names = placesOf(same.filter(ref => !isWriter(ref) && !isSelector(ref)))
  return { writes, mayBuild, names, styles: placesOf(same.filter(isSelector)) }
}
