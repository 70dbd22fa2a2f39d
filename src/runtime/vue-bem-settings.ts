import type { BuildSettings } from './types'

declare const __VUE_BEM_SETTINGS__: BuildSettings | undefined

/**
 * The build's settings that differ from the defaults. The bundler plugin replaces the expression
 * below with them. Undefined if the plugin did not process this file.
 */
export const buildSettings: BuildSettings | undefined =
  typeof __VUE_BEM_SETTINGS__ === 'undefined' ? undefined : __VUE_BEM_SETTINGS__
