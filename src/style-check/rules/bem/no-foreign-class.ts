import * as v from 'valibot'
import { type ClassName, looksLikeBlock } from '../../../classes/class-name'
import type { ClassUse } from '../../../classes/element-classes'
import type { Element } from '../../../component/template/template'
import { matchesAny } from '../../../source/patterns'
import { UNKNOWN } from '../../../source/unknown'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'

export default defineRule({
  name: 'bem/no-foreign-class',
  seesCompiled: true,
  description: 'Finds elements of another block in the template.',
  options: keys({ ignoreBlocks: v.optional(patterns(), []) }),
  messages: {
    foreign: (name: string, block: string, own: string) =>
      `"${name}" is an element of "${block}", and this component's block is "${own}". ` +
      `Use an element of its own, or declare "${block}" with v-bem-block if this template renders it.`,
  },
  check({ component, naming, options, messages, parseName, report, isAbout }) {
    if (!component?.block || !component.blockIsCertain) return
    const classesOf = new Map(component.elements.map(({ element, classes }) => [element, classes]))

    for (const { element, classes } of component.elements) {
      for (const { name, range } of classes) {
        if (!range) continue
        const parsed = parseName(name)
        const { block } = parsed
        if (!parsed.element) continue
        // A block that this file styles is not foreign.
        if (component.blocks.includes(block) || component.doubtfulBlocks.includes(block)) continue
        if (component.uses.declaredBlocks.has(block) || !looksLikeBlock(block, naming)) continue
        if (matchesAny(options.ignoreBlocks, block)) continue
        // In `menu__item menu__item--active`, one report on `menu__item` is enough.
        if (isModifierBesideItsBase(parsed, classes)) continue
        // Without `v-bem`, a template may contain a complete second block, with its own root.
        if (!component.usesBem && isInsideBlock(element, block, classesOf)) continue

        report(range, messages.foreign(name.replaceAll(UNKNOWN, '…'), block, component.block))
        isAbout(`.${name}`)
      }
    }
  },
})

function isModifierBesideItsBase({ modifier, base }: ClassName, classes: ClassUse[]): boolean {
  return modifier !== undefined && classes.some(({ name }) => name === base)
}

/** Whether the element or one of its ancestors has the block's class. */
function isInsideBlock(
  element: Element | undefined,
  block: string,
  classesOf: Map<Element, ClassUse[]>,
): boolean {
  if (!element) return false
  if (classesOf.get(element)!.some(({ name }) => name === block)) return true
  return isInsideBlock(element.parent, block, classesOf)
}
