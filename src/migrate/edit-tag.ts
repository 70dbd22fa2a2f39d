// Adds a directive to a tag, and removes the classes that it replaces.
import type { Attribute, Element } from '../component/template/template'
import type { Edit } from '../source/problem'
import { type Range, textOf } from '../source/source-file'
import { leavesOf } from './pieces'
import type { ElementPlan } from './plan-element'
import { isGone, withoutPieces } from './remove-pieces'

/** Pug's `p.card#top`, where each part may be missing. */
const PUG_HEAD = /(?:\w(?:[-:\w]*\w)?)?(?:[.#][\w-]+)*/y
/**
 * Pug reads such a name as part of the previous attribute's value, unless a comma comes between.
 */
const CONTINUES_VALUE = /^[[(.]/

/** Pug's `.card`, as opposed to an attribute in the parentheses. */
const isShorthand = (attribute: Attribute): boolean =>
  attribute.name === 'class' && textOf(attribute.range).startsWith('.')

/** In Pug, an attribute's range may include the spaces after it. */
function trimmed({ range }: Attribute): Range {
  return { ...range, end: range.start + textOf(range).trimEnd().length }
}

/** The spaces, and in Pug the comma, before an offset. */
function gapBefore({ file, start }: Range): string {
  let from = start
  while (/[\s,]/.test(file.text[from - 1])) from--
  return file.text.slice(from, start)
}

/** The text to put between the directive and an attribute. It copies the tag's own layout. */
function separatorAt(attribute: Attribute, listed: Attribute[], { syntax }: Element): string {
  const afterFirst = attribute === listed[0] && listed[1] && gapBefore(listed[1].range)
  const gap = afterFirst || gapBefore(attribute.range) || ' '
  const needsComma = syntax === 'pug' && CONTINUES_VALUE.test(attribute.name) && !gap.includes(',')
  return needsComma ? `,${gap}` : gap
}

const insertion = ({ file }: Range, offset: number, text: string): Edit => ({
  range: file.range(offset, offset),
  text,
})

function removal(attribute: Attribute): Edit {
  const range = trimmed(attribute)
  const gap = isShorthand(attribute) ? '' : gapBefore(range)
  return { range: { ...range, start: range.start - gap.length }, text: '' }
}

function headOf({ range }: Element): string {
  PUG_HEAD.lastIndex = range.start
  return PUG_HEAD.exec(range.file.text)![0]
}

/** Pug's `.card` implies a `div`. If the class is removed, the `div` must be written out. */
function impliedTag(element: Element, removed: Attribute[]): Edit[] {
  const head = headOf(element)
  const inHead = removed.filter(({ range }) => range.start < element.range.start + head.length)
  const isLeftEmpty = inHead.map(({ range }) => textOf(range)).join('') === head
  return isLeftEmpty ? [insertion(element.range, element.range.start, 'div')] : []
}

/** Adds the directive to a Pug tag that has no attributes in parentheses. */
function inParentheses(element: Element, directive: string): Edit {
  const { range } = element
  const offset = range.start + headOf(element).length
  const hasEmptyPair = range.file.text[offset] === '('
  return hasEmptyPair
    ? insertion(range, offset + 1, directive)
    : insertion(range, offset, `(${directive})`)
}

export function editTag({ element, attributes, taken }: ElementPlan, directive: string): Edit[] {
  const touched = attributes.filter(({ root }) => leavesOf(root).some(piece => taken.has(piece)))
  const emptied = touched
    .filter(({ root }) => isGone(root, taken))
    .map(({ attribute }) => attribute)
  const edits: Edit[] = touched
    .filter(({ attribute }) => !emptied.includes(attribute))
    .map(({ attribute, root }) => ({
      range: attribute.valueRange!,
      text: withoutPieces(attribute.value!, root, taken),
    }))

  // The directive goes where the first of its classes was, or else first among Pug's attributes.
  const listed = element.attributes.filter(attribute => !isShorthand(attribute))
  const anchor = touched.find(({ attribute }) => !isShorthand(attribute))?.attribute ?? listed[0]
  if (!anchor) {
    edits.push(inParentheses(element, directive))
  } else if (emptied.includes(anchor)) {
    edits.push({ range: trimmed(anchor), text: directive })
  } else {
    edits.push(
      insertion(anchor.range, anchor.range.start, directive + separatorAt(anchor, listed, element)),
    )
  }
  edits.push(...emptied.filter(attribute => attribute !== anchor).map(removal))
  return element.syntax === 'pug' ? [...impliedTag(element, emptied), ...edits] : edits
}
