import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import * as Vue from 'vue'
import { renderToString } from 'vue/server-renderer'
import { dedent } from '../support/dedent.js'
import { project, succeed } from '../support/project.js'

const CARD = dedent(`
  <template>
    <div v-bem="{ tone }"><p :class="own('text')" /><i :class="b('icon')" /></div>
  </template>
  <script>
  import { useBem } from 'unplugin-vue-bem/vue'
  export default {
    setup: () => ({ own: useBem(), tone: 'calm' }),
  }
  </script>
`)

const htmlOf = block =>
  `<div class="${block} ${block}--tone-calm">` +
  `<p class="${block}__text"></p><i class="${block}__icon"></i></div>`

const FILES = {
  'kit/Card.vue': CARD,
  'kit/index.js': dedent(`
    export { default as Card } from './Card.vue'
    export { vuePlugin as kitPlugin } from 'unplugin-vue-bem/vue'
  `),
  'Page.vue': CARD,
}

const KIT_OPTIONS = `{ bemOptions: { namespace: 'kit-' } }`

const buildKit = ({
  options = KIT_OPTIONS,
  external = `['vue']`,
  format = 'es',
  output = '{}',
}) => `
  import vue from '@vitejs/plugin-vue'
  import bem from 'unplugin-vue-bem/vite'
  import { build } from 'vite'

  await build({
    logLevel: 'warn',
    plugins: [vue(), bem(${options})],
    build: {
      outDir: 'built',
      lib: { entry: 'kit/index.js', name: 'Kit', formats: ['${format}'], fileName: '[name]' },
      rollupOptions: { external: ${external}, output: { globals: { vue: 'Vue' }, ...${output} } },
    },
  })
`

const BUILD_APP = `
  await build({
    logLevel: 'warn',
    plugins: [vue(), bem({ bemOptions: { namespace: 'app-' } })],
    build: { ssr: 'app.js' },
  })
  await import('./dist/app.js')
`

const appWith = plugins => `
  import { createSSRApp, h } from 'vue'
  import { renderToString } from 'vue/server-renderer'
  import { vuePlugin } from 'unplugin-vue-bem/vue'
  import { Card, kitPlugin } from './built/index.js'
  import Page from './Page.vue'

  const app = createSSRApp(() => h('main', [h(Card), h(Page)]))
  for (const plugin of [${plugins}]) app.use(plugin())
  console.log(await renderToString(app))
`

async function run(files) {
  const root = project({ ...FILES, ...files })
  const { output } = await succeed(process.execPath, ['build.js'], { cwd: root })
  const paths = readdirSync(join(root, 'built'), { recursive: true })
  const scripts = paths.filter(path => /\.c?js$/.test(path))
  const code = scripts.map(path => readFileSync(join(root, 'built', path), 'utf8')).join('\n')
  return { output: output.trim(), code }
}

/** An absolute path, or one that leads through the folders of the machine that built it. */
const IMPORT_BY_INSTALLED_PATH = /(?:from|import) "(?:\/|[^"]*node_modules)/

const BY_NAME = `['vue', /^unplugin-vue-bem/]`
const PRESERVED = '{ preserveModules: true }'

describe('a library keeps its options in an app that has others', () => {
  it.each([
    { description: 'with the runtime bundled' },
    { description: 'with the default options', options: '', block: 'card' },
    { description: 'with preserveModules', output: PRESERVED },
    { description: 'with every bare import external', external: 'id => /^[a-z]/.test(id)' },
    { description: 'with both', external: 'id => /^[a-z]/.test(id)', output: PRESERVED },
    { description: 'with this package external', external: BY_NAME, importsHelper: true },
    {
      description: 'with node_modules external, and preserveModules',
      external: `['vue', /node_modules/]`,
      output: PRESERVED,
      importsHelper: true,
    },
    { description: 'when it alone installs the mixin', plugins: 'kitPlugin' },
    { description: 'when it installs the mixin first', plugins: 'kitPlugin, vuePlugin' },
    { description: 'when it installs the mixin last', plugins: 'vuePlugin, kitPlugin' },
  ])('$description', async item => {
    const { plugins = 'vuePlugin', block = 'kit-card', importsHelper = false } = item
    const { output, code } = await run({
      'build.js': buildKit(item) + BUILD_APP,
      'app.js': appWith(plugins),
    })
    expect(output).toBe(`<main>${htmlOf(block)}${htmlOf('app-page')}</main>`)
    expect(code).not.toMatch(IMPORT_BY_INSTALLED_PATH)
    expect(code.includes('"unplugin-vue-bem/runtime"')).toBe(importsHelper)
  })

  it('with a methodName of its own', async () => {
    const { output } = await run({
      'kit/Card.vue': CARD.replace(`b('icon')`, `bem('icon')`),
      'build.js': buildKit({ options: `{ methodName: 'bem' }` }) + BUILD_APP,
      'app.js': appWith('vuePlugin'),
    })
    expect(output).toBe(`<main>${htmlOf('card')}${htmlOf('app-page')}</main>`)
  })
})

it.each(['iife', 'umd'])('a library built as %s runs without process', async format => {
  const { code } = await run({ 'build.js': buildKit({ format }) })
  const { Card, kitPlugin } = runInNewContext(`${code}\nKit`, { Vue })
  const html = await renderToString(Vue.createSSRApp(Card).use(kitPlugin()))
  expect(html).toBe(htmlOf('kit-card'))
})
