// test/e2e/nuxt-names.test.js holds the naming itself to real Nuxt.
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { nuxtNameOf } from '../../src/project/nuxt/nuxt-names.ts'
import { dedent } from '../support/dedent.js'
import { outside } from '../support/outside.js'
import { open } from '../support/view.js'

const BUTTON = 'components/base/Button.vue'
const USER = 'pages/users/[id].vue'
const IN_DOUBT = 'in doubt'

const manifest = nuxt => JSON.stringify({ devDependencies: { nuxt } })
const configWith = options => `export default defineNuxtConfig({ ${options} })`
const pageWith = meta => `<script setup>\ndefinePageMeta(${meta})\n</script>`

function namesIn(root, paths) {
  const { view } = open(root)
  const nameOf = path => nuxtNameOf(view, path)
  const told = found => (found?.isCertain === false ? IN_DOUBT : found?.name)
  return Object.fromEntries(paths.map(path => [path, told(nameOf(join(root, path)))]))
}

function testNames({ nuxt = '^3.17.0', options = '', config = configWith(options), files, names }) {
  const paths = Object.keys(names)
  const root = outside({
    'package.json': manifest(nuxt),
    'nuxt.config.ts': config,
    ...Object.fromEntries(paths.map(path => [path, '<template><p /></template>'])),
    ...files,
  })
  expect(namesIn(root, paths)).toEqual(names)
}

describe('what the config settles', () => {
  it.each([
    {
      description: 'options that are computed, but name nothing',
      options: `ssr: isDev(), ...(isDev() ? { debug: true } : {}), hooks: { ready() {} }`,
      names: { [BUTTON]: 'BaseButton', [USER]: 'users-id' },
    },
    {
      description: 'constants and types',
      config: dedent(`
        const srcDir = 'src'
        const components = [{ path: '~/components', pathPrefix: false }]
        const config = { srcDir, components } satisfies NuxtConfig
        export default config
      `),
      names: { [`src/${BUTTON}`]: 'Button', [`src/${USER}`]: 'users-id' },
    },
    {
      description: 'a CommonJS config',
      nuxt: '2.18.1',
      config: 'module.exports = { components: true }',
      names: { [BUTTON]: 'BaseButton', 'pages/users/_id.vue': 'users-id' },
    },
    {
      description: 'auto-imports that are off',
      options: 'components: false',
      names: { [BUTTON]: 'Button' },
    },
    {
      description: "a page's own name in Nuxt 4, which comes too late for modules",
      nuxt: '^4.0.0',
      files: { [USER]: pageWith(`{ name: 'profile' }`) },
      names: { [USER]: 'users-id' },
    },
    {
      description: "the name of a page's transition",
      files: { [USER]: pageWith(`{ pageTransition: { name: 'fade' } }`) },
      names: { [USER]: 'users-id' },
    },
    {
      description: 'layers that extend each other',
      options: `extends: ['./theme', 'some-package']`,
      files: { 'theme/nuxt.config.ts': configWith(`extends: '..'`) },
      names: { [BUTTON]: 'BaseButton', 'theme/components/nav/Bar.vue': 'NavBar' },
    },
  ])('$description', testNames)
})

