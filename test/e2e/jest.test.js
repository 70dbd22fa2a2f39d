import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { namesIn } from '../support/app.js'
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'
import { installHost } from '../support/host.js'
import { edit, run, write } from '../support/project.js'
import { NAMES, PROJECT } from './vue-cli-project.js'

let app
beforeAll(async () => void (app = await installHost('vue-cli')))

const [CONFIG] = snippetsUnder('Jest')

/** A test that mounts a component, and leaves its HTML in a file. */
const mounting = path =>
  dedent(`
    import { writeFileSync } from 'node:fs'
    import { config, mount } from '@vue/test-utils'
    import { vuePlugin } from 'unplugin-vue-bem/vue'

    // Before any SFC is loaded, as in a set-up file.
    config.global.plugins = [vuePlugin()]

    it('mounts', () => writeFileSync('out.html', mount(require('${path}').default).html()))
  `)

const FILES = {
  ...PROJECT,
  'package.json': '{}',
  'jest.config.js': CONFIG,
  'babel.config.js': dedent(`
    module.exports = { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] }
  `),
  'app.test.js': mounting('./src/App.vue'),
}

/** A project of one component. */
const withCard = (card, files) =>
  app({ ...FILES, 'src/Card.vue': card, 'app.test.js': mounting('./src/Card.vue'), ...files })

function jest(cwd, ...flags) {
  const script = join(app.modules, 'jest/bin/jest.js')
  const cache = join(cwd, 'node_modules/.cache')
  return run(process.execPath, [script, '--no-watchman', '--cacheDirectory', cache, ...flags], {
    cwd,
  })
}

/** The HTML of a run in which nothing fails or is logged. */
async function mounted(root, ...flags) {
  const { code, output } = await jest(root, ...flags)
  expect(code, output).toBe(0)
  expect(output).not.toMatch(/console\.|open handle|did not exit/)
  return readFileSync(join(root, 'out.html'), 'utf8')
}

const withConfig = config => `${CONFIG}\nObject.assign(module.exports, ${config})`

it('mounts with the classes, and its cache follows the options and a <template src>', async () => {
  const root = app(FILES)
  expect(namesIn(await mounted(root, '--detectOpenHandles'))).toEqual(NAMES)

  edit(join(root, 'src/outer.html'), '{ n }', '{ m: n }')
  const edited = NAMES.map(names => names.replace('outer--n', 'outer--m'))
  expect(namesIn(await mounted(root))).toEqual(edited)

  edit(join(root, 'vue-bem.config.mjs'), 'ui-', 'xui-')
  expect(namesIn(await mounted(root))).toEqual(edited.map(names => names.replaceAll('ui-', 'xui-')))
})

it("takes options from Jest's config, also for a module that an SFC imports", async () => {
  const card = dedent(`
    <template><p v-bem="{ on: !!icon }" :id="icon">[[ '<i v-bem>' ]]</p></template>
    <script setup>
    import { icon } from './icon'
    </script>
  `)
  const root = withCard(card, {
    'src/icon.js': dedent(`
      import { useBem } from 'unplugin-vue-bem/vue'
      export const icon = useBem('icon')('glyph')
    `),
    'jest.config.js': withConfig(
      `{ globals: { 'vue-jest': { compilerOptions: { delimiters: ['[[', ']]'] } } } }`,
    ).replace(
      `'unplugin-vue-bem/jest'`,
      `['unplugin-vue-bem/jest', { bemOptions: { delimiters: { element: '-', modifier: '_' } } }]`,
    ),
  })
  expect(namesIn(await mounted(root))).toEqual(['ui-card ui-card_on', 'ui-icon-glyph'])
})

it('gives the options to a test without an SFC, through one in setupFiles', async () => {
  const root = app({
    ...FILES,
    'jest.config.js': withConfig(`{ setupFiles: ['./Empty.vue'] }`),
    'Empty.vue': '',
    'app.test.js': mounting('./badge.js'),
    'badge.js': dedent(`
      import { h } from 'vue'
      import { useBem } from 'unplugin-vue-bem/vue'

      export default {
        name: 'Badge',
        setup() {
          const b = useBem()
          return () => h('p', { class: b('text') })
        },
      }
    `),
  })
  expect(namesIn(await mounted(root))).toEqual(['ui-badge__text'])
})

it("names a component of a Nuxt app by its file, as it runs without Nuxt's module", async () => {
  const root = app({
    ...FILES,
    'package.json': '{ "dependencies": { "nuxt": "3.21.11" } }',
    'nuxt.config.js': 'export default {}',
    'components/base/Button.vue': `<template><p v-bem :id="b('a')" /></template>`,
    'app.test.js': mounting('./components/base/Button.vue'),
  })
  expect(namesIn(await mounted(root))).toEqual(['ui-button', 'ui-button__a'])
})

it('adds no branch to the coverage of a component', async () => {
  const root = withCard(`<template><p v-bem :id="b('a')" /></template>`)
  const { output } = await jest(root, '--coverage', '--coverageReporters=text')
  expect(output).toMatch(/Card\.vue(?: +\| +100){4}/)
})

it("fails at the user's line, for a wrong directive and for an error in a script", async () => {
  const root = withCard(
    dedent(`
      <template><p v-bem="{ n }" /></template>
      <script setup>
      const n = 1
      throw new Error('From the script')
      </script>
    `),
  )
  write(root, {
    'src/Slot.vue': '<template><slot v-bem /></template>',
    'slot.test.js': mounting('./src/Slot.vue'),
  })
  const { code, output } = await jest(root, '--maxWorkers=2')
  expect(code).toBe(1)
  expect(output).toContain('src/Slot.vue:1:17  v-bem cannot be on <slot>')
  expect(output).toMatch(/From the script[^]*src\/Card\.vue:4:/)
})
