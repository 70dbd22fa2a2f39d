import { blockNameOf, type ComponentOptions } from './block'
import { blockClass, classes, spell } from './names'
import type { Settings } from './types'

/** The app's root instance. Only Vue 3 has `$`. */
interface Root {
  $?: { appContext: { components: ComponentOptions } }
}

function findRegistered(
  tag: string,
  registries: (ComponentOptions | undefined)[],
): ComponentOptions | undefined {
  for (const registry of registries) {
    // Vue 2 keeps global components on the registry's prototype.
    for (const name in registry) {
      if (spell(name, true) === spell(tag, true)) return registry[name]
    }
  }
}

/**
 * The modifier classes that `v-bem:self` sets on a child, without the class of the child's block.
 *
 * @param target The child component, or the tag that it is registered under.
 * @param tag Used as the block's name if the component has no name.
 */
export function child(
  target: ComponentOptions | string,
  tag: string,
  parent: ComponentOptions,
  root: Root,
  args: readonly unknown[],
  settings: Settings,
): string {
  const found =
    typeof target === 'string'
      ? findRegistered(target, [parent.components, root.$?.appContext.components])
      : target
  // `Vue.extend()` makes a constructor, which holds its options.
  const options = typeof found === 'function' ? (found as ComponentOptions).options : found
  // The wrapper from `defineAsyncComponent()` has a name of its own, which is not the child's.
  const name = options && !options.__asyncLoader && blockNameOf(options, settings)
  const base = blockClass(name || (typeof target === 'string' ? target : tag), settings)
  return classes(base, args, settings).slice(base.length + 1)
}
