import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { CARD, CARD_NAMES, namesIn, OPTIONS, WARNING } from '../support/app.js'
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn, REPOSITORY, run } from '../support/project.js'

let app
beforeAll(async () => void (app = await installHost('vue2')))

const COMPONENTS = {
  UserCard: CARD,
  Extended: dedent(`
    <template><p v-bem="{ n }" :id="b('a')" /></template>
    <script>
    import Vue from 'vue'
    export default Vue.extend({ data: () => ({ n: 1 }) })
    </script>
  `),
  Functional: `<template functional><p v-bem="{ n: props.n }" /></template>`,
  Imported: dedent(`
    <template functional><p v-bem:a /></template>
    <script>
    export default { name: 'Ti' + 'le' }
    </script>
  `),
  Filtered: dedent(`
    <template><p v-bem="{ n }" :class="n ? 'a' : 'c' | suffix('|x') | to-upper" /></template>
    <script>
    export default {
      props: ['n'],
      filters: { suffix: (a, c) => a + c, toUpper: text => text.toUpperCase() },
    }
    </script>
  `),
  Setup: dedent(`
    <template><p v-bem="{ n }" :id="own('a')" /></template>
    <script setup>
    import { useBem } from 'unplugin-vue-bem/vue'
    defineProps(['n'])
    const own = useBem()
    </script>
  `),
  Outer: `<template src="./outer.html"></template>`,
}
const names = Object.keys(COMPONENTS)
const FILES = {
  ...Object.fromEntries(names.map(name => [`${name}.vue`, COMPONENTS[name]])),
  'outer.html': `<p v-bem="{ n: 1 + 2 }"></p>`,
  'entry.js': `
    import Vue from 'vue'
    import { createRenderer } from 'vue-server-renderer'
    import { vuePlugin } from 'unplugin-vue-bem/vue'
    ${names.map(name => `import ${name} from './${name}.vue'`).join('\n')}

    Vue.use(vuePlugin())
    createRenderer().renderToString(new Vue({
      render: h => h('div', [${names}].map(component => h(component, { props: { n: 2 } }))),
    })).then(console.log)
  `,
}
const NAMES = [
  ...CARD_NAMES,
  'ui-extended ui-extended--n-1',
  'ui-extended__a',
  'ui-functional ui-functional--n-2',
  'ui-tile__a',
  'A|X ui-filtered ui-filtered--n-2',
  'ui-setup ui-setup--n-2',
  'ui-setup__a',
  'ui-outer ui-outer--n-3',
]

const BUILDS = {
  vite: options => `
    import vue from '@vitejs/plugin-vue2'
    import bem from 'unplugin-vue-bem/vite'
    import { build } from 'vite'

    await build({
      plugins: [vue(), bem(${options})],
      build: {
        ssr: 'entry.js',
        rollupOptions: { output: { format: 'cjs', entryFileNames: 'out.cjs' } },
      },
    })
  `,
  webpack: options => `
    import webpack from 'webpack'
    import { VueLoaderPlugin } from 'vue-loader'
    import bem from 'unplugin-vue-bem/webpack'

    webpack({
      mode: process.env.NODE_ENV,
      entry: './entry.js',
      target: 'node',
      output: { filename: 'out.cjs' },
      externals: { 'vue-server-renderer': 'commonjs vue-server-renderer' },
      plugins: [new VueLoaderPlugin(), bem(${options})],
      module: {
        rules: [
          { test: /\\.vue$/, loader: 'vue-loader' },
          { test: /\\.css$/, loader: 'css-loader' },
        ],
      },
    }, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))
  `,
}

it.each(
  Object.keys(BUILDS).flatMap(host => [
    [host, 'development', true],
    [host, 'production', true],
    [host, 'production', false],
  ]),
)('Vue 2.7 with %s in %s, precompute: %s', async (host, NODE_ENV, precompute) => {
  const root = app({
    ...FILES,
    'build.mjs': BUILDS[host](`{ ...${OPTIONS}, precompute: ${precompute} }`),
  })
  expect(diagnosticsIn((await node(root, 'build.mjs', { NODE_ENV })).output)).toEqual([WARNING])
  const { stdout, stderr } = await node(root, 'dist/out.cjs', { NODE_ENV })
  expect([namesIn(stdout), stderr]).toEqual([NAMES, ''])
})

it('the types line gives b() to both kinds of component', async () => {
  const cwd = app({
    'card.ts': `
      ${snippetsUnder('Types')[0]}
      import Vue, { defineComponent } from 'vue'
      Vue.extend({ methods: { title(): string { return this.b('title') } } })
      defineComponent({ methods: { title(): string { return this.b(1) } } })`,
  })
  const tsc = join(REPOSITORY, 'node_modules/typescript/bin/tsc')
  const args = [tsc, 'card.ts', '--noEmit', '--strict', '--module', 'preserve', '--skipLibCheck']
  const { stdout } = await run(process.execPath, args, { cwd })
  expect(stdout.match(/error TS\d+/g), stdout).toEqual([expect.stringMatching(/TS2345|TS2769/)])
})