describe('what the config leaves in doubt', () => {
  it.each([
    {
      description: 'a computed srcDir',
      options: 'srcDir: process.env.SOURCE',
      names: { [BUTTON]: IN_DOUBT, [`src/${USER}`]: IN_DOUBT, 'src/layouts/wide.vue': 'wide' },
    },
    {
      description: 'a srcDir for one mode',
      options: `$production: { srcDir: 'src' }`,
      names: { [BUTTON]: IN_DOUBT },
    },
    {
      description: 'computed component folders',
      options: 'components: folders.map(toEntry)',
      names: { [BUTTON]: IN_DOUBT, 'widgets/a/Clock.vue': IN_DOUBT, [USER]: 'users-id' },
    },
    {
      description: 'a computed prefix, for its folder alone',
      options: `components: ['~/components', { path: '~/kit', prefix: brand() }]`,
      names: { [BUTTON]: 'BaseButton', 'kit/Tab.vue': IN_DOUBT },
    },
    {
      description: 'a computed pages folder',
      options: 'dir: { pages: views() }',
      names: { [BUTTON]: 'BaseButton', 'views/users/[id].vue': IN_DOUBT },
    },
    {
      description: 'a list that is changed later',
      config: dedent(`
        const components = ['~/components']
        components.unshift({ path: '~/components/base', prefix: 'Ui' })
        export default defineNuxtConfig({ components })
      `),
      names: { [BUTTON]: IN_DOUBT },
    },
    {
      description: 'a spread of an import',
      config: `import base from './base'\n${configWith('...base')}`,
      names: { [BUTTON]: IN_DOUBT, [USER]: IN_DOUBT },
    },
    {
      description: 'a hook for components',
      options: `hooks: { 'components:extend': rename }`,
      names: { [BUTTON]: IN_DOUBT, [USER]: 'users-id' },
    },
    {
      description: 'a nested hook for pages',
      options: 'hooks: { pages: { extend(pages) {} } }',
      names: { [BUTTON]: 'BaseButton', [USER]: IN_DOUBT },
    },
    {
      description: 'imported hooks',
      options: 'hooks',
      names: { [BUTTON]: IN_DOUBT, [USER]: IN_DOUBT },
    },
    {
      description: 'a module in modules/',
      files: { 'modules/routes/index.ts': 'export default () => extendPages(rename)' },
      names: { [BUTTON]: 'BaseButton', [USER]: IN_DOUBT },
    },
    {
      description: 'a local module that the config lists',
      options: `modules: ['~/build/kit']`,
      files: { 'build/kit.ts': `export default (_, nuxt) => nuxt.hook('components:dirs', add)` },
      names: { [BUTTON]: IN_DOUBT, [USER]: 'users-id' },
    },
    {
      description: "the app's hook, in its layer",
      options: `hooks: { 'components:extend': rename }`,
      files: { 'layers/shop/nuxt.config.ts': configWith('') },
      names: { [`layers/shop/${BUTTON}`]: IN_DOUBT },
    },
    {
      description: 'the folder of Nuxt Content',
      options: `modules: ['@nuxt/content']`,
      names: { [BUTTON]: 'BaseButton', 'components/content/Alert.vue': IN_DOUBT },
    },
    {
      description: "a page's own name in Nuxt 3",
      files: { [USER]: pageWith(`{ name: 'profile' }`) },
      names: { [USER]: IN_DOUBT },
    },
    {
      description: 'two pages for one route',
      names: { 'pages/(account)/my/tabs.vue': IN_DOUBT, 'pages/my/tabs/index.vue': 'my-tabs' },
    },
    {
      description: 'ignored files',
      options: `ignore: ['pages/users/**']`,
      files: { '.nuxtignore': 'components/old/' },
      names: {
        [BUTTON]: 'BaseButton',
        [USER]: IN_DOUBT,
        'components/old/Card.vue': IN_DOUBT,
        'pages/blog/-Teaser.vue': IN_DOUBT,
      },
    },
    {
      description: 'a config that does not parse',
      config: 'export default defineNuxtConfig({',
      names: { [BUTTON]: IN_DOUBT, 'layouts/wide.vue': 'wide' },
    },
    {
      description: 'a binary config',
      config: Buffer.from([0xff, 0xfe, 0, 1, 2]),
      names: { [BUTTON]: IN_DOUBT },
    },
    {
      description: 'options of the wrong type',
      options: 'components: [null, 1], extends: 2, modules: {}, dir: 3, $env: null',
      names: { [BUTTON]: IN_DOUBT, [USER]: 'users-id' },
    },
  ])('$description', testNames)

  it('a config that is a folder', () => {
    const root = outside({})
    mkdirSync(join(root, 'nuxt.config.ts'))
    expect(namesIn(root, [BUTTON])).toEqual({ [BUTTON]: IN_DOUBT })
  })
})

describe("Nuxt's version", () => {
  it.each([
    {
      description: 'is the installed one, where the range does not tell',
      nuxt: 'catalog:',
      config: 'export default {}',
      files: { 'node_modules/nuxt/package.json': '{ "version": "2.18.1" }' },
      names: { [BUTTON]: 'Button', 'pages/users/_id.vue': 'users-id' },
    },
    {
      description: 'is 4 for sources in app/, where nothing else tells',
      nuxt: 'latest',
      names: { [`app/${BUTTON}`]: 'BaseButton' },
    },
    {
      description: 'when unknown, settles only what all versions agree on',
      nuxt: '*',
      config: 'export default {}',
      names: { [BUTTON]: IN_DOUBT, 'pages/blog/archive.vue': 'blog-archive' },
    },
  ])('$description', testNames)
})

it('each app of a monorepo names its own files', () => {
  const root = outside({
    'apps/old/package.json': manifest('^2.17.0'),
    'apps/old/nuxt.config.js': 'export default {}',
    'apps/new/package.json': manifest('^4.0.0'),
    'apps/new/nuxt.config.ts': configWith(''),
    [`apps/new/app/${BUTTON}`]: '',
  })
  const names = {
    [`apps/old/${BUTTON}`]: 'Button',
    [`apps/new/app/${BUTTON}`]: 'BaseButton',
    [`packages/kit/${BUTTON}`]: undefined,
  }
  expect(namesIn(root, Object.keys(names))).toEqual(names)
})
