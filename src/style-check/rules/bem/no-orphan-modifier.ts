import { type ClassName, isPlainName } from '../../../classes/class-name'
import type { ComponentModel } from '../../../classes/component-model'
import type { ElementClasses } from '../../../classes/element-classes'
import { nameFromPath } from '../../../component/script/block-name'
import type { Element } from '../../../component/template/template'
import { isExact, mightBe, UNKNOWN } from '../../../source/unknown'
import type { StyleRule } from '../../../stylesheet/model'
import { emittedClasses } from '../../../stylesheet/selectors/query'
import { normalName } from '../../../workspace/keys'
import { defineRule, type Names, type RuleContext } from '../../define-rule'
import { allRules } from '../../support/suggestions'

export default defineRule({
  name: 'bem/no-orphan-modifier',
  seesCompiled: true,
  kind: 'defect',
  description: 'Finds a modifier class on an element that lacks its base class.',
  messages: {
    orphan: (modifier: string, base: string) =>
      `"${modifier}" is a modifier of "${base}", which this element does not have. Add it.`,
  },
  async check(context) {
    const { component, messages, parseName, report } = context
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
        if (worksAlone(name, found, component, context)) continue
        if (bringsItsBase(name, parsed.base, context)) continue
        // A parent may put the base on our root.
        const isRoot = !found.element.parent && parsed.element !== undefined
        if (isRoot && (await context.otherFiles.mayWrite(parsed.base, component.block))) continue

        report(range, messages.orphan(name.replaceAll(UNKNOWN, '…'), parsed.base))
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
 * Hand-written code often names a child element like a modifier, as `bar--spacer` inside `bar`, and
 * styles it alone. That works as intended, and adding the base class would break it.
 */
function worksAlone(
  name: string,
  found: ElementClasses,
  component: ComponentModel,
  context: RuleContext<unknown, any>,
): boolean {
  const { file, sharedStyles, parseName } = context
  const { base, block } = parseName(name)
  const styled = [...emittedClasses(allRules(context))]
  const isStyled = styled.some(other => mightBe(name, other) || mightBe(other, name))
  const hasOtherBase = found.classes.some(use => {
    const other = parseName(use.name)
    return other.block === block && other.modifier === undefined
  })
  if (!isStyled) {
    // `table--column-${name}` is there for other code to select, and is no real modifier.
    if (!isExact(name) && (base === block || hasOtherBase)) return true
    // If one styled "modifier" is really a child element, the unstyled ones most likely are too.
    const mayNamePart =
      base !== block ||
      orphansOf(base, component, context).some(({ name: other }) => styled.includes(other))
    if (mayNamePart && isPartOfBase(base, component, context)) return true
    if (styled.some(other => parseName(other).block === block)) return false
    // The block's styles are elsewhere, so we cannot know whether the modifier needs its base.
    const isNamedForFile = normalName(nameFromPath(file.path) ?? '') === normalName(block)
    return component.missesStyles || sharedStyles.missesSome || !isNamedForFile
  }

  return hasOtherBase || !styled.includes(base) || isPartOfBase(base, component, context)
}

/** `.a, .a--big {}` and `.a--big { @extend .a }` both give the modifier its base's style. */
function bringsItsBase(name: string, base: string, context: RuleContext<unknown, any>): boolean {
  const rules = allRules(context)
  const hasSelector = (rule: StyleRule, className: string): boolean =>
    rule.selectors.some(({ parts }) => parts.at(-1)?.value === className)
  const ownRules = rules.filter(rule => hasSelector(rule, name))
  const extendsBase = ownRules.some(({ children }) =>
    children.some(
      child => child.type === 'at-rule' && (child.target ?? child.params).includes(`.${base}`),
    ),
  )
  const baseRules = rules.filter(rule => rule.emits && hasSelector(rule, base))
  return extendsBase || (baseRules.length > 0 && baseRules.every(rule => ownRules.includes(rule)))
}

function isInside(element: Element | undefined, outer: Element): boolean {
  return !!element && (element.parent === outer || isInside(element.parent, outer))
}

/** The modifiers of a base that stand on elements without it. */
function orphansOf(
  base: string,
  { elements }: ComponentModel,
  { parseName }: Names,
): { name: string; element: Element }[] {
  return elements
    .filter(found => !hasClass(found, base))
    .flatMap(({ classes, element }) => classes.map(({ name }) => ({ name, element })))
    .filter(({ name }) => parseName(name).base === base)
}

/** Whether the template has a modifier of the base on an element inside that base, or around it. */
function isPartOfBase(base: string, component: ComponentModel, names: Names): boolean {
  const bases = component.elements.filter(found => hasClass(found, base))
  return orphansOf(base, component, names).some(({ element }) =>
    bases.some(other => isInside(element, other.element) || isInside(other.element, element)),
  )
}
