import type { BuildSettings } from './types'

declare const __VUE_BEM_SETTINGS__: BuildSettings | undefined

/**
 * Where the build's settings differ from the defaults. The bundler plugin writes them in place of
 * the expression below. Absent when no plugin saw this file.
 */
export const buildSettings: BuildSettings | undefined =
  typeof __VUE_BEM_SETTINGS__ === 'undefined' ? undefined : __VUE_BEM_SETTINGS__
