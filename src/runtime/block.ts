import { blockClass } from './names'
import { defaultSettings } from './settings'
import type { Settings } from './types'

/**
 * A component's options. `__bemBlock` is the name from its file, which the bundler plugin stamps on
 * it, and `__name` is the one that Vue's compiler infers for `<script setup>`.
 */
export type ComponentOptions = Record<string, any>

export function blockNameOf(options: ComponentOptions, settings: Settings): string | undefined {
  const name = options[settings.blockName]
  return (
    options[settings.priorityBlockName] ||
    // In development, Nuxt 2 names an unnamed page by its path, which is no name for a block.
    (name !== options.__file && name) ||
    options.__bemBlock ||
    options.__name
  )
}

/** The class of a component's block. */
export const block = (options: ComponentOptions, settings: Settings = defaultSettings): string =>
  blockClass(blockNameOf(options, settings) || settings.fallbackBlockName, settings)
