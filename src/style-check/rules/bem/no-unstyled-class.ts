import * as v from 'valibot'
import type { ClassUse } from '../../../classes/element-classes'
import { memoize } from '../../../source/memoize'
import { matchesAny } from '../../../source/patterns'
import { isExact, UNKNOWN } from '../../../source/unknown'
import { defineRule, type RuleContext } from '../../define-rule'
import { keys, patterns } from '../../schemas'
import { classesOfBlockIn } from '../../support/styling'

export default defineRule({
  name: 'bem/no-unstyled-class',
  seesCompiled: true,
  description: 'Finds elements and modifiers in the template that no selector styles.',
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: {
    unstyled: (name: string) => `"${name}" has no style. Style it, or remove it.`,
  },
  async check(context) {
    const { component, naming, options, messages, parseName, report, styling } = context
    if (!component || component.missesStyles) return

    // A modifier whose value we cannot see gives two classes, `--size` and `--size-…`. Only the
    // first is reported, and a style for either is enough.
    const anyValue = `${naming.modifierValue}${UNKNOWN}`
    const isJudged = memoize((block: string) => hasStylesInProject(block, context))

    for (const { classes } of component.elements) {
      for (const { name, range } of classes) {
        if (!range) continue
        const parsed = parseName(name)
        if (!component.renderedBlocks.includes(parsed.block) || name === parsed.block) continue
        if (matchesAny(options.ignore, name)) continue
        if (!isExact(parsed.base) || parsed.modifier?.startsWith(UNKNOWN)) continue
        if (name.endsWith(anyValue) && hasClass(classes, name.slice(0, -anyValue.length))) continue

        if (await styling.has(name)) continue
        if (hasClass(classes, name + anyValue) && (await styling.has(name + anyValue))) continue
        // An element with no style is reported once, and not again for each of its modifiers.
        const modifiesElement = name !== parsed.base && parsed.base !== parsed.block
        if (modifiesElement && !(await styling.has(parsed.base))) continue

        if (await isJudged(parsed.block)) {
          report(range, messages.unstyled(name.replaceAll(UNKNOWN, '…')))
          context.isAbout(`.${name}`)
        }
      }
    }
  },
})

/** A block that the project does not style, or that a library has, is styled where we cannot see. */
async function hasStylesInProject(
  block: string,
  { styling, otherFiles }: RuleContext<unknown, any>,
): Promise<boolean> {
  if (classesOfBlockIn(block, styling.local()).length) return true

  const elsewhere = classesOfBlockIn(block, await styling.elsewhere(block))
  const isGlobal = elsewhere.some(({ rule }) => !rule.style.scoped)
  return isGlobal && !otherFiles.libraries()?.hasBlock(block)
}

function hasClass(classes: ClassUse[], name: string): boolean {
  return classes.some(use => use.name === name)
}
