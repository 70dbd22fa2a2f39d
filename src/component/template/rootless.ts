// Vue's built-in components that render no element and do not pass `class` to their content.
import { misuse, type Problem } from '../../source/problem'
import { blockDirectiveName, type Directive } from './directive'

export const ROOTLESS_TAGS: ReadonlySet<string> = new Set([
  'Teleport',
  'teleport',
  'Suspense',
  'suspense',
])

/** It is only a warning, because in Vue 2 such a tag is a library's component with an element. */
export function rootlessProblems(directives: Directive[], directiveName: string): Problem[] {
  return directives
    .filter(({ element }) => ROOTLESS_TAGS.has(element.tag))
    .map(({ element, attribute, declaresBlock }) => {
      const name = declaresBlock ? blockDirectiveName(directiveName) : directiveName
      const message =
        `${name} gives no class on <${element.tag}>, which renders no element of its ` +
        'own. Move it to an element inside.'
      return { ...misuse(attribute.range, message), severity: 'warn' }
    })
}
