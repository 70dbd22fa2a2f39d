import * as v from 'valibot'
import { isPlainName } from '../../../component/classes/class-name'
import type { Element } from '../../../component/template/template'
import { matchesAny } from '../../../source/patterns'
import { UNKNOWN } from '../../../source/unknown'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'

export default defineRule({
  name: 'bem/no-foreign-class',
  description: 'Finds elements of another block in the template.',
  options: keys({ ignoreBlocks: v.optional(patterns(), []) }),
  messages: {
    foreign: (name: string, block: string, own: string) =>
      `"${name}" is an element of "${block}", and this component's block is "${own}". Use an element of its own.`,
  },
  check({ component, naming, options, messages, parseName, report }) {
    if (!component?.block || !component.blockIsCertain) return
    const classesOf = new Map(component.elements.map(({ element, classes }) => [element, classes]))
    const isInside = (block: string, element: Element | undefined): boolean =>
      !!element &&
      (classesOf.get(element)!.some(({ name }) => name === block) ||
        isInside(block, element.parent))
    // Where one sign starts an element, `mt-2` looks like one. A block is then told by its capital or its namespace.
    const looksLikeBlock = (block: string): boolean =>
      naming.element.length > 1 ||
      (naming.namespace ? block.startsWith(naming.namespace) : /^\p{Lu}/u.test(block))

    for (const { element, classes } of component.elements) {
      for (const { name, range } of classes) {
        const { block, element: part, modifier, base } = parseName(name)
        if (
          !range ||
          !part ||
          block === component.block ||
          !isPlainName(block) ||
          !looksLikeBlock(block) ||
          matchesAny(options.ignoreBlocks, block)
        )
          continue
        if (modifier !== undefined && classes.some(other => other.name === base)) continue
        // Hand-written BEM may keep a second block whole inside the first.
        if (!component.usesBem && isInside(block, element)) continue
        report(range, messages.foreign(name.replaceAll(UNKNOWN, '…'), block, component.block))
      }
    }
  },
})
