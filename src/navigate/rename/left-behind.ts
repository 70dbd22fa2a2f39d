// Finds the uses of a class that a rename cannot edit safely.
import { isInStyle, type ClassRef } from '../../classes/class-ref'
import { isTransition } from '../../classes/element-classes'
import { partsIn } from '../../classes/text-classes'
import { propOf } from '../../component/template/template'
import { applyEdits, type Edit } from '../../source/problem'
import { contains, textOf, type SourceFile } from '../../source/source-file'
import { escapeRegExp } from '../../source/text'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import { unlistedDataFiles } from './imported-data'
import { placeOf, Refusal } from './refusal'
import type { RelatedFile, RenameContext } from './related-files'
import { oldNameOf, type RenameTarget } from './target'

/** The colon after a key in JSON or YAML. In `"card--on": true`, the key may be a class. */
const AFTER_KEY = /^["']?\s*:(?!\s*(?:true|false)\b)/
/** A class in Tailwind's brackets, where `_` is a space and `\_` an underscore. */
const CLASS_IN_BRACKETS = /\.(?<=\[[^\s\]]{0,200}\.)((?:\\+_|[\p{L}\p{N}-])+)(?=[^\s]{0,200}\])/gu
/** Vue uses these itself, or sets them on the child's root. `v-bind` and `v-model` pass props. */
const NOT_A_PROP = /^(?:(?:class|ref|key|slot|is)$|v-(?!bind$|model)|@|#)/
/** The group is the `u0022` of `\u0022`, or the `x22` of `\x22`. */
const ESCAPE = /\\(?:(u[\da-fA-F]{4}|x[\da-fA-F]{2})|[bfnrt])/g
const STARTS_WITH_LETTER = /^\p{L}/u

/** Decodes `\u0022` and blanks `\n`. Each word is padded, so that the lines keep their offsets. */
function unescaped(text: string): string {
  const decode = (_: string, code?: string): string =>
    code ? String.fromCharCode(parseInt(code.slice(1), 16)) : ' '
  return text.replace(/\S+/g, word => word.replace(ESCAPE, decode).padEnd(word.length))
}

/** Code may use any value in JSON, YAML or a custom section as a class, whatever its key is. */
function findInData(data: string, target: RenameTarget): number | undefined {
  const text = unescaped(data)
  const isKey = (end: number): boolean => AFTER_KEY.test(text.slice(end, end + 20))
  const words = partsIn(text, target.names.naming)
  return words.find(({ name, end }) => target.has(name) && !isKey(end))?.start
}

function findInBrackets(text: string, target: RenameTarget): number | undefined {
  const matches = [...text.matchAll(CLASS_IN_BRACKETS)]
  return matches.find(([, written]) => target.has(written.replaceAll('\\', '')))?.index
}

/** `{ '.card': { '&__title': {} } }`, as in a Tailwind plugin. */
function findInStyleObject(script: string, target: RenameTarget): number | undefined {
  const { kind, block, names } = target
  if (kind === 'block' || !script.includes(`.${block}`)) return undefined
  const delimiter = names.naming[kind === 'value' ? 'modifierValue' : kind]
  const suffix = escapeRegExp(delimiter + oldNameOf(target))
  return new RegExp(`["']&${suffix}(?![\\p{L}\\p{N}])`, 'u').exec(script)?.index
}

const FINDERS = {
  data: [findInData, 'in data, where we cannot tell whether it is a class'],
  brackets: [findInBrackets, 'in the brackets of a utility class'],
  script: [findInStyleObject, 'as a nested selector in a script'],
} as const

export function refuseUnedited({ target, files, reader }: RenameContext, edits: Edit[]): void {
  // The names that the rename edits are replaced with spaces, so that they are not found.
  const blanks = edits.map(({ range }) => ({ range, text: ' '.repeat(range.end - range.start) }))
  function search(kind: keyof typeof FINDERS, file: SourceFile, from = 0, to = Infinity): void {
    const [find, where] = FINDERS[kind]
    const own = blanks.filter(({ range }) => range.file.path === file.path)
    const offset = find(applyEdits(file.text, own).slice(from, to), target)
    if (offset === undefined) return
    const place = placeOf({ file, start: from + offset })
    throw new Refusal(
      `"${target.className}" also stands at ${place}, ${where}. Change it there first.`,
    )
  }

  for (const file of unlistedDataFiles(reader)) search('data', file)
  for (const { file, kind, component } of files.map(({ model }) => model)) {
    if (kind === 'data' || kind === 'script') search(kind, file)
    for (const { start, end } of component?.customSections ?? []) search('data', file, start, end)
    search('brackets', file)
  }
}

/** The values of props, such as `base="card__grip"`. The child may append `-left` to them. */
function namesGivenToChildren({ model, refs }: RelatedFile): Pick<ClassRef, 'name' | 'range'>[] {
  const elements = model.component?.template.elements ?? []
  // The classes of a `<Transition>`, such as `fade-enter`, are already among the references.
  const children = elements.filter(
    element => element.tag === 'slot' || (element.isComponent && !isTransition(element)),
  )
  return children
    .flatMap(({ attributes }) => attributes)
    .filter(attribute => !NOT_A_PROP.test(propOf(attribute)))
    .flatMap(({ valueRange: range }) => {
      if (!range) return []
      const inValue = refs.filter(ref => contains(range, ref.range))
      return [{ name: textOf(range), range }, ...inValue]
    })
}

/** `card__grip-tl` continues `card__grip`, but `card__grips` does not. */
const continues = (longer: string, start: string): boolean =>
  longer.length > start.length &&
  longer.startsWith(start) &&
  !STARTS_WITH_LETTER.test(longer.slice(start.length))

/** If a child makes `card__grip-tl` from `card__grip`, neither class can be renamed alone. */
export function refuseContinued({ target, files, refs }: RenameContext): void {
  const styled = refs.filter(ref => isInStyle(ref) && isExact(ref.name))
  const written = refs.filter(ref => !isInStyle(ref))
  // Either a file builds the class, as `${base}-tl` does, or none writes it, so a package may.
  const mayBeContinued = (name: string): boolean =>
    written.some(other => other.name.startsWith(UNKNOWN) && mightBe(other.name, name)) ||
    !written.some(other => mightBe(other.name, name))

  const inScripts = written.filter(({ isLoose }) => isLoose)
  for (const given of [...files.flatMap(namesGivenToChildren), ...inScripts]) {
    if (!given.name.startsWith(target.block)) continue
    const isRenamedProp = target.has(given.name) && !inScripts.includes(given as ClassRef)
    const longer = styled.find(
      ({ name }) =>
        continues(name, given.name) &&
        target.has(name) !== target.has(given.name) &&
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
