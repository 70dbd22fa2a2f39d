import type { StyleRule } from '../../../stylesheet/model'
import { styledClasses } from '../../component-model'
import { defineRule } from '../../define-rule'

export default defineRule({
  name: 'bem/block-name',
  description: "Finds a style that is written for another block than the component's.",
  messages: {
    mismatch: (styled: string, own: string) =>
      `The style is written for ".${styled}", but this component's block is "${own}". ` +
      'Rename the style or the block.',
  },
  check({ rules, component, block: styledBlock, messages, parseName, report }) {
    if (!component?.block || !component.blockIsCertain) return
    if (component.missesStyles) return
    if (!styledBlock || styledBlock === component.block) return
    // `.#{$imported} {}` may be the component's block.
    if (rules.some(isUnresolvedTopLevelRule)) return

    const classes = styledClasses(rules).filter(part => parseName(part.value).block === styledBlock)
    // A style for some other class of the template is in use, whatever BEM says of it.
    if (classes.some(part => component.mightWrite(part.value))) return
    // `.tooltip-theme` in Tooltip.vue is named after the component, for a library to set.
    if (!component.usesBem && styledBlock.startsWith(`${component.block}-`)) return

    report(classes[0].range, messages.mismatch(styledBlock, component.block))
  },
})

function isUnresolvedTopLevelRule(rule: StyleRule): boolean {
  return !rule.parent && !rule.unknown && rule.selectors.some(selector => selector.unknown)
}
