import { blockClass } from './names'
import { defaultSettings } from './settings'
import type { Settings } from './types'

/**
 * A component's options. Our bundler plugin adds `__bemBlock`, the name of the component's file.
 * Vue's compiler adds `__name` for `<script setup>`.
 */
export type ComponentOptions = Record<string, any>

export function blockNameOf(options: ComponentOptions, settings: Settings): string | undefined {
  const name = options[settings.blockName]
  return (
    options[settings.priorityBlockName] ||
    // In development, Nuxt 2 uses the path of an unnamed page as its name. Ignore that name.
    (name !== options.__file && name) ||
    options.__bemBlock ||
    options.__name
  )
}

/** The class of a component's block. */
export const block = (options: ComponentOptions, settings: Settings = defaultSettings): string =>
  blockClass(blockNameOf(options, settings) || settings.fallbackBlockName, settings)
