// Nuxt's names, as each of our hosts uses them.
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build, createLogger } from 'vite'
import { expect, it } from 'vitest'
import { check, transform } from '../../src/core/api.ts'
import bem from '../../src/entries/vite.ts'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { project, REPOSITORY, run, write } from '../support/project.js'

const BUTTON_PATH = 'apps/shop/app/components/base/Button.vue'
const BUTTON = dedent(`
  <template>
    <button v-bem><i v-bem:icon /><b v-bem:label /></button>
  </template>
  <style>
  .base-button__icon { top: 0 }
  .base-button__lable { top: 0 }
  </style>
`)
const TYPO = expect.stringContaining('Did you mean ".base-button__label"?')

const monorepo = files =>
  project({
    'apps/shop/package.json': '{ "dependencies": { "nuxt": "^4.0.0" } }',
    'apps/shop/nuxt.config.ts': 'export default defineNuxtConfig({})',
    [BUTTON_PATH]: BUTTON,
    ...files,
  })

async function messagesOf(source, filename) {
  const { diagnostics } = await check(source, { filename })
  return diagnostics.map(({ message }) => message)
}

it('the CLI finds a typo from the root of a monorepo', async () => {
  const { stdout } = await cli(monorepo(), ['check', '--format', 'json'])
  expect(JSON.parse(stdout).map(({ message }) => message)).toEqual([TYPO])
})

it('Stylelint finds it too', async () => {
  const root = monorepo({
    '.stylelintrc.json': JSON.stringify({
      plugins: ['unplugin-vue-bem/stylelint'],
      customSyntax: 'postcss-html',
      rules: { 'bem/no-unused-selector': true, 'bem/block-name': true },
    }),
  })
  const stylelint = join(REPOSITORY, 'node_modules/stylelint/bin/stylelint.mjs')
  const args = [stylelint, '**/*.vue', '--formatter', 'json']
  const { stderr } = await run(process.execPath, args, { cwd: root })
  expect(JSON.parse(stderr)[0].warnings.map(({ text }) => text)).toEqual([TYPO])
})

it('the API writes that block, and sees an edit to the config', async () => {
  const root = monorepo()
  const filename = join(root, BUTTON_PATH)
  expect((await transform(BUTTON, { filename })).code).toContain('class="base-button__icon"')
  expect(await messagesOf(BUTTON, filename)).toEqual([TYPO])

  write(root, { 'apps/shop/nuxt.config.ts': 'export default { components: folders() }' })
  expect(await messagesOf(BUTTON, filename)).toEqual([])
})

it("another file's directives write classes of Nuxt's block", async () => {
  const path = 'apps/shop/app/components/Toolbar.vue'
  const toolbar = dedent(`
    <template>
      <p class="base-button"><b class="base-button__badge" /><slot /></p>
    </template>
    <style>
    .base-button__badge { top: 0 }
    .base-button__label { top: 0 }
    .base-button__gone { top: 0 }
    </style>
  `)
  const root = monorepo({ [path]: toolbar })
  expect(await messagesOf(toolbar, join(root, path))).toEqual([
    expect.stringContaining('".base-button__gone" matches nothing'),
  ])
})

it("a build without our Nuxt module keeps the file's name, and gives no warning", async () => {
  const root = monorepo()
  const warnings = []
  const [{ output }] = await build({
    root,
    configFile: false,
    customLogger: { ...createLogger('silent'), warn: text => warnings.push(text) },
    plugins: [vue(), bem()],
    build: {
      write: false,
      lib: { entry: BUTTON_PATH, formats: ['es'], cssFileName: 'style' },
      rollupOptions: { external: ['vue'] },
    },
  })
  expect(output[0].code).toMatch(/__bemBlock = ["'`]Button/)
  expect(output[0].code).not.toContain('base-button')
  expect(warnings).toEqual([])
})
