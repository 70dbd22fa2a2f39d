// The places that may stand for a class in a way that a rename cannot follow.
import { type ClassRef, isInStyle } from '../../classes/class-ref'
import { isTransition } from '../../classes/element-classes'
import { partsIn } from '../../classes/text-classes'
import { propOf } from '../../component/template/template'
import { applyEdits, type Edit } from '../../source/problem'
import { type Range, SourceFile, textOf } from '../../source/source-file'
import { escapeRegExp } from '../../source/text'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import type { Reader } from '../reader'
import { unlistedDataFiles } from './imported-data'
import { placeOf, Refusal } from './refusal'
import { refsOf, type ScopeFile } from './scope'
import type { Subject } from './subject'

/** What follows a key in JSON or YAML, unless it switches a class on, as in `"card--on": true`. */
const AFTER_KEY = /^["']?\s*:(?!\s*(?:true|false)\b)/
/** A class in Tailwind's brackets, where `_` is a space and `\_` an underscore. */
const CLASS_IN_BRACKETS = /\.(?<=\[[^\s\]]{0,200}\.)((?:\\+_|[\p{L}\p{N}-])+)(?=[^\s]{0,200}\])/gu
/** Vue uses these itself, or sets them on the child's root. `v-bind` and `v-model` pass props. */
const NOT_A_PROP = /^(?:(?:class|ref|key|slot|is)$|v-(?!bind$|model)|@|#)/
/** The group is the `u0022` of `\u0022`, or the `x22` of `\x22`. */
const ESCAPE = /\\(?:(u[\da-fA-F]{4}|x[\da-fA-F]{2})|[bfnrt])/g
const IN_DATA = 'in data, where we cannot tell whether it is a class'
const BACKSLASHES = /\\+/g
const STARTS_WITH_LETTER = /^\p{L}/u

const wholeOf = (file: SourceFile): Range => file.range(0, file.text.length)

const holds = (outer: Range, inner: Range): boolean =>
  outer.file.path === inner.file.path && outer.start <= inner.start && inner.end <= outer.end

/** Decodes `\u0022` and blanks `\n`. Each word is padded, so that the lines keep their offsets. */
function unescaped(text: string): string {
  const decode = (_: string, code?: string): string =>
    code ? String.fromCharCode(parseInt(code.slice(1), 16)) : ' '
  return text.replace(/\S+/g, word => word.replace(ESCAPE, decode).padEnd(word.length))
}

/** Code may use any value in JSON, YAML or a custom section as a class, whatever its key is. */
function placesInData({ file, start, end }: Range, subject: Subject): Range[] {
  const text = unescaped(file.text.slice(start, end))
  return partsIn(text, subject.names.naming)
    .filter(word => subject.has(word.name) && !AFTER_KEY.test(text.slice(word.end, word.end + 20)))
    .map(word => file.range(start + word.start, start + word.end))
}

function placesInBrackets(file: SourceFile, subject: Subject): Range[] {
  return [...file.text.matchAll(CLASS_IN_BRACKETS)]
    .filter(([, written]) => subject.has(written.replace(BACKSLASHES, '')))
    .map(({ index }) => file.range(index, index))
}

/** `{ '.card': { '&__title': {} } }`, as in a Tailwind plugin. */
function placesInStyleObjects(file: SourceFile, subject: Subject): Range[] {
  if (!file.text.includes(`.${subject.block}`)) return []
  const suffix = subject.names.naming[subject.kind] + subject.className.slice(subject.start)
  const keys = new RegExp(`["']&${escapeRegExp(suffix)}(?![\\p{L}\\p{N}])`, 'gu')
  return [...file.text.matchAll(keys)].map(({ index }) => file.range(index, index))
}

/** The file with spaces in place of the names that the rename edits. */
function withoutEdited(file: SourceFile, edits: Edit[]): SourceFile {
  const blanks = edits
    .filter(({ range }) => range.file.path === file.path)
    .map(({ range }) => ({ range, text: ' '.repeat(range.end - range.start) }))
  return new SourceFile(file.path, applyEdits(file.text, blanks))
}

function refuseAt([place]: Range[], { className }: Subject, where: string): void {
  if (!place) return
  throw new Refusal(
    `"${className}" also stands at ${placeOf(place)}, ${where}. Change it there first.`,
  )
}

export function refuseUnedited(
  subject: Subject,
  files: ScopeFile[],
  edits: Edit[],
  reader: Reader,
): void {
  for (const file of unlistedDataFiles(reader)) {
    refuseAt(placesInData(wholeOf(withoutEdited(file, edits)), subject), subject, IN_DATA)
  }
  for (const { model } of files) {
    const file = withoutEdited(model.file, edits)
    const data = model.kind === 'data' ? [wholeOf(file)] : (model.component?.customSections ?? [])
    for (const { start, end } of data) {
      refuseAt(placesInData(file.range(start, end), subject), subject, IN_DATA)
    }
    refuseAt(placesInBrackets(file, subject), subject, 'in the brackets of a utility class')
    if (model.kind !== 'script') continue
    refuseAt(placesInStyleObjects(file, subject), subject, 'as a nested selector in a script')
  }
}

/** A name that a template hands to a child, which may add to it: `base="card__grip"`. */
function namesGivenToChildren({ model, refs }: ScopeFile): Pick<ClassRef, 'name' | 'range'>[] {
  const elements = model.component?.template.elements ?? []
  // What a transition adds to its name is known, and has references of its own.
  const children = elements.filter(
    element => element.tag === 'slot' || (element.isComponent && !isTransition(element)),
  )
  return children
    .flatMap(({ attributes }) => attributes)
    .filter(attribute => !NOT_A_PROP.test(propOf(attribute)))
    .flatMap(({ valueRange: range }) => {
      if (!range) return []
      const inValue = refs.filter(ref => holds(range, ref.range))
      return [{ name: textOf(range), range }, ...inValue]
    })
}

/** `card__grip-tl` for `card__grip`. `card__grips` is another word. */
const continues = (longer: string, start: string): boolean =>
  longer.length > start.length &&
  longer.startsWith(start) &&
  !STARTS_WITH_LETTER.test(longer.slice(start.length))

/** Refuses where only one of a name that is handed on, and a longer class, would be renamed. */
export function refuseContinued(subject: Subject, files: ScopeFile[]): void {
  const refs = refsOf(files)
  const styled = refs.filter(ref => isInStyle(ref) && isExact(ref.name))
  const written = refs.filter(ref => !isInStyle(ref))
  // A file of the project may add the rest to a name that it is given, or else a package must.
  const mayBeContinued = (name: string): boolean =>
    written.some(other => other.name.startsWith(UNKNOWN) && mightBe(other.name, name)) ||
    !written.some(other => mightBe(other.name, name))

  const inScripts = written.filter(({ isLoose }) => isLoose)
  for (const given of [...files.flatMap(namesGivenToChildren), ...inScripts]) {
    if (!given.name.startsWith(subject.block)) continue
    const isRenamedProp = subject.has(given.name) && !inScripts.includes(given as ClassRef)
    const longer = styled.find(
      ({ name }) =>
        continues(name, given.name) &&
        subject.has(name) !== subject.has(given.name) &&
        (isRenamedProp || mayBeContinued(name)),
    )
    if (!longer) continue
    throw new Refusal(
      `"${given.name}" is handed on at ${placeOf(given.range)}, so other code may make ` +
        `"${longer.name}" of it, which is styled at ${placeOf(longer.range)}. ` +
        'The rename would change only one of the two.',
    )
  }
}
