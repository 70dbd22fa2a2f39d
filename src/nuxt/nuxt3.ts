import { join } from 'node:path'
import {
  createRspackPlugin,
  createVitePlugin,
  createWebpackPlugin,
  type UnpluginFactory,
} from 'unplugin'
import { SUMMARY } from '../bundlers/conventions'
import { PACKAGE, packageFile } from '../bundlers/package'
import type { Pipeline } from '../bundlers/pipeline'
import { createPlugins } from '../bundlers/unplugin'
import { ourLineIn } from '../bundlers/webpack/warnings'
import type { ResolvedOptions } from '../options/resolve'
import type { Nuxt } from './nuxt'

/** Sets up Nuxt 3 and 4. */
export function setUpNuxt3(nuxt: Nuxt, pipeline: Pipeline): void {
  addBundlerPlugins(nuxt, pipeline)
  // These two builders print a build's errors, and none of its warnings.
  for (const builder of ['webpack', 'rspack']) nuxt.hook(`${builder}:compiled`, printOurWarnings)

  const pluginPath = addGeneratedFile(nuxt, 'vue-bem.plugin.mjs', pluginSource())
  nuxt.options.plugins.unshift({ src: pluginPath })

  const types = typesSource(pipeline.config.options)
  const typesPath = addGeneratedFile(nuxt, 'types/vue-bem.d.ts', types)
  nuxt.hook('prepare:types', ({ references }: { references: unknown[] }) =>
    references.push({ path: typesPath }),
  )
}

/** Nuxt calls the hook of the one bundler that it uses. */
function addBundlerPlugins(nuxt: Nuxt, pipeline: Pipeline): void {
  const factory: UnpluginFactory<undefined, true> = (_, { framework }) =>
    createPlugins(pipeline, framework)

  nuxt.hook('vite:extend', ({ config }: { config: { plugins?: unknown[] } }) => {
    config.plugins ??= []
    config.plugins.push(createVitePlugin(factory)())
  })
  nuxt.hook('webpack:config', (configs: { plugins: unknown[] }[]) => {
    for (const { plugins } of configs) plugins.push(createWebpackPlugin(factory)())
  })
  nuxt.hook('rspack:config', (configs: { plugins: unknown[] }[]) => {
    for (const { plugins } of configs) plugins.push(createRspackPlugin(factory)())
  })
}

function printOurWarnings({ stats }: { stats: { compilation: { warnings: Error[] } } }): void {
  for (const { message } of stats.compilation.warnings) {
    const text = ourLineIn(message) ?? SUMMARY.exec(message)?.[0]
    if (text) console.warn(text)
  }
}

/** Makes Nuxt write a file into its build folder, and returns the file's path. */
function addGeneratedFile(nuxt: Nuxt, filename: string, text: string): string {
  const { build, buildDir } = nuxt.options
  const path = join(buildDir, filename)
  build.templates.push({ filename, dst: path, write: true, getContents: () => text })
  return path
}

/** A Nuxt plugin that installs `vuePlugin()`. */
function pluginSource(): string {
  const setup = 'nuxtApp => void nuxtApp.vueApp.use(vuePlugin())'
  return `import { defineNuxtPlugin } from '#app/nuxt'
import { vuePlugin } from ${JSON.stringify(packageFile('dist/runtime/vue.js'))}

export default defineNuxtPlugin({ name: '${PACKAGE}', enforce: 'pre', setup: ${setup} })
`
}

/** The types of the directive and the method, under the names that the options give them. */
function typesSource({ directiveName, settings }: ResolvedOptions): string {
  const camelCased = directiveName.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
  return `import type { Directive } from 'vue'
import type { BemArgument, BemFunction } from ${JSON.stringify(packageFile('dist/runtime/vue'))}

declare module 'vue' {
  interface GlobalDirectives {
    ${JSON.stringify(camelCased)}: Directive<Element, BemArgument>
    ${JSON.stringify(`${camelCased}Block`)}: Directive<Element, BemArgument>
  }
  interface ComponentCustomProperties { ${settings.methodName}: BemFunction }
}
`
}
