import * as v from 'valibot'
import { showsBem } from '../../../classes/blocks/styled-block'
import { matchesAny } from '../../../source/patterns'
import { lazy } from '../../../source/require'
import type { Part } from '../../../stylesheet/model'
import { bemRules, lineage } from '../../../stylesheet/selectors/query'
import { defineRule, type Names, type RuleContext } from '../../define-rule'
import { keys, patterns } from '../../schemas'
import { classesOfTagsWith, describePlace, suggestionText } from '../../support/suggestions'
import type { UnusedClass } from '../../unused/search'
import { findDeadSelectors, findUnusedClasses } from '../../unused/unused-classes'

const MESSAGES = {
  unused: (
    selector: string,
    suggestion: string | undefined,
    place: string | undefined,
    where: string = 'the template',
  ) => `"${selector}" matches nothing in ${where}.${suggestionText(suggestion, place)}`,
  unusedBlock: (selector: string, block: string, mayNeedDeep: boolean) =>
    `"${selector}" matches nothing, as no file of the project writes any class of "${block}". ` +
    `Remove the rules of that block${mayNeedDeep ? ", or use :deep() if it is a library's" : ''}.`,
  outOfScope: (selector: string) =>
    `"${selector}" matches nothing that this scoped style reaches. ` +
    'Remove it, or use :deep() if it is inside a child component.',
}

export default defineRule({
  name: 'bem/no-unused-selector',
  seesCompiled: true,
  kind: 'defect',
  description: 'Finds BEM selectors that nothing in the project can match.',
  options: keys({ ignore: v.optional(patterns(), []) }),
  messages: MESSAGES,

  async check(context) {
    const { component, options, parseName } = context
    if (component && !component.complete) {
      const [rule] = bemRules(context.rules)
      if (rule && showsBem(component, context.block))
        context.skips({ cause: 'unread code', range: rule.range })
      return
    }

    // A pattern may name a class with or without its dot.
    const isIgnored = (name: string): boolean =>
      matchesAny(options.ignore, name) || matchesAny(options.ignore, `.${name}`)
    const findings = await findUnusedClasses(context, isIgnored)

    const allDead = lazy(() => findDeadSelectors(context, isIgnored))
    const covered = new Set<string>()

    for (const finding of findings.values()) {
      const { part, typo, isWholeBlock } = finding
      const { base, block } = parseName(part.value)
      // The modifiers of a misspelt element are the same mistake.
      const followsBase = basesOf(part, parseName).some(name => findings.has(name))
      if (isWholeBlock ? covered.has(block) : followsBase || covered.has(base)) continue

      const lacksBase = !isWholeBlock && base !== block && !(await isWritten(base, context))
      const whole = isWholeBlock ? block : lacksBase ? base : undefined
      if (whole) covered.add(whole)
      const isCovered = (other: Part): boolean =>
        isWholeBlock
          ? parseName(other.value).block === block
          : [other.value, ...basesOf(other, parseName)].some(
              name => name === part.value || name === whole,
            )

      context.report(part.range, messageFor(finding, context))
      context.isAbout(whole ? `.${whole}` : selectorOf(finding))
      context.marksDead(async () => (await allDead()).filter(dead => isCovered(dead.part)))
      if (!typo) continue
      context.suggest({ isClass: true, written: part.value, meant: typo.name, place: typo.place })
      context.explains(classesOfTagsWith(typo.name, context))
    }
  },
})

const selectorOf = ({ part, beside }: UnusedClass): string =>
  beside ? `.${beside}.${part.value}` : `.${part.value}`

function messageFor(
  finding: UnusedClass,
  { component, messages, parseName }: RuleContext<unknown, typeof MESSAGES>,
): string {
  const { part, typo, isWholeBlock, mayNeedDeep } = finding
  const { block } = parseName(part.value)
  const selector = selectorOf(finding)
  if (isWholeBlock) return messages.unusedBlock(selector, block, !!mayNeedDeep)
  if (mayNeedDeep) return messages.outOfScope(selector)

  const where = component?.blocks.includes(block) || (component && typo) ? undefined : 'the project'
  const place = describePlace(typo?.place, part.range)
  return messages.unused(selector, typo && `.${typo.name}`, place, where)
}

async function isWritten(
  name: string,
  { component, otherFiles, block, parseName }: RuleContext<unknown, any>,
): Promise<boolean> {
  if (component?.blocks.includes(parseName(name).block)) return component.mightWrite(name)
  return !!component?.mightWrite(name) || otherFiles.mayWrite(name, block)
}

/**
 * The classes that a class extends: `card__title` for `card__title--big`, or the parent of a `&-a`.
 */
function basesOf(part: Part, parseName: Names['parseName']): string[] {
  const [, ...extended] = lineage(part)
  const { base, block } = parseName(part.value)
  const bases = [base, ...extended.map(({ value }) => value)]
  // A root that lacks the block's class says nothing about the elements.
  return bases.filter(name => name !== part.value && (name !== block || base === block))
}
