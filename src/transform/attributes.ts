import type { MagicString } from 'magic-string'
import { parseExpression } from '../component/script/parse'
import type { Directive } from '../component/template/directive'
import {
  type Attribute,
  type Element,
  findAttribute,
  findBinding,
} from '../component/template/template'
import { type Range, textOf } from '../source/source-file'
import { argument, type GeneratedCode, quote } from './code'
import { expandFilters } from './filters'
import { endPugValue, mendPugGap } from './pug-commas'
import { breaksIn, replaceAttribute } from './replace-attribute'

/** What HTML, Pug or Vue may take for syntax in the value of a plain attribute. */
const UNSAFE_IN_ATTRIBUTE = /["'`\\&<>{}\r\n]/
const ONE_LOWERCASE_WORD = /^\s*[a-z]+\s*$/
const ENDS_ATTRIBUTE = /[\s>/]/

/** Replaces a directive with a `:class` binding, or adds the code to the element's own. */
export function writeBinding(
  output: MagicString,
  directive: Directive,
  code: GeneratedCode,
  typescript: boolean,
): void {
  const { element, attribute } = directive
  const { syntax } = element
  removeEmptyClass(output, element)
  const existing = findBinding(element, 'class')
  if (!existing) {
    replaceAttribute(output, attribute, syntax, { before: ':class="', code, after: '"' })
    if (syntax === 'pug') endPugValue(output, attribute)
    return
  }

  // Each attribute becomes one half of `:class="[own, ours]"`, and ours moves behind the other.
  const own = existingCode(existing, typescript)
  replaceAttribute(output, existing, syntax, { before: ':class="[', code: own, after: ', ' })
  replaceAttribute(output, attribute, syntax, { before: '', code, after: ']"' })
  const { start, end } = attribute.range
  if (start !== existing.range.end) output.move(start, end, existing.range.end)
  if (syntax === 'pug') {
    endPugValue(output, existing)
    mendPugGap(output, attribute)
  }
}

/**
 * Replaces a directive with a plain `class`, which Vue hoists, or adds the classes to the element's
 * own.
 */
export function writeClasses(
  output: MagicString,
  directive: Directive,
  classes: string,
  typescript: boolean,
): void {
  if (UNSAFE_IN_ATTRIBUTE.test(classes)) {
    writeBinding(output, directive, [quote(classes)], typescript)
    return
  }
  const { range } = directive.attribute
  const existing = findHtmlClass(directive.element)
  if (!existing) {
    output.update(range.start, range.end, `class="${classes}"${breaksIn(textOf(range))}`)
    if (directive.element.syntax === 'pug') endPugValue(output, directive.attribute)
    return
  }

  const own: GeneratedCode = existing.value?.trim()
    ? [{ start: 0, end: existing.value.length }, ' ']
    : []
  const code = [...own, classes]
  replaceAttribute(output, existing, 'html', { before: 'class="', code, after: '"' })
  removeDirective(output, range)
}

/** A `class` in Pug is left alone, as Pug merges any number of them. */
function findHtmlClass(element: Element): Attribute | undefined {
  return element.syntax === 'html' ? findAttribute(element, 'class') : undefined
}

/** On the server, Vue would render an empty `class` as a second attribute, which hides ours. */
function removeEmptyClass(output: MagicString, element: Element): void {
  const plain = findHtmlClass(element)
  if (!plain || plain.value?.trim()) return
  output.update(plain.range.start, plain.range.end, breaksIn(textOf(plain.range)))
}

/** Also removes the space before it, if no other attribute needs it: `<p v-bem>` gives `<p>`. */
function removeDirective(output: MagicString, range: Range): void {
  const breaks = breaksIn(textOf(range))
  const followsSpace = output.original[range.start - 1] === ' '
  const takesSpace = !breaks && followsSpace && ENDS_ATTRIBUTE.test(output.original[range.end])
  output.update(takesSpace ? range.start - 1 : range.start, range.end, breaks)
}

/**
 * Code that reads a prop, data or a computed value. It cannot use `this`, which a template lacks on
 * the server. Props use `$props`, because a Vapor component has no `$`.
 */
const readOfComponent = (name: string): string => `('${name}' in $props ? $props : $.proxy).${name}`

/** The expression of an existing `:class`, in a form that is valid as an array item. */
function existingCode(binding: Attribute, typescript: boolean): GeneratedCode {
  // A `:class` with no value is short for `:class="class"`.
  const { value = 'class', range } = binding
  if (!value.trim()) return ['null']

  const { node } = parseExpression(value, typescript)
  // Vue accepts a reserved word as a whole expression, as in `:class="class"`, but not in an array.
  const isReservedWord = !node && ONE_LOWERCASE_WORD.test(value)
  if (isReservedWord) return [readOfComponent(value.trim())]

  const filterCalls = expandFilters(value, range.file.path)
  if (filterCalls) return filterCalls
  return node ? argument(node) : [{ start: 0, end: value.length }]
}
