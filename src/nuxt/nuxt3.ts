import { join } from 'node:path'
import {
  createRspackPlugin,
  createVitePlugin,
  createWebpackPlugin,
  type UnpluginFactory,
} from 'unplugin'
import { PACKAGE, packageFile } from '../bundlers/package'
import type { Pipeline } from '../bundlers/pipeline'
import { createPlugins } from '../bundlers/unplugin'
import type { ResolvedOptions } from '../options/resolve'
import type { Nuxt } from './nuxt'

const PLUGIN = `import { defineNuxtPlugin } from '#app/nuxt'
import { vuePlugin } from ${JSON.stringify(packageFile('dist/runtime/vue.js'))}

export default defineNuxtPlugin({ name: '${PACKAGE}', enforce: 'pre', setup: nuxtApp => void nuxtApp.vueApp.use(vuePlugin()) })
`

function types({ directiveName, settings }: ResolvedOptions): string {
  const directive = directiveName.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
  return `import type { Directive } from 'vue'
import type { BemArgument, BemFunction } from ${JSON.stringify(packageFile('dist/runtime/vue'))}

declare module 'vue' {
  interface GlobalDirectives { ${JSON.stringify(directive)}: Directive<Element, BemArgument> }
  interface ComponentCustomProperties { ${settings.methodName}: BemFunction }
}
`
}

/** Sets up Nuxt 3 and 4. */
export function setUpNuxt3(nuxt: Nuxt, pipeline: Pipeline): void {
  const { build, buildDir, plugins } = nuxt.options
  const factory: UnpluginFactory<undefined, true> = (_, { framework }) =>
    createPlugins(pipeline, framework)
  nuxt.hook('vite:extend', ({ config }: { config: { plugins?: unknown[] } }) =>
    (config.plugins ??= []).push(createVitePlugin(factory)()),
  )
  for (const [hook, create] of [
    ['webpack:config', createWebpackPlugin],
    ['rspack:config', createRspackPlugin],
  ] as const)
    nuxt.hook(hook, (configs: { plugins: unknown[] }[]) =>
      configs.forEach(config => config.plugins.push(create(factory)())),
    )

  const addTemplate = (filename: string, text: string): string => {
    build.templates.push({
      filename,
      dst: join(buildDir, filename),
      write: true,
      getContents: () => text,
    })
    return join(buildDir, filename)
  }
  plugins.unshift({ src: addTemplate('vue-bem.plugin.mjs', PLUGIN) })
  const path = addTemplate('types/vue-bem.d.ts', types(pipeline.config.options))
  nuxt.hook('prepare:types', ({ references }: { references: unknown[] }) =>
    references.push({ path }),
  )
}
