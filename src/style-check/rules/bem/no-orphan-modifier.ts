import { type ClassName, isPlainName } from '../../../component/classes/class-name'
import { isExact, mightBe, UNKNOWN } from '../../../source/unknown'
import { defineRule } from '../../define-rule'

export default defineRule({
  name: 'bem/no-orphan-modifier',
  description: 'Finds a modifier class on an element that lacks its base class.',
  messages: {
    orphan: (modifier: string, base: string) =>
      `"${modifier}" is a modifier of "${base}", which this element does not have. Add it.`,
  },
  check({ component, messages, parseName, report }) {
    if (!component) return

    for (const { element, classes, open } of component.elements) {
      // An expression that we cannot follow may add the base class.
      if (open) continue
      // A child component brings its own base class.
      if (element.isComponent) continue

      for (const { name, range, origin } of classes) {
        if (!range || origin === 'directive') continue
        const parsed = parseName(name)
        if (parsed.modifier === undefined) continue
        if (!isExact(parsed.base)) continue
        if (mayBeUtility(parsed, component.blocks)) continue
        if (classes.some(other => mightBe(other.name, parsed.base))) continue

        report(range, messages.orphan(name.replaceAll(UNKNOWN, '…'), parsed.base))
      }
    }
  },
})

/** Outside the component's blocks, `text--bold` may well be a utility that never has a base. */
function mayBeUtility({ block, element }: ClassName, ownBlocks: string[]): boolean {
  if (ownBlocks.includes(block)) return false
  return element === undefined || !isPlainName(block)
}
