// Adds a directive to a tag, and removes the classes that it replaces.
import type { Attribute, Element, Template } from '../component/template/template'
import type { Edit } from '../source/problem'
import { textOf, type Range } from '../source/source-file'
import { leavesOf } from './pieces'
import type { ElementPlan } from './plan-element'
import { isGone, withoutPieces } from './remove-pieces'

/** Pug's `p.card#top`, where each part may be missing. */
const PUG_HEAD = /(?:\w(?:[-:\w]*\w)?)?(?:[.#][\w-]+)*/y
/**
 * Pug reads such a name as part of the previous attribute's value, unless a comma comes between.
 */
const CONTINUES_VALUE = /^[[(.]/

/** What eslint-plugin-vue's `vue/attributes-order` wants before a custom directive. */
const COMES_BEFORE_DIRECTIVES =
  /^(?:(?:v-bind:|:)?(?:is|id|ref|key|slot|slot-scope)$|#|v-(?!(?:bind|on|html|text)\b))/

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

/** In HTML, the first attribute that a directive should stand before. */
function anchorOf(
  { syntax }: Element,
  listed: Attribute[],
  touched: Attribute[],
): Attribute | undefined {
  if (syntax === 'html') return listed.find(({ name }) => !COMES_BEFORE_DIRECTIVES.test(name))
  return touched.find(attribute => !isShorthand(attribute)) ?? listed[0]
}

/** A tag's new attributes, each on a line of its own. */
function onOwnLines(element: Element, attributes: string[]): Edit {
  const { file, start } = element.range
  const [indent] = /^[ \t]*/.exec(file.text.slice(file.text.lastIndexOf('\n', start) + 1))!
  const lineBreak = (/\r?\n/.exec(file.text)?.[0] ?? '\n') + indent
  const step = indent.startsWith('\t') ? '\t' : '  '
  const { end } = element.attributes[0].range
  const [spaces] = /^ */.exec(file.text.slice(end, end + 10))!
  const text = attributes.map(attribute => lineBreak + step + attribute).join('') + lineBreak
  return { range: file.range(start + `<${element.tag}`.length, end + spaces.length), text }
}

/** Whether the template never has two attributes on a line, as `vue/max-attributes-per-line` asks. */
export function hasOneAttributePerLine({ elements }: Template): boolean {
  const lineOf = ({ range }: Attribute): number => range.file.position(range.start).line
  const withSeveral = elements.filter(({ attributes }) => attributes.length > 1)
  const isSpread = ({ attributes, syntax }: Element): boolean =>
    syntax === 'html' && new Set(attributes.map(lineOf)).size === attributes.length
  return withSeveral.length > 0 && withSeveral.every(isSpread)
}

/** @param onePerLine Put each attribute on a line of its own, as the rest of the template does. */
export function editTag(
  { element, attributes, taken }: ElementPlan,
  directives: string[],
  onePerLine: boolean,
): Edit[] {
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

  const listed = element.attributes.filter(attribute => !isShorthand(attribute))
  const anchor = anchorOf(
    element,
    listed,
    touched.map(({ attribute }) => attribute),
  )
  const isOnTagsLine = listed.length === 1 && gapBefore(listed[0].range) === ' '
  if (onePerLine && isOnTagsLine && directives.length - emptied.length > 0) {
    const own = emptied.length ? [] : [editedText(listed[0].range, edits)]
    return [onOwnLines(element, anchor ? [...directives, ...own] : [...own, ...directives])]
  }

  const neighbour = anchor ?? listed.at(-1)
  const separator = neighbour ? separatorAt(neighbour, listed, element) : ' '
  const text = directives.join(separator)
  if (!anchor && element.syntax === 'pug') {
    edits.push(inParentheses(element, text))
  } else if (!anchor) {
    edits.push(insertion(element.range, neighbour!.range.end, separator + text))
  } else if (emptied.includes(anchor)) {
    edits.push({ range: trimmed(anchor), text })
  } else {
    edits.push(insertion(anchor.range, anchor.range.start, text + separator))
  }

  edits.push(...emptied.filter(attribute => attribute !== anchor).map(removal))
  return element.syntax === 'pug' ? [...impliedTag(element, emptied), ...edits] : edits
}

/** The text of a range, after one edit inside it or none. */
function editedText({ file, start, end }: Range, [edit]: Edit[]): string {
  if (!edit) return file.text.slice(start, end)
  return file.text.slice(start, edit.range.start) + edit.text + file.text.slice(edit.range.end, end)
}
