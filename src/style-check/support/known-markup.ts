// Which tags of a component have a class, and whether the class can be anywhere else.
import { hasDelimiter } from '../../classes/class-name'
import type { ComponentModel } from '../../classes/component-model'
import type { ElementClasses } from '../../classes/element-classes'
import { memoizeWeakly } from '../../source/memoize'
import type { Range } from '../../source/source-file'
import { mightBe } from '../../source/unknown'
import type { Names, RuleContext } from '../define-rule'
import { extendedClasses } from './needed-classes'
import type { Renderer } from './sole-renderer'
import { isNative, pathOf } from './tag-relations'

/** Code that sets classes on elements, or moves or copies elements. */
const CHANGES_DOM =
  /\b(?:class(?:List|Name)\b|(?:inner|outer)HTML|(?:append|prepend|insert[AB]|replace[CW])\w*\(|cloneNode|(?:add|toggle)Class)/
/** A line of Pug's own logic, or of HTML. The model of the template has neither of their shapes. */
const PUG_LOGIC = /^\s*(?:\|\s*)?(?:[-+<]|(?:mixin|each|for|while|if|unless|case)\b)|!=\s|!\{/m
const PUG_SECTION = /<template[^>]*\bpug\b[^>]*>([^]*)<\/template>/
/** With `<!-- #ifdef H5 -->`, uni-app leaves tags out on some platforms. */
const CONDITIONAL_COMMENT = /<!--\s*#ifn?def\b/
const MOVES_CONTENT = /teleport|portal/i

const refsOf = memoizeWeakly(({ uses }: ComponentModel) => uses.refs())

const contains = (outer: Range, inner: Range): boolean =>
  outer.file === inner.file && outer.start <= inner.start && inner.end <= outer.end

/** A value that we cannot follow may add any modifier. To a tag with no class, it may add any class. */
export function mayHaveClass(
  { classes, open }: ElementClasses,
  name: string,
  { parseName }: Names,
): boolean {
  if (classes.some(use => mightBe(use.name, name))) return true
  const { base } = parseName(name)
  return open && (!classes.length || classes.some(use => parseName(use.name).base === base))
}

function hasPugLogic({ elements: [first] }: ComponentModel): boolean {
  if (first?.element.syntax !== 'pug') return false
  const { text } = first.element.range.file
  return PUG_LOGIC.test(PUG_SECTION.exec(text)?.[1] ?? text)
}

function templateShowsAll(component: ComponentModel, code: string): boolean {
  const { htmlHosts, sharesHelper, helperCalls } = component.uses
  if (htmlHosts.length || sharesHelper || helperCalls.some(call => call.isForeign)) return false
  return !CHANGES_DOM.test(code) && !CONDITIONAL_COMMENT.test(code) && !hasPugLogic(component)
}

/** A child decides which of its elements gets a class, and a teleport can lead anywhere. */
const staysInPlace = ({ element }: ElementClasses): boolean =>
  isNative(element) && !pathOf(element).some(({ tag }) => MOVES_CONTENT.test(tag))

/** The attributes that give a tag its classes. */
function classAttributesOf({ element, classes }: ElementClasses): Range[] {
  return element.attributes
    .map(({ range }) => range)
    .filter(attribute => classes.some(({ range }) => range && contains(attribute, range)))
}

function isOnlyOnTags(name: string, component: ComponentModel, names: Names): boolean {
  const tags = component.elements.filter(tag => mayHaveClass(tag, name, names))
  if (!tags.every(staysInPlace)) return false
  // A string that holds only the block's name is no reference.
  if (!hasDelimiter(name, names.naming) && component.uses.words.has(name)) return false
  const attributes = tags.flatMap(classAttributesOf)
  return refsOf(component)
    .filter(ref => mightBe(ref.name, name))
    .every(ref => attributes.some(attribute => contains(attribute, ref.range)))
}

/** Whether the classes are only where the template shows them. The project is searched last. */
export async function areOnlyInTemplate(
  classes: string[],
  sheet: Range['file'],
  component: ComponentModel,
  context: RuleContext<unknown, any>,
): Promise<boolean> {
  const { file, wholeStyles, sharedStyles, otherFiles, parseName } = context
  if (!templateShowsAll(component, file.text)) return false
  if (!classes.every(name => isOnlyOnTags(name, component, context))) return false
  // With `.a { @extend .b }`, a selector for `.b` also matches `.a`.
  const extended = extendedClasses([...wholeStyles, ...sharedStyles.local()])
  if (classes.some(name => extended.some(pattern => mightBe(pattern, name)))) return false

  const users = await otherFiles.usersOf(sheet, component.block)
  if (users.withUnseenMarkup.length > 0) return false
  for (const name of classes) {
    if (users.mayWrite(name, parseName(name).block)) return false
    if (await otherFiles.mayWrite(name, component.block)) return false
  }
  return true
}

/** As `areOnlyInTemplate`, for the classes of a global sheet and the component that renders them. */
export async function areOnlyInRenderer(
  classes: string[],
  { source, component }: Renderer,
  context: RuleContext<unknown, any>,
): Promise<boolean> {
  const { otherFiles, styling, wholeStyles, parseName } = context
  const model = await otherFiles.modelOf(source)
  if (!model) return false

  // Only the whole model knows the places of the classes.
  const whole = { ...component, uses: model.uses, elements: model.uses.elements }
  if (!templateShowsAll(whole, model.file.text)) return false
  for (const name of classes) {
    const { block } = parseName(name)
    const others = (await styling.others(block)).map(({ style }) => style)
    const isExtended = extendedClasses([...wholeStyles, ...others]).some(pattern =>
      mightBe(pattern, name),
    )
    if (isExtended || !isOnlyOnTags(name, whole, context)) return false
    if ((await otherFiles.ownerOf(block)) !== 'project') return false
    if (await otherFiles.mayWrite(name, block, ({ path }) => path !== source.path)) return false
  }
  return true
}
