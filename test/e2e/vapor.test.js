import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { launch, open, serve } from '../support/browser.js'
import { dedent } from '../support/dedent.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn, edit } from '../support/project.js'

let app
let browser
beforeAll(async () => {
  app = await installHost('vapor')
  browser = await launch()
})
afterAll(() => browser?.close())

const USE_BEM = `import { useBem } from 'unplugin-vue-bem/vue'`

const COMPONENTS = {
  'Card.vue': dedent(`
    <template>
      <div v-bem="{ tone }" @click="tone = 'loud'"><p :class="b('text')">text</p></div>
    </template>
    <script setup vapor>
    import { ref } from 'vue'
    ${USE_BEM}
    const b = useBem()
    const tone = ref('calm')
    </script>
  `),
  'Frame/index.vue': dedent(`
    <template><div :class="names"><slot /></div></template>
    <script vapor>
    import { useNames } from '../names.js'
    const names = useNames()
    </script>
  `),
  'Short.vue': dedent(`
    <template><p v-bem /></template>
    <script vapor>
    defineOptions({ name: 'Brief' })
    </script>
  `),
  'Imported.vue': dedent(`
    <template>
      <Frame>
        <p v-for="n in 2" v-bem:row="{ n }" />
        <p v-bem:last="mods" v-bem-block:menu="mods" />
      </Frame>
    </template>
    <script setup vapor lang="ts">
    import Frame from './Frame/index.vue'
    import { NAME } from './names.js'
    defineOptions({ name: NAME })
    const { mods = { on: true } } = defineProps<{ mods?: object }>()
    </script>
  `),
  'Outer.vue': dedent(`
    <template src="./outer.html"></template>
    <script setup vapor>
    import { NAME } from './names.js'
    defineOptions({ block: NAME + 'Out' })
    </script>
  `),
  'Bare.vue': `<template vapor><p v-bem="{ n: Number('1') }" /></template>`,
  'Virtual.vue': dedent(`
    <template><div :class="b('text')"><Card /></div></template>
    <script setup>
    ${USE_BEM}
    import Card from './Card.vue'
    const b = useBem()
    </script>
  `),
}

const NAMES = ['Card', 'Short', 'Imported', 'Outer', 'Bare', 'Virtual']

const filesWith = options => ({
  ...COMPONENTS,
  'outer.html': '<p v-bem:part></p>',
  'names.js': dedent(`
    ${USE_BEM}
    export const NAME = 'Tile'
    export const useNames = () => useBem()('inner')
  `),
  'App.vue': dedent(`
    <template>${NAMES.map(name => `<${name} />`).join('')}</template>
    <script setup vapor>
    ${NAMES.map(name => `import ${name} from './${name}.vue'`).join('; ')}
    </script>
  `),
  'index.html': dedent(`
    <link rel="icon" href="data:,">
    <div id="app"></div>
    <script type="module">
    import { createVaporApp, vaporInteropPlugin } from 'vue'
    import App from './App.vue'
    createVaporApp(App).use(vaporInteropPlugin).mount('#app')
    </script>
  `),
  'vite.config.js': dedent(`
    import vue from '@vitejs/plugin-vue'
    import bem from 'unplugin-vue-bem/vite'
    export default { cacheDir: '.vite', plugins: [vue(), bem(${options})] }
  `),
})

const CARD = ['card card--tone-calm', 'card__text']
const CLASSES = [
  ...CARD,
  'brief',
  'frame__inner',
  'tile__row tile__row--n-1',
  'tile__row tile__row--n-2',
  'tile__last tile__last--on menu menu--on',
  'tile-out__part',
  'bare bare--n-1',
  'virtual__text',
  ...CARD,
]

const classesOn = page =>
  page.$$eval('#app [class]', elements => elements.map(({ className }) => className))

async function start(root, command) {
  const vite = join(app.modules, 'vite/bin/vite.js')
  if (command === 'preview') await node(root, [vite, 'build'])
  const server = await serve(root, port => [vite, command, '--host=127.0.0.1', `--port=${port}`])
  onTestFinished(() => server.stop())
  return open(browser, server.url)
}

describe.each([
  ['a build', 'preview'],
  ['the dev server', 'dev'],
])('Vapor in %s', (_, command) => {
  it.each([
    ['the default options', '', ''],
    [
      'a namespace, and directives as calls',
      `{ bemOptions: { namespace: 'ui-' }, precompute: false }`,
      'ui-',
    ],
  ])('with %s', async (_, options, namespace) => {
    const page = await start(app(filesWith(options)), command)
    const expected = CLASSES.map(classes => classes.replace(/(?<=^| )/g, namespace))
    await expect.poll(async () => [await classesOn(page), page.problems]).toEqual([expected, []])

    await page.click('p')
    await expect.poll(() => classesOn(page)).toContain(expected[0].replace('calm', 'loud'))
  })
})

it('a hot update keeps the block that is read at run time', async () => {
  const root = app(filesWith(''))
  const page = await start(root, 'dev')
  await expect.poll(() => classesOn(page)).toEqual(CLASSES)
  edit(join(root, 'Imported.vue'), 'v-bem:last', 'v-bem:end')
  await expect.poll(() => classesOn(page)).toContain('tile__end tile__end--on menu menu--on')
})

it('the build warns of a directive that it was told to leave', async () => {
  const root = app(filesWith(`{ exclude: 'Card.vue' }`))
  const { output } = await node(root, [join(app.modules, 'vite/bin/vite.js'), 'build'])
  expect(diagnosticsIn(output)).toEqual([
    expect.stringMatching(/^Card.vue:2:8 {2}v-bem was not compiled here.*"exclude"/),
  ])
})
