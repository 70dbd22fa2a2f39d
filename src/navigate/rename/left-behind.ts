// The places that may stand for a class in a way that a rename cannot follow.
import { type ClassRef, isInStyle } from '../../classes/class-ref'
import { isTransition } from '../../classes/element-classes'
import { refsInText } from '../../classes/text-classes'
import { propOf } from '../../component/template/template'
import type { Edit } from '../../source/problem'
import { type Range, textOf } from '../../source/source-file'
import { escapeRegExp } from '../../source/text'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import { placeOf, Refusal } from './refusal'
import { refsOf, type ScopeFile } from './scope'
import type { Subject } from './subject'

/** What follows a key in JSON or YAML, unless it switches a class on, as in `"card--on": true`. */
const AFTER_KEY = /^["']?\s*:(?!\s*(?:true|false)\b)/
/** A class in Tailwind's brackets, where `_` is a space and `\_` an underscore. */
const CLASS_IN_BRACKETS = /\.(?<=\[[^\s\]]{0,200}\.)((?:\\+_|[\p{L}\p{N}-])+)(?=[^\s]{0,200}\])/gu
/** Vue uses these itself, or sets them on the child's root. `v-bind` and `v-model` pass props. */
const NOT_A_PROP = /^(?:(?:class|ref|key|slot|is)$|v-(?!bind$|model)|@|#)/
const BACKSLASHES = /\\+/g
const STARTS_WITH_LETTER = /^\p{L}/u

const holds = (outer: Range, inner: Range): boolean =>
  outer.file.path === inner.file.path && outer.start <= inner.start && inner.end <= outer.end

const isEdited = (place: Range, edits: Edit[]): boolean =>
  edits.some(({ range }) => holds(place, range))

/** Code may take a value of JSON, of YAML or of a custom section for a class, under any key. */
function placesInData({ model }: ScopeFile, subject: Subject): Range[] {
  const { file, kind, component } = model
  const data = kind === 'data' ? [file.range(0, file.text.length)] : component?.customSections
  return (data ?? [])
    .flatMap(range => refsInText(range, subject.names))
    .filter(({ name }) => subject.has(name))
    .map(({ range }) => range)
    .filter(({ end }) => !AFTER_KEY.test(file.text.slice(end, end + 20)))
}

function placesInBrackets({ model: { file } }: ScopeFile, subject: Subject): Range[] {
  return [...file.text.matchAll(CLASS_IN_BRACKETS)]
    .filter(([, written]) => subject.has(written.replace(BACKSLASHES, '')))
    .map(({ 0: selector, index }) => file.range(index, index + selector.length))
}

/** `{ '.card': { '&__title': {} } }`, as in a plugin of Tailwind. */
function placesInStyleObjects({ model: { file, kind } }: ScopeFile, subject: Subject): Range[] {
  const hasBlock = kind === 'script' && file.text.includes(`.${subject.block}`)
  const ownPart = subject.className.slice(subject.start)
  const { element, modifier } = subject.names.naming
  const suffix = (subject.kind === 'element' ? element : modifier) + ownPart
  const keys = new RegExp(`["']&${escapeRegExp(suffix)}(?![\\p{L}\\p{N}])`, 'gu')
  return [...(hasBlock ? file.text.matchAll(keys) : [])].map(({ 0: key, index }) =>
    file.range(index, index + key.length),
  )
}

export function refuseUnedited(subject: Subject, files: ScopeFile[], edits: Edit[]): void {
  const kinds = [
    [placesInData, 'in data, where we cannot tell whether it is a class'],
    [placesInBrackets, 'in the brackets of a utility class'],
    [placesInStyleObjects, 'as a nested selector in a script'],
  ] as const
  for (const [placesIn, where] of kinds) {
    const places = files.flatMap(file => placesIn(file, subject))
    const left = places.find(place => !isEdited(place, edits))
    if (!left) continue
    throw new Refusal(
      `"${subject.className}" also stands at ${placeOf(left)}, ${where}. Change it there first.`,
    )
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
