import { join } from 'node:path'
import { expect, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { classesIn } from '../support/hooked.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn } from '../support/project.js'

const FILES = {
  'Typed.vue': dedent(`
    <template><p v-bem="{ size: size as string }" :class="size!"><i v-bem:icon /></p></template>
    <script setup>
    defineOptions({ name: 'TypedCard' })
    const size: unknown = 'large'
    </script>
    <style>
    .typed-card__icno { top: 0 }
    </style>
  `),
  'Named.vue': dedent(`
    <template><p v-bem="{ open }" /></template>
    <setup>
    defineOptions({ name: 'UserCard' })
    const open: boolean = true
    </setup>
    <style>
    .user-card { top: 0 }
    </style>
  `),
  'Unnamed.vue': `<template><p v-bem:title /></template>\n<setup>\nconst open = true\n</setup>`,
  'entry.js': dedent(`
    import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import Named from './Named.vue'
    import Typed from './Typed.vue'
    import Unnamed from './Unnamed.vue'
    for (const component of [Typed, Named, Unnamed]) {
      console.log(await renderToString(createSSRApp(component)))
    }
  `),
}

const configWith = plugins => `
  import vue from '@vitejs/plugin-vue'
  import scriptLang from '@vue-macros/script-lang/vite'
  import setupBlock from '@vue-macros/setup-block/vite'
  import bem from 'unplugin-vue-bem/vite'
  const macros = [setupBlock({ defaultLang: 'ts' }), scriptLang()]
  export default { plugins: [${plugins}], build: { ssr: 'entry.js' } }
`

it.each(['bem(), macros, vue()', 'macros, vue(), bem()'])(
  "gives the right classes with Vue Macros' scriptLang and setupBlock, as [%s]",
  async plugins => {
    const app = await installHost('vue3')
    const root = app({ ...FILES, 'vite.config.js': configWith(plugins) })
    const { output } = await node(root, [join(app.modules, 'vite/bin/vite.js'), 'build'])
    expect(diagnosticsIn(output)).toEqual([expect.stringContaining('".typed-card__icno" matches')])
    expect(classesIn((await node(root, 'dist/entry.js')).stdout)).toEqual([
      'large typed-card typed-card--size-large',
      'typed-card__icon',
      'user-card user-card--open',
      'unnamed__title',
    ])
  },
)
