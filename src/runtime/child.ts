import { blockNameOf, type ComponentOptions } from './block'
import { blockClass, classes, spell } from './names'
import type { Settings } from './types'

interface Root {
  $?: { appContext: { components: ComponentOptions } }
}

function findRegistered(
  tag: string,
  registries: (ComponentOptions | undefined)[],
): ComponentOptions | undefined {
  for (const registry of registries) {
    // Vue 2 keeps global components on the registry's prototype.
    for (const name in registry) if (spell(name, true) === spell(tag, true)) return registry[name]
  }
}

/** The modifiers that `v-bem:self` sets on a child, which is a component or the tag that it is registered under. */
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
  const options = typeof found === 'function' ? (found as ComponentOptions).options : found
  const name = options && !options.__asyncLoader && blockNameOf(options, settings)
  const base = blockClass(name || (typeof target === 'string' ? target : tag), settings)
  return classes(base, args, settings).slice(base.length + 1)
}
