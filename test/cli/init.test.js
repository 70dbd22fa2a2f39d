import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { oldComponent, suppressedIn, textIn } from '../support/old-app.js'
import { outside } from '../support/outside.js'
import { edit } from '../support/project.js'

const CONFIG = 'vue-bem.config.json'

const appWith = (spell = text => text) => ({
  'package.json': '{ "devDependencies": { "unplugin-vue-bem": "*" } }',
  'vite.config.js': 'export default { plugins: [] }\n',
  '.gitignore': 'dist',
  'src/Card.vue': spell(oldComponent('card')),
  'src/Tile.vue': spell(oldComponent('tile')),
  'src/Menu.vue': spell(oldComponent('menu').replace('margin: 4px;', '')),
})

const configIn = root => JSON.parse(textIn(root, CONFIG))

it('shows a diff, and writes nothing', async () => {
  const root = outside(appWith())
  const { stdout } = await cli(root, ['init'])
  expect(stdout).toContain('+export default { plugins: [bem()] }')
  expect(stdout).toContain('Would change 4 files. Run this again with --write.')
  expect(readdirSync(root).sort()).toEqual(['.gitignore', 'package.json', 'src', 'vite.config.js'])
})

it('turns off what the code does not follow, suppresses the rest and prints the defects', async () => {
  const root = outside(appWith())
  const { stdout } = await cli(root, ['init', '--write'])
  expect(configIn(root).check).toEqual({ rules: { 'bem/no-side-effects': 'off' } })
  expect(stdout).toContain('bem/no-side-effects: 3 warnings in 3 files')
  expect(stdout.match(/(?<=  \()[\w/-]+(?=\)$)/gm)).toEqual(Array(3).fill('bem/no-unused-selector'))
  expect(Object.keys(suppressedIn(root)['src/Card.vue'])).toEqual([
    'bem/no-block-properties',
    'bem/no-unused-selector',
  ])
  expect(textIn(root, '.gitignore')).toBe('dist\n.vue-bem-cache\n')
  expect((await cli(root, ['check', '--max-warnings', '0'])).code).toBe(0)
})

it('changes nothing in a second run, and accepts no new warning', async () => {
  const root = outside(appWith())
  await cli(root, ['init', '--write'])
  edit(join(root, 'src/Card.vue'), '&__title', '&__titel')
  expect((await cli(root, ['init', '--write'])).stdout).toBe('Nothing to change.\n')
  expect((await cli(root, ['check'])).stdout).toContain('.card__titel')
})

it.each([
  ['a namespace', text => text.replace(/card|tile|menu/g, 'ui-$&'), { namespace: 'ui-' }],
  ['delimiters', text => text.replaceAll('--open', '_open'), { delimiters: { modifier: '_' } }],
  ['camel case', text => text.replaceAll('__title', '__mainTitle'), { hyphenate: false }],
])('finds %s', async (_, spell, bemOptions) => {
  const root = outside(appWith(spell))
  await cli(root, ['init', '--write'])
  expect(configIn(root)).toMatchObject({ bemOptions })
})

it('keeps the classes of the directives that are there', async () => {
  const files = appWith(text => text.replace(/card|tile|menu/g, 'ui-$&'))
  const root = outside({ ...files, 'src/New.vue': '<template><p v-bem /></template>' })
  await cli(root, ['init', '--write'])
  expect(configIn(root).bemOptions.namespace).toBe('')
})

it('leaves a config file that is there', async () => {
  const root = outside({ ...appWith(), 'vue-bem.config.js': 'export default {}' })
  await cli(root, ['init', '--write'])
  expect(readdirSync(root)).not.toContain(CONFIG)
  expect(suppressedIn(root)['src/Card.vue']).toHaveProperty(['bem/no-side-effects'])
})

it("suppresses nothing while the naming is in the bundler's config", async () => {
  const config =
    "import bem from 'unplugin-vue-bem/vite'\nexport default { plugins: [bem({ bemOptions: {} })] }"
  const root = outside({ ...appWith(), 'vite.config.js': config })
  expect((await cli(root, ['init', '--write'])).stdout).toContain("Move the plugin's options")
  expect(readdirSync(root).filter(name => name.startsWith('vue-bem'))).toEqual([])
})

it('sets up a project that has no component yet', async () => {
  const root = outside({
    'package.json': '{}',
    'nuxt.config.ts': 'export default defineNuxtConfig({})',
  })
  await cli(root, ['init', '--write'])
  expect(textIn(root, 'nuxt.config.ts')).toContain("{ modules: ['unplugin-vue-bem/nuxt'] }")
})
