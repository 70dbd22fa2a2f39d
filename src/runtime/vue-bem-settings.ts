import type { Settings } from './types'

declare const __VUE_BEM_SETTINGS__: Partial<Settings> | undefined

/**
 * Where the build's settings differ from the defaults. The bundler plugin writes them in place of
 * the expression below. Absent when no plugin saw this file.
 */
export const buildSettings: Partial<Settings> | undefined =
  typeof __VUE_BEM_SETTINGS__ === 'undefined' ? undefined : __VUE_BEM_SETTINGS__
