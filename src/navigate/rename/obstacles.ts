// What speaks against a rename, before any edit is tried.
import { type ClassRef, isInStyle, parseWith, partsOf } from '../../classes/class-ref'
import { isIdAt } from '../../classes/no-class'
import { NAME as WORD } from '../../classes/text-classes'
import { isInstalled } from '../../project/sheets/sheet'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import { normalName } from '../../workspace/keys'
import { shown } from '../cursor'
import { placeOf, Refusal } from './refusal'
import { refsOf, type ScopeFile } from './scope'
import { newClassOf, renamed, type Subject } from './subject'

const NAME = /^[\p{L}\p{N}](?:[\p{L}\p{N}_-]*[\p{L}\p{N}])?$/u
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u

export function refuseInvalid(newName: string, { kind, names }: Subject): void {
  if (!NAME.test(newName)) {
    throw new Refusal(
      `"${newName}" is not a valid name. Use letters and digits, with "-" or "_" between them.`,
    )
  }
  const { element, modifier, modifierValue } = names.naming
  const delimiters = kind === 'element' || modifierValue === '-' ? [] : [modifierValue]
  const held = [element, modifier, ...delimiters].find(delimiter => newName.includes(delimiter))
  if (held)
    throw new Refusal(`"${newName}" holds the delimiter "${held}". Give the ${kind}'s name alone.`)
}

export function refuseTaken(subject: Subject, newName: string, files: ScopeFile[]): void {
  const refs = refsOf(files)
  const members = refs.filter(({ name }) => subject.has(name))
  const newClass = newClassOf(subject, newName)
  const newClasses = new Set(members.map(({ name }) => renamed(name, subject, newName)))
  const other = refs.find(ref => {
    const { name, form, end } = ref
    if (subject.has(name)) return false
    const owner = form === 'key' && subject.kind === 'modifier' ? name.slice(0, end) : name
    return newClasses.has(name) || owner === newClass || partsOf(ref).base === newClass
  })
  if (other)
    throw new Refusal(`"${newClass}" is taken: ${placeOf(other.range)} has "${shown(other.name)}".`)
}

/** `<div class="glide">` is for @glidejs/glide, unless the component has that name itself. */
function handsBlockToPackage({ model: { uses } }: ScopeFile, block: string): boolean {
  return uses.packageWords.has(block) && uses.block.name !== block
}

/** A package goes on writing and styling the old name. */
export function refuseForeign(subject: Subject, files: ScopeFile[], path: string): void {
  const { className, block } = subject
  const refs = refsOf(files)
  const installed = refs.find(
    ({ name, range }) => subject.has(name) && isInstalled(range.file.path, path),
  )
  if (installed) {
    throw new Refusal(
      `"${className}" is also in an installed package, at ${placeOf(installed.range)}.`,
    )
  }
  const importer = files.find(file => handsBlockToPackage(file, block))
  if (importer) {
    const place = placeOf(importer.model.file.range(0, 0))
    throw new Refusal(
      `${place} imports a package that is named like "${block}", so "${className}" may be that package's.`,
    )
  }
  const isWritten = refs.some(({ name, role, call }) => {
    return role !== 'styles' && (name === block || (!!call && name.startsWith(block)))
  })
  const hasComponent = files.some(({ model, servesBlock }) => servesBlock && model.component)
  if (isWritten || hasComponent) return
  throw new Refusal(
    `No file of the project writes the block "${block}", so "${className}" may be a package's or a server's.`,
  )
}

/** A file that we could not read in full, and that has the name in some spelling, may use it. */
export function refuseDoubts(subject: Subject, files: ScopeFile[]): void {
  const word = normalName(subject.className.slice(subject.start))
  for (const { doubts, refs, servesBlock } of files) {
    const hasBlock = servesBlock || refs.some(({ name }) => name.startsWith(subject.block))
    const doubt = doubts.find(({ range }) => normalName(range.file.text).includes(word))
    if (!doubt || !hasBlock) continue
    throw new Refusal(
      doubt.reason === 'syntax'
        ? `${placeOf(doubt.range)} does not parse, and may use "${subject.className}". Mend it first.`
        : `The block of ${placeOf(doubt.range)} is only known at run time, so it may give "${subject.className}".`,
    )
  }
}

