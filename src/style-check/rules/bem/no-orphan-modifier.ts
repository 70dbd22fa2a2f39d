import * as v from 'valibot'
import { type ClassName, isPlainName } from '../../../classes/class-name'
import type { ElementClasses } from '../../../classes/element-classes'
import { isExact, mightBe, UNKNOWN } from '../../../source/unknown'
import type { StyleChild, StyleRule } from '../../../stylesheet/model'
import { allParts, subjectOf } from '../../../stylesheet/selectors/query'
import { defineRule, type Names, type RuleContext } from '../../define-rule'
import { keys } from '../../schemas'
import { classesBeside } from '../../support/needed-classes'
import { allRules } from '../../support/suggestions'
import { pathOf } from '../../support/tag-relations'

export default defineRule({
  name: 'bem/no-orphan-modifier',
  seesCompiled: true,
  kind: 'defect',
  description: 'Finds a modifier class on an element that lacks its base class.',
  options: keys({ always: v.optional(v.boolean(), false) }),
  messages: {
    orphan: (modifier: string, base: string) =>
      `"${modifier}" is a modifier of "${base}", which this element does not have. Add it.`,
  },
  async check(context) {
    const { component, options, messages, parseName, report } = context
    if (!component) return

    for (const found of component.elements) {
      // An expression that we cannot follow may add the base class.
      if (found.open) continue
      // A child component brings its own base class.
      if (found.element.isComponent) continue

      for (const { name, range, origin } of found.classes) {
        if (!range || origin === 'directive') continue
        const parsed = parseName(name)
        if (parsed.modifier === undefined) continue
        if (!isExact(parsed.base)) continue
        if (mayBeUtility(parsed, component.blocks)) continue
        if (hasClass(found, parsed.base)) continue
        if (refinesAnother(name, found, context)) continue
        if (!options.always && !(await needsBase(name, found, component.elements, context)))
          continue
        // A parent may put the base on our root.
        const isRoot = !found.element.parent && parsed.element !== undefined
        if (isRoot && (await context.otherFiles.mayWrite(parsed.base, component.block))) continue

        report(range, messages.orphan(name.replaceAll(UNKNOWN, '…'), parsed.base))
        context.isAbout(`.${name}`)
      }
    }
  },
})

const hasClass = ({ classes }: ElementClasses, name: string): boolean =>
  classes.some(use => mightBe(use.name, name))

/**
 * `bar--action--ghost` beside `bar--action`. If the base is missing, the shorter class is reported.
 */
function refinesAnother(name: string, { classes }: ElementClasses, { naming }: Names): boolean {
  return classes.some(use => isExact(use.name) && name.startsWith(use.name + naming.modifier))
}

/** Outside the component's blocks, `text--bold` may well be a utility that never has a base. */
function mayBeUtility({ block, element }: ClassName, ownBlocks: string[]): boolean {
  if (ownBlocks.includes(block)) return false
  return element === undefined || !isPlainName(block)
}

/**
 * Hand-written code often names a part, a whole variant or a hook like a modifier, and that works.
 * So the styles or another tag must show that this class is meant to go with its base.
 */
async function needsBase(
  name: string,
  found: ElementClasses,
  tags: ElementClasses[],
  context: RuleContext<unknown, any>,
): Promise<boolean> {
  const { base } = context.parseName(name)
  // Beside a class of another kind, the modifier may be borrowed as a utility or as a hook.
  if (found.classes.some(use => context.parseName(use.name).base !== base)) return false

  const rules = allRules(context).filter(({ emits }) => emits)
  const inStyles = allParts(rules.flatMap(rule => rule.selectors)).filter(
    ({ kind, value }) => kind === 'class' && mightBe(name, value),
  )
  // The directive always writes the base, so where it is used, this is no way to name a hook.
  if (!inStyles.length) return context.component!.usesBem && !(await context.styling.has(name))
  if (inStyles.every(part => classesBeside(part).includes(base))) return true

  const bases = tags.filter(tag => hasClass(tag, base))
  const isPaired = bases.some(({ classes }) => classes.some(use => use.name === name))
  // A tag inside the base inherits from it.
  const isInside = bases.some(({ element }) => pathOf(found.element).includes(element))
  return isPaired && !isInside && missesProperty(rulesFor(name, rules), rulesFor(base, rules))
}

const rulesFor = (name: string, rules: StyleRule[]): StyleRule[] =>
  rules.filter(({ selectors }) =>
    selectors.some(selector => subjectOf(selector).some(({ value }) => mightBe(name, value))),
  )

/** `margin` for `margin-top`, since a shorthand may set it again. */
const familyOf = (child: StyleChild): string | undefined =>
  child.type === 'declaration' ? child.property.split('-')[0] : undefined

/** Whether the base sets a property that the modifier does not. */
function missesProperty(ofModifier: StyleRule[], ofBase: StyleRule[]): boolean {
  const own = ofModifier.flatMap(({ children }) => children)
  // `@extend` or a mixin may bring any property.
  if (own.some(({ type }) => type === 'at-rule')) return false
  const families = new Set(own.map(familyOf))
  return ofBase
    .flatMap(({ children }) => children.map(familyOf))
    .some(family => family && !families.has(family))
}
