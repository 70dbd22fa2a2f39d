import { type ClassName, isPlainName } from '../../../component/classes/class-name'
import type { ElementClasses } from '../../../component/classes/element-classes'
import type { Element } from '../../../component/template/template'
import { isExact, mightBe, UNKNOWN } from '../../../source/unknown'
import { emittedClasses } from '../../../stylesheet/selectors/query'
import type { ComponentModel } from '../../component-model'
import { defineRule, type RuleContext } from '../../define-rule'

const IMPORTS = new Set(['import', 'use', 'require'])

export default defineRule({
  name: 'bem/no-orphan-modifier',
  kind: 'defect',
  description: 'Finds a modifier class on an element that lacks its base class.',
  messages: {
    orphan: (modifier: string, base: string) =>
      `"${modifier}" is a modifier of "${base}", which this element does not have. Add it.`,
  },
  check(context) {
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
        if (!component.usesBem && worksAlone(name, found, component, context)) continue

        report(range, messages.orphan(name.replaceAll(UNKNOWN, '…'), parsed.base))
      }
    }
  },
})

const hasClass = ({ classes }: ElementClasses, name: string): boolean =>
  classes.some(use => mightBe(use.name, name))

/** Outside the component's blocks, `text--bold` may well be a utility that never has a base. */
function mayBeUtility({ block, element }: ClassName, ownBlocks: string[]): boolean {
  if (ownBlocks.includes(block)) return false
  return element === undefined || !isPlainName(block)
}

/**
 * Hand-written code often gives a modifier's name to a part, as `bar--spacer` inside `bar`, with a
 * style of its own. That works as it was meant, and adding the base would break it.
 */
function worksAlone(
  name: string,
  found: ElementClasses,
  component: ComponentModel,
  { rules, atRules, parseName }: RuleContext<unknown, any>,
): boolean {
  const { base, block } = parseName(name)
  const styled = [...emittedClasses(rules)]
  const isStyled = styled.some(other => mightBe(name, other) || mightBe(other, name))
  if (!isStyled) {
    // `table--column-${name}` is a hook for other code, more than it is a modifier.
    if (!isExact(name)) return true
    const hasUnseenStyles = component.missesStyles || atRules.some(rule => IMPORTS.has(rule.name))
    return hasUnseenStyles && !styled.some(other => parseName(other).block === block)
  }

  const hasOtherBase = found.classes.some(use => {
    const other = parseName(use.name)
    return other.block === block && other.modifier === undefined
  })
  return hasOtherBase || !styled.includes(base) || isPartOfBase(name, base, component)
}

function isInside(element: Element | undefined, outer: Element): boolean {
  return !!element && (element.parent === outer || isInside(element.parent, outer))
}

/** Whether the template has the modifier on an element inside its base, or around it. */
function isPartOfBase(name: string, base: string, { elements }: ComponentModel): boolean {
  const bases = elements.filter(found => hasClass(found, base))
  const orphans = elements.filter(found => hasClass(found, name) && !bases.includes(found))
  return orphans.some(({ element }) =>
    bases.some(other => isInside(element, other.element) || isInside(other.element, element)),
  )
}
