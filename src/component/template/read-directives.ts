// Finds the directives of a template, and settles the block of each.
import { addTo } from '../../source/lists'
import { misuse, type Problem } from '../../source/problem'
import type { ComponentSettings } from '../sfc/settings'
import {
  blockDirectiveName,
  isDirective,
  isNamed,
  isProblem,
  readBlockDirective,
  readDirective,
  type Directive,
} from './directive'
import type { Attribute, Element, Template } from './template'

function secondDirective({ range }: Attribute, directiveName: string): Problem {
  return misuse(
    range,
    `An element takes one ${directiveName}, and this is a second. ` +
      'Merge them, or add the other class with :class.',
  )
}

function passedAsData({ range }: Attribute, directiveName: string): Problem {
  return misuse(
    range,
    `${directiveName} cannot be handed to a Pug mixin or to &attributes, as it only becomes a ` +
      'class where it is written on a tag. Move it there.',
  )
}

/** In source order. */
export function readDirectives(
  template: Template,
  options: ComponentSettings,
  typescript: boolean,
): { directives: Directive[]; problems: Problem[] } {
  const { directiveName } = options
  const blockName = blockDirectiveName(directiveName)
  const directives: Directive[] = []
  const problems: Problem[] = []

  function readOnly(
    element: Element,
    name: string,
    read: (attribute: Attribute) => Directive | Problem,
  ): Directive | undefined {
    const [first, ...others] = element.attributes.filter(attribute => isNamed(attribute, name))
    const result = first && read(first)
    if (result && isProblem(result)) problems.push(result)
    for (const other of others) problems.push(secondDirective(other, name))
    return result && !isProblem(result) ? result : undefined
  }

  /** By tag, the declared block of the tags inside it. */
  const blockInside = new Map<Element | undefined, string | undefined>()
  for (const element of template.elements) {
    const plain = readOnly(element, directiveName, item =>
      readDirective(element, item, options, typescript),
    )
    const declaring = readOnly(element, blockName, item =>
      readBlockDirective(element, item, blockName, typescript),
    )

    // On the same tag, `v-bem` still belongs to the block around it. That is BEM's mix.
    const around = blockInside.get(element.parent)
    if (plain && !plain.targetsChild) plain.block = around
    blockInside.set(element, declaring?.block ?? around)

    const onTag = [plain, declaring].filter(directive => directive !== undefined)
    directives.push(...onTag.sort((a, b) => a.attribute.range.start - b.attribute.range.start))
  }

  for (const attribute of template.passedAsData ?? []) {
    if (isDirective(attribute, directiveName)) problems.push(passedAsData(attribute, directiveName))
  }
  return { directives, problems }
}

/** The directives of each tag that has any: a `v-bem`, a `v-bem-block`, or both. */
export function directivesByTag(directives: Directive[]): Map<Element, Directive[]> {
  const byTag = new Map<Element, Directive[]>()
  for (const directive of directives) addTo(byTag, directive.element, directive)
  return byTag
}
