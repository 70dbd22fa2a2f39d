// The reasons to refuse a rename that are known before any edit is made.
import { isInStyle, parseWith, partsOf, type ClassRef } from '../../classes/class-ref'
import { isIdAt } from '../../classes/no-class'
import { NAME as WORD } from '../../classes/text-classes'
import { librariesOf } from '../../project/libraries'
import { isInstalled } from '../../project/sheets/sheet'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import { normalName } from '../../workspace/keys'
import { shown } from '../cursor'
import { builtRefusal, placeOf, Refusal } from './refusal'
import { usesBlock, type RenameContext } from './related-files'
import { oldNameOf, renamed, type RenameTarget } from './target'

const NAME = /^[\p{L}\p{N}](?:[\p{L}\p{N}_-]*[\p{L}\p{N}])?$/u
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u

export function refuseInvalid(newName: string, target: RenameTarget): void {
  const { kind, names } = target
  if (!NAME.test(newName)) {
    throw new Refusal(
      `"${newName}" is not a valid name. Use letters and digits, with "-" or "_" between them.`,
    )
  }
  const { element, modifier, modifierValue } = names.naming
  const delimiters = kind === 'modifier' && modifierValue !== '-' ? [modifierValue] : []
  const held = [element, modifier, ...delimiters].find(
    delimiter => newName.includes(delimiter) && !oldNameOf(target).includes(delimiter),
  )
  if (!held) return
  throw new Refusal(`"${newName}" holds the delimiter "${held}". Give the ${kind}'s name alone.`)
}

/** The new class exists already, or a selector like `[class*=__title]` would match differently. */
export function refuseConflicts({ target, refs }: RenameContext, newName: string): void {
  const newClass = renamed(target.className, target, newName)
  const members = refs.filter(({ name }) => target.has(name))
  const newClasses = new Set(members.map(({ name }) => renamed(name, target, newName)))
  for (const ref of refs.filter(({ name }) => !target.has(name))) {
    const { name, form, end, range } = ref
    const withoutValue = form === 'key' && target.kind === 'modifier' ? name.slice(0, end) : name
    if (newClasses.has(name) || withoutValue === newClass || partsOf(ref).base === newClass) {
      throw new Refusal(`"${newClass}" is taken: ${placeOf(range)} has "${shown(name)}".`)
    }
    if (form === 'fragment' && target.className.includes(name) !== newClass.includes(name)) {
      throw new Refusal(
        `The selector at ${placeOf(range)} looks for "${name}", so it would match other elements after the rename.`,
      )
    }
  }
}

/** Another block of the project or of a library has the name. */
export async function refuseTakenBlock(
  { reader, target }: RenameContext,
  start: ClassRef,
  newBlock: string,
): Promise<void> {
  const names = { ...target.names, block: newBlock }
  const asked = { ...start, name: newBlock, names }
  const uses = await reader.usesIn(reader.filesUsing(asked))
  const { refs: styled } = await reader.stylesIn(reader.filesStyling(asked))
  const taken = [...uses, ...styled].find(({ name }) => parseWith(name, names).block === newBlock)
  if (taken)
    throw new Refusal(`"${newBlock}" is taken: ${placeOf(taken.range)} has "${shown(taken.name)}".`)

  const libraries = librariesOf(reader.files, start.range.file.path, names.naming)
  const ofLibrary = [target.block, newBlock].find(block => libraries.classesOf(block).length)
  if (ofLibrary) throw new Refusal(`An installed package has the block "${ofLibrary}" too.`)
}

/** A package would still write and style the old class. `path` is where the rename starts. */
export function refuseForeign({ target, files, refs }: RenameContext, path: string): void {
  const { className, block } = target
  const installed = refs.find(ref => target.has(ref.name) && isInstalled(ref.range.file.path, path))
  if (installed) {
    const place = placeOf(installed.range)
    throw new Refusal(`"${className}" is also in an installed package, at ${place}.`)
  }
  for (const { file, uses } of files.map(({ model }) => model)) {
    // `<div class="glide">` is for @glidejs/glide, unless the component itself is named Glide.
    if (!uses.packageWords.has(block) || uses.block.name === block) continue
    throw new Refusal(
      `${placeOf({ file, start: 0 })} imports a package that is named like "${block}", so "${className}" may be that package's.`,
    )
  }
  const writesBlock = ({ name, role, call }: ClassRef): boolean =>
    role !== 'styles' && (name === block || (!!call && name.startsWith(block)))
  if (refs.some(writesBlock) || files.some(file => file.servesBlock && file.model.component)) return
  throw new Refusal(
    `No file of the project writes the block "${block}", so "${className}" may be a package's or a server's. ` +
      `If the block is yours, first give its outer tag the class "${block}".`,
  )
}

