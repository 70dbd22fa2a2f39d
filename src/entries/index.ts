import { unplugin } from '../bundlers/unplugin'

export { esbuildPlugin } from '../bundlers/esbuild'
export { defineConfig } from '../options/types'
export { defineRule } from '../style-check/define-rule'
// Imported by its public name, so that this entry bundles no second copy of the runtime, which
// would lack the build's settings.
export { vuePlugin } from 'unplugin-vue-bem/vue'
export { unplugin }
export const vitePlugin: (typeof unplugin)['vite'] = unplugin.vite
export const rollupPlugin: (typeof unplugin)['rollup'] = unplugin.rollup
export const webpackPlugin: (typeof unplugin)['webpack'] = unplugin.webpack

export type { CheckOptions, Options } from '../options/types'
export type {
  BemArgument,
  BemFunction,
  BemOptions,
  Modifiers,
  NamingOptions,
} from '../runtime/types'
export type { Diagnostic, Edit } from '../source/problem'
export type { Range } from '../source/source-file'
export type { Rule, RuleContext } from '../style-check/define-rule'
