import { childNamesOf } from '../../../classes/blocks/evidence'
import { unknownTopLevel } from '../../../classes/blocks/styled-block'
import { styledClasses, type ComponentModel } from '../../../classes/component-model'
import type { Settings } from '../../../runtime/types'
import type { Part } from '../../../stylesheet/model'
import { defineRule, type RuleContext } from '../../define-rule'
import { findFormerBlock } from '../../support/renamed-block'
import { classesOfBlockIn } from '../../support/styling'
import { describePlace } from '../../support/suggestions'
import { looksLikeTypo } from '../../support/typos'

export default defineRule({
  name: 'bem/block-name',
  seesCompiled: true,
  kind: 'defect',
  description: "Finds a style that is written for another block than the component's.",
  messages: {
    mismatch: (styled: string, own: string) =>
      `The style is written for ".${styled}", but this component's block is "${own}". ` +
      'Rename the style or the block.',
    misspelt: (styled: string, own: string, place: string) =>
      `This component's block is "${own}", which has no style. Its elements are styled for ` +
      `".${styled}", at ${place}. One of the two names has a typo.`,
    renamed: (styled: string, own: string, place: string, remedy: string) =>
      `This component's block is "${own}", which has no style. Its elements are styled for ` +
      `".${styled}", at ${place}. Rename that style, or keep the old block with ${remedy}.`,
  },
  async check(context) {
    const { rules, component, messages, parseName, report } = context
    if (!component?.block || !component.blockIsCertain) return
    if (component.missesStyles) return
    // `.#{$imported} {}` may be the component's block.
    if (unknownTopLevel(context).length) return

    const styled = styledClasses(rules)
    const blockOf = (part: Part): string => parseName(part.value).block
    if (styled.some(part => component.blocks.includes(blockOf(part)))) return

    const classes = styled.filter(part => blockOf(part) === blockOf(styled[0]))
    if (classes.length && (await isMismatch(classes, component, context))) {
      report(classes[0].range, messages.mismatch(blockOf(classes[0]), component.block))
      context.isAbout(`.${blockOf(classes[0])}`)
      context.explains(classes.map(({ range }) => range))
      return
    }

    const isStyledByImport = classesOfBlockIn(component.block, context.styling.local()).length > 0
    const former = !isStyledByImport && (await findFormerBlock(context))
    if (!former) return

    const written = component.elements.flatMap(({ classes }) => classes)
    const directives = written.flatMap(
      ({ name, origin, range }) =>
        (origin === 'directive' && parseName(name).block === component.block && range) || [],
    )
    const { namespace, priorityBlockName } = context.naming as Settings
    const name = blockOf(former).replace(namespace, '')
    const remedy = `defineOptions({ ${priorityBlockName}: '${name}' })`
    const place = describePlace(former.range, directives[0])!
    const isTypo = looksLikeTypo(blockOf(former), component.block)
    const message = isTypo ? messages.misspelt : messages.renamed
    report(directives[0], message(blockOf(former), component.block, place, remedy))
    context.isAbout(`.${blockOf(former)}`)
    context.explains(directives)
  },
})

/** @param classes Those of the first block in the component's styles, which is none of its own. */
async function isMismatch(
  classes: Part[],
  component: ComponentModel,
  context: RuleContext<unknown, any>,
): Promise<boolean> {
  const { block } = context.parseName(classes[0].value)
  // `.tooltip-theme` in Tooltip.vue is named after the component, for a library to set.
  const isKin = block.startsWith(`${component.block}-`)
  if (isKin && !hasTemplatesElements(block, classes, component, context)) return false
  if (mayBeLibrarys(block, classes, component, context)) return false
  return !(await mayBeInUse(classes, component, context))
}

/**
 * Whether a block may be a library's, whose classes we cannot see. It is if it is named like a
 * child or an imported package. In hand-written BEM any block may be, unless the template has the
 * same elements.
 */
function mayBeLibrarys(
  block: string,
  classes: Part[],
  component: ComponentModel,
  context: RuleContext<unknown, any>,
): boolean {
  const libraries = [...childNamesOf(component.elements), ...component.packageWords]
  if (libraries.some(name => `${block}-`.startsWith(`${name}-`))) return true
  if (component.usesBem || !libraries.length) return false
  return !hasTemplatesElements(block, classes, component, context)
}

/** `.old__title` beside a `card__title` in the template. */
function hasTemplatesElements(
  block: string,
  classes: Part[],
  component: ComponentModel,
  { parseName }: RuleContext<unknown, any>,
): boolean {
  const partsOnly = classes.filter(({ value }) => parseName(value).element !== undefined)
  return partsOnly.some(({ value }) =>
    component.exact.has(component.block + value.slice(block.length)),
  )
}

/** A style for a class that something writes is in use, whatever BEM says of it. */
async function mayBeInUse(
  classes: Part[],
  component: ComponentModel,
  { otherFiles, parseName }: RuleContext<unknown, any>,
): Promise<boolean> {
  if (classes.some(({ value }) => component.mightWrite(value))) return true
  const distinct = new Map(classes.map(({ value, range }) => [value, range]))
  for (const [value, range] of distinct) {
    const users = await otherFiles.usersOf(range.file, component.block)
    if (users.mayWrite(value, parseName(value).block)) return true
    if (await otherFiles.mayWrite(value, component.block)) return true
  }
  return false
}
