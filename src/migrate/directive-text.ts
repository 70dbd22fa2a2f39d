import { blockDirectiveName } from '../component/template/directive'
import { textOf } from '../source/source-file'
import { quoteOf, type ElementPlan, type PlannedDirective } from './plan-element'

/** An object or array on several lines. The groups are the whitespace just inside its brackets. */
const LAID_OUT_IN_LINES = /^[{[]([ \t]*\r?\n\s*)[^]*?(,?[ \t]*\r?\n[ \t]*)[}\]]$/
const TIGHT_BRACE = /\{(?<!\$\{)\S/

/** The object of modifiers, with the same layout as the `:class` that it replaces. */
function objectText(properties: string[], binding: string): string {
  const lines = LAID_OUT_IN_LINES.exec(binding)
  if (lines && properties.length > 1) {
    const [, opening, closing] = lines
    return `{${opening}${properties.join(`,${opening}`)}${closing}}`
  }
  const space = TIGHT_BRACE.test(binding) ? '' : ' '
  return `{${space}${properties.join(', ')}${space}}`
}

function directiveText(
  { declaresBlock, name, modifiers }: PlannedDirective,
  { attributes }: ElementPlan,
  directiveName: string,
): string {
  const keyword = declaresBlock ? blockDirectiveName(directiveName) : directiveName
  const head = name ? `${keyword}:${name}` : keyword
  if (!modifiers.length) return head

  const quote = quoteOf(attributes)
  const binding = attributes.find(({ attribute }) => attribute.name !== 'class')?.attribute
  const properties = modifiers.map(({ code }) => code)
  return `${head}=${quote}${objectText(properties, binding ? textOf(binding.valueRange!) : '')}${quote}`
}

export const directiveTexts = (plan: ElementPlan, directiveName: string): string[] =>
  plan.directives.map(directive => directiveText(directive, plan, directiveName))
