import { styledClasses } from '../../component-model'
import { defineRule } from '../../define-rule'

export default defineRule({
  name: 'bem/block-name',
  description: "Finds a style that is written for another block than the component's.",
  messages: {
    mismatch: (styled: string, own: string) =>
      `The style is written for ".${styled}", but this component's block is "${own}". Rename the style or the block.`,
  },
  check({ rules, component, block, messages, parseName, report }) {
    if (
      !component?.block ||
      !component.blockIsCertain ||
      component.missesStyles ||
      !block ||
      block === component.block
    )
      return
    // A selector that we cannot resolve may be the block's.
    if (
      rules.some(
        rule => !rule.parent && !rule.unknown && rule.selectors.some(selector => selector.unknown),
      )
    )
      return
    const parts = styledClasses(rules).filter(part => parseName(part.value).block === block)
    // A style for some other class of the template is in use, whatever BEM says of it.
    if (parts.some(part => component.mightWrite(part.value))) return
    // `.tooltip-theme` in Tooltip.vue is named after it, for a library to set.
    if (!component.usesBem && block.startsWith(`${component.block}-`)) return
    report(parts[0].range, messages.mismatch(block, component.block))
  },
})
