import * as v from 'valibot'
import { type ClassName, isPlainName } from '../../../component/classes/class-name'
import type { ClassUse } from '../../../component/classes/element-classes'
import type { Element } from '../../../component/template/template'
import type { Naming } from '../../../runtime/types'
import { matchesAny } from '../../../source/patterns'
import { UNKNOWN } from '../../../source/unknown'
import { defineRule } from '../../define-rule'
import { keys, patterns } from '../../schemas'

const STARTS_WITH_CAPITAL = /^\p{Lu}/u

export default defineRule({
  name: 'bem/no-foreign-class',
  description: 'Finds elements of another block in the template.',
  options: keys({ ignoreBlocks: v.optional(patterns(), []) }),
  messages: {
    foreign: (name: string, block: string, own: string) =>
      `"${name}" is an element of "${block}", and this component's block is "${own}". ` +
      'Use an element of its own.',
  },
  check({ component, naming, options, messages, parseName, report }) {
    if (!component?.block || !component.blockIsCertain) return
    const classesOf = new Map(component.elements.map(({ element, classes }) => [element, classes]))

    for (const { element, classes } of component.elements) {
      for (const { name, range } of classes) {
        if (!range) continue
        const parsed = parseName(name)
        const { block } = parsed
        if (!parsed.element) continue
        if (block === component.block) continue
        if (!looksLikeBlock(block, naming)) continue
        if (matchesAny(options.ignoreBlocks, block)) continue
        // In `menu__item menu__item--active`, one report on `menu__item` is enough.
        if (isModifierBesideItsBase(parsed, classes)) continue
        // Hand-written BEM may keep a second block whole inside the first.
        if (!component.usesBem && isInsideBlock(element, block, classesOf)) continue

        report(range, messages.foreign(name.replaceAll(UNKNOWN, '…'), block, component.block))
      }
    }
  },
})

/**
 * Where a single character starts an element, the utility `mt-2` looks like an element of `mt`. A
 * block is then known by its namespace or, where there is none, by its capital.
 */
function looksLikeBlock(name: string, naming: Naming): boolean {
  if (!isPlainName(name)) return false
  if (naming.element.length > 1) return true
  return naming.namespace ? name.startsWith(naming.namespace) : STARTS_WITH_CAPITAL.test(name)
}

function isModifierBesideItsBase({ modifier, base }: ClassName, classes: ClassUse[]): boolean {
  return modifier !== undefined && classes.some(({ name }) => name === base)
}

/** Whether the element, or one around it, has the block's class. */
function isInsideBlock(
  element: Element | undefined,
  block: string,
  classesOf: Map<Element, ClassUse[]>,
): boolean {
  if (!element) return false
  if (classesOf.get(element)!.some(({ name }) => name === block)) return true
  return isInsideBlock(element.parent, block, classesOf)
}
