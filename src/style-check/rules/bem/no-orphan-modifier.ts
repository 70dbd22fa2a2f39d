import { isPlainName } from '../../../component/classes/class-name'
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
    for (const { element, classes, open } of component?.elements ?? []) {
      // A child component brings its own base class.
      if (open || element.isComponent) continue
      for (const { name, range, origin } of classes) {
        const { block, element: part, modifier, base } = parseName(name)
        if (!range || origin === 'directive' || modifier === undefined || !isExact(base)) continue
        // `text--bold` may well be a utility that never has a base.
        if (block !== component!.block && (part === undefined || !isPlainName(block))) continue
        if (!classes.some(other => mightBe(other.name, base)))
          report(range, messages.orphan(name.replaceAll(UNKNOWN, '…'), base))
      }
    }
  },
})