/** Whether a partly known class may be one of the subject's, by more than a far-fetched reading. */
function mayGive(pattern: string, subject: Subject, classes: Set<string>): boolean {
  const { element, modifier } = subject.names.naming
  if (subject.kind === 'element') {
    const { base } = parseWith(pattern, subject.names)
    const reaches = base.includes(element) || base.startsWith(subject.block + UNKNOWN)
    return reaches && mightBe(base, subject.className)
  }
  const { base } = parseWith(subject.className, subject.names)
  const reaches = pattern.includes(modifier) || pattern.startsWith(base + UNKNOWN)
  // `card--${x}` is no modifier of `card__title`, nor is `card__${x}` one of anything.
  return reaches && [...classes].some(name => mightBe(pattern, name))
}

/** `{ open }` may give `card--open-…`, but that is its own modifier, whatever others are called. */
const isOtherKey = ({ form, name, end }: ClassRef): boolean =>
  (form === 'key' || form === 'value') && isExact(name.slice(0, end))

export function builtRefusal({ range, role }: ClassRef, { className }: Subject): Refusal {
  const how =
    role === 'styles' ? 'from a variable, a loop, a mixin or several pieces' : 'at run time'
  return new Refusal(
    `"${shown(className)}" may be built ${how} at ${placeOf(range)}, where it cannot be renamed.`,
  )
}

/** @param compiled The stylesheets whose CSS will show what their loops and mixins come to. */
export function refuseBuilt(subject: Subject, files: ScopeFile[], compiled: Set<string>): void {
  const members = refsOf(files).filter(({ name }) => isExact(name) && subject.has(name))
  const classes = new Set([subject.className, ...members.map(({ name }) => name)])
  const isSpelledOut = members.some(ref => !isInStyle(ref))
  for (const { refs, servesBlock, isHelper } of files) {
    const built = refs.find(ref => {
      const { name, range, call } = ref
      if (isExact(name) || subject.has(name) || isOtherKey(ref)) return false
      if (isInStyle(ref) && compiled.has(range.file.path)) return false
      // `${a}--${b}` is in every kit of mixins, and in a helper it is as often an id.
      const isBlank = !LETTER_OR_DIGIT.test(name)
      if (isBlank && (isInStyle(ref) || (isHelper && isSpelledOut && !call))) return false
      return (servesBlock || !name.startsWith(UNKNOWN)) && mayGive(name, subject, classes)
    })
    if (built) throw builtRefusal(built, subject)
  }
}

/** `[class*=__title]` would stop matching. */
export function refuseFragments(subject: Subject, newName: string, files: ScopeFile[]): void {
  const { className } = subject
  const newClass = newClassOf(subject, newName)
  const fragment = refsOf(files).find(
    ({ form, name }) =>
      form === 'fragment' &&
      !subject.has(name) &&
      className.includes(name) !== newClass.includes(name),
  )
  if (!fragment) return
  throw new Refusal(
    `The selector at ${placeOf(fragment.range)} looks for "${fragment.name}", so it would match other elements after the rename.`,
  )
}

/** Where `card__title` is also an id, nothing tells which of the two a script's string means. */
export function refuseAlsoIds(subject: Subject, files: ScopeFile[]): void {
  for (const { name, range, isLoose } of refsOf(files)) {
    if (!isLoose || !subject.has(name)) continue
    for (const { file } of files.map(({ model }) => model)) {
      const id = [...file.text.matchAll(WORD)].find(
        ({ 0: word, index }) => word === name && isIdAt(file.text, index),
      )
      if (!id) continue
      throw new Refusal(
        `"${name}" is also an id or a key at ${placeOf(file.range(id.index, id.index))}, and ` +
          `the string at ${placeOf(range)} may mean either.`,
      )
    }
  }
}
