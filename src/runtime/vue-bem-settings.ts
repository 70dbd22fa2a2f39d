import type { Settings } from './types'

declare const __VUE_BEM_SETTINGS__: Partial<Settings> | undefined

/** Where the build's settings differ from the defaults. The bundler plugin writes that into this file. Absent when no plugin saw it. */
export const buildSettings: Partial<Settings> | undefined =
  typeof __VUE_BEM_SETTINGS__ === 'undefined' ? undefined : __VUE_BEM_SETTINGS__
