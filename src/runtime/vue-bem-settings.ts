import type { Settings } from './types'

declare const __VUE_BEM_SETTINGS__: Settings | undefined

/** The build's settings, which the bundler plugin writes into this file. Absent when no plugin saw it. */
export const buildSettings: Settings | undefined = typeof __VUE_BEM_SETTINGS__ === 'undefined' ? undefined : __VUE_BEM_SETTINGS__