/** If we could not read all of a file, and its text has the old name, it may use the class. */
export function refuseDoubts({ target, files }: RenameContext): void {
  // A file may have a block by its name alone.
  const word = target.kind === 'block' ? '' : normalName(oldNameOf(target))
  for (const { doubts } of files.filter(file => usesBlock(file, target))) {
    const doubt = doubts.find(({ range }) => normalName(range.file.text).includes(word))
    if (!doubt) continue
    throw new Refusal(
      doubt.reason === 'syntax'
        ? `${placeOf(doubt.range)} does not parse, and may use "${target.className}". Mend it first.`
        : `The block of ${placeOf(doubt.range)} is only known at run time, so it may give "${target.className}".`,
    )
  }
}

/** Whether a partly unknown class, such as `card__…`, is likely to give a class of the target. */
function mayGive(pattern: string, target: RenameTarget, classes: Set<string>): boolean {
  const { element, modifier } = target.names.naming
  if (target.kind === 'block') return [...classes].some(name => mightBe(pattern, name))
  if (target.kind === 'element') {
    const { base } = parseWith(pattern, target.names)
    const isElement = base.includes(element) || base.startsWith(target.block + UNKNOWN)
    return isElement && mightBe(base, target.className)
  }
  const { base } = parseWith(target.className, target.names)
  // Assume that the `x` of `card__${x}` is only an element, and has no `--open` in it.
  const isModifier = pattern.includes(modifier) || pattern.startsWith(base + UNKNOWN)
  return isModifier && [...classes].some(name => mightBe(pattern, name))
}

/** `{ open }` may give `card--open-…`, but its key is written out, so it is not a built name. */
const hasKnownKey = ({ form, name, end }: ClassRef): boolean =>
  (form === 'key' || form === 'value') && isExact(name.slice(0, end))

/** @param compiled These stylesheets are skipped, because their compiled CSS is compared later. */
export function refuseBuilt({ target, files, refs }: RenameContext, compiled: string[]): void {
  const members = refs.filter(({ name }) => isExact(name) && target.has(name))
  const classes = new Set([target.className, ...members.map(({ name }) => name)])
  const isSpelledOut = members.some(ref => !isInStyle(ref))
  for (const file of files) {
    for (const ref of file.refs) {
      const { name, range, call } = ref
      if (
        isExact(name) ||
        target.has(name) ||
        (hasKnownKey(ref) && target.kind !== 'value' && target.kind !== 'block')
      )
        continue
      if (isInStyle(ref) && compiled.includes(range.file.path)) continue
      // Every library of Sass mixins has `#{$a}--#{$b}`. In a composable, that is often an id.
      const isAllUnknown = !LETTER_OR_DIGIT.test(name)
      if (isAllUnknown && (isInStyle(ref) || (file.isHelper && isSpelledOut && !call))) continue
      const mayHaveBlock = file.servesBlock || !name.startsWith(UNKNOWN)
      if (mayHaveBlock && mayGive(name, target, classes)) throw builtRefusal(ref, target)
    }
  }
}

/** If `card__title` is also an id, the string `'card__title'` in a script may mean either. */
export function refuseAlsoIds({ target, files, refs }: RenameContext): void {
  for (const { name, range } of refs.filter(ref => ref.isLoose && target.has(ref.name))) {
    for (const { file } of files.map(({ model }) => model)) {
      for (const { 0: word, index: start } of file.text.matchAll(WORD)) {
        if (word !== name || !isIdAt(file.text, start)) continue
        throw new Refusal(
          `"${name}" is also an id or a key at ${placeOf({ file, start })}, and the string at ${placeOf(range)} may mean either.`,
        )
      }
    }
  }
}
