import type { MagicString } from 'magic-string'
import { parseExpression } from '../component/script/parse'
import type { Directive } from '../component/template/directive'
import {
  findAttribute,
  findBinding,
  type Attribute,
  type Element,
} from '../component/template/template'
import { textOf } from '../source/source-file'
import { argument, quote, type GeneratedCode } from './code'
import { expandFilters } from './filters'
import type { ClassOutput } from './precompute'
import { endPugValue, mendPugGap } from './pug-commas'
import { breaksIn, replaceAttribute } from './replace-attribute'

/** What HTML, Pug or Vue may take for syntax in the value of a plain attribute. */
const UNSAFE_IN_ATTRIBUTE = /["'`\\&<>{}\r\n]/
const ONE_LOWERCASE_WORD = /^\s*[a-z]+\s*$/
const ENDS_ATTRIBUTE = /[\s>/]/

/** A directive, and the classes that it gives. */
export interface DirectiveOutput {
  directive: Directive
  classes: ClassOutput
}

/** Replaces the one or two directives of a tag with `class` or `:class`. */
export function writeDirectives(
  output: MagicString,
  outputs: DirectiveOutput[],
  typescript: boolean,
): void {
  const all = outputs.map(({ directive }) => directive)
  const text = outputs
    .flatMap(({ classes }) => (typeof classes === 'string' ? classes : []))
    .join(' ')
  const computed = outputs.flatMap(({ directive, classes }) =>
    typeof classes === 'string' ? [] : { directive, code: classes },
  )

  // The first directive that stays takes the classes of the ones that go.
  const staying = computed.length ? computed.map(({ directive }) => directive) : [all[0]]
  if (computed.length) {
    if (text) computed[0].code = [quote(`${text} `), ' + ', ...computed[0].code]
    writeBinding(output, computed, all, typescript)
  } else if (UNSAFE_IN_ATTRIBUTE.test(text)) {
    writeBinding(output, [{ directive: all[0], code: [quote(text)] }], all, typescript)
  } else {
    writeClasses(output, all[0], text)
  }

  const isGone = (directive: Directive): boolean => !staying.includes(directive)
  const hasMoved = computed.length > 0 && !!findBinding(all[0].element, 'class')
  for (const directive of all.filter(isGone))
    removeDirective(output, directive, hasMoved ? all : [directive])
}

/**
 * Each attribute becomes one piece of `:class="[own, first + ' ' + second]"`, and moves behind the
 * piece before it. The user's code stays in its own piece, so that source maps lead to it.
 */
function writeBinding(
  output: MagicString,
  computed: { directive: Directive; code: GeneratedCode }[],
  all: Directive[],
  typescript: boolean,
): void {
  const { element } = all[0]
  const { syntax } = element
  removeEmptyClass(output, element)

  const existing = findBinding(element, 'class')
  const pieces = computed.map(({ directive: { attribute }, code }) => ({ attribute, code }))
  if (existing) pieces.unshift({ attribute: existing, code: existingCode(existing, typescript) })

  const [first, ...others] = pieces
  for (const piece of pieces) {
    const opening = existing ? ':class="[' : ':class="'
    const closing = existing ? ']"' : '"'
    const joint = piece.attribute === existing ? ', ' : " + ' ' + "
    const before = piece === first ? opening : ''
    const after = piece === pieces.at(-1) ? closing : joint
    replaceAttribute(output, piece.attribute, syntax, { before, code: piece.code, after })
  }

  let bindingEnd = first.attribute.range.end
  for (const { start, end } of others.map(({ attribute }) => attribute.range)) {
    if (start === bindingEnd) bindingEnd = end
    else output.move(start, end, bindingEnd)
  }
  if (syntax !== 'pug') return

  endPugValue(output, first.attribute)
  const gone = all
    .map(({ attribute }) => attribute)
    .filter(attribute => attribute !== first.attribute)
  for (const { attribute } of others) mendPugGap(output, attribute, gone)
}

/** Replaces a directive with a plain `class`, which Vue hoists, or adds the classes to the element's own. */
function writeClasses(output: MagicString, directive: Directive, classes: string): void {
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
  removeDirective(output, directive, [directive])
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

/**
 * Also removes the space before it, if no other attribute needs it: `<p v-bem>` gives `<p>`.
 *
 * @param gone The directives of the tag that leave their places.
 */
export function removeDirective(
  output: MagicString,
  { element, attribute }: Directive,
  gone: Directive[],
): void {
  const { range } = attribute
  if (element.syntax === 'pug') {
    output.update(range.start, range.end, breaksIn(textOf(range)))
    return mendPugGap(
      output,
      attribute,
      gone.map(directive => directive.attribute),
    )
  }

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
