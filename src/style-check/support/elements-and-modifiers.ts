import type { ComponentModel } from '../component-model'
import type { Names } from '../define-rule'

/** The block's classes that the component is known to write, less the block's own name. */
export function elementsAndModifiers(
  component: ComponentModel,
  block: string,
  parseName: Names['parseName'],
): string[] {
  return [...component.exact].filter(name => name !== block && parseName(name).block === block)
}
