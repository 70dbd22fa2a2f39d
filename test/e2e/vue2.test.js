import { beforeAll, expect, it } from 'vitest'
import { CARD, CARD_NAMES, namesIn, OPTIONS, WARNING } from '../support/app.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn } from '../support/project.js'

let app
beforeAll(async () => void (app = await installHost('vue2')))

const COMPONENTS = {
  UserCard: CARD,
  Extended: `<template><p v-bem="{ n }" :id="b('a')" /></template>\n<script>\nimport Vue from 'vue'\nexport default Vue.extend({ data: () => ({ n: 1 }) })\n</script>`,
  Functional: `<template functional><p v-bem="{ n: props.n }" /></template>`,
  Imported: `<template functional><p v-bem:a /></template>\n<script>\nexport default { name: 'Ti' + 'le' }\n</script>`,
  Filtered: `<template><p v-bem="{ n }" :class="n ? 'a' : 'c' | suffix('|x') | to-upper" /></template>
<script>\nexport default { props: ['n'], filters: { suffix: (a, c) => a + c, toUpper: text => text.toUpperCase() } }\n</script>`,
  Setup: `<template><p v-bem="{ n }" :id="own('a')" /></template>\n<script setup>\nimport { useBem } from 'unplugin-vue-bem/vue'\ndefineProps(['n'])\nconst own = useBem()\n</script>`,
  Outer: `<template src="./outer.html"></template>`,
}
const names = Object.keys(COMPONENTS)
const FILES = {
  ...Object.fromEntries(names.map(name => [`${name}.vue`, COMPONENTS[name]])),
  'outer.html': `<p v-bem="{ n: 1 + 2 }"></p>`,
  'entry.js': `import Vue from 'vue'\nimport { createRenderer } from 'vue-server-renderer'\nimport { vuePlugin } from 'unplugin-vue-bem/vue'
${names.map(name => `import ${name} from './${name}.vue'`).join('\n')}
Vue.use(vuePlugin())
createRenderer().renderToString(new Vue({ render: h => h('div', [${names}].map(component => h(component, { props: { n: 2 } }))) })).then(console.log)`,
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
  vite: options => `import vue from '@vitejs/plugin-vue2'\nimport bem from 'unplugin-vue-bem/vite'\nimport { build } from 'vite'
await build({ plugins: [vue(), bem(${options})], build: { ssr: 'entry.js', rollupOptions: { output: { format: 'cjs', entryFileNames: 'out.cjs' } } } })`,
  webpack:
    options => `import webpack from 'webpack'\nimport { VueLoaderPlugin } from 'vue-loader'\nimport bem from 'unplugin-vue-bem/webpack'
webpack({
  mode: process.env.NODE_ENV, entry: './entry.js', target: 'node', output: { filename: 'out.cjs' }, externals: { 'vue-server-renderer': 'commonjs vue-server-renderer' },
  plugins: [new VueLoaderPlugin(), bem(${options})],
  module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader' }, { test: /\\.css$/, loader: 'css-loader' }] },
}, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))`,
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
