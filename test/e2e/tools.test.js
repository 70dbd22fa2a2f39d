// Tools that run Vite, or run in it.
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { CARD, CARD_NAMES, namesIn, OPTIONS, WARNING } from '../support/app.js'
import { launch, open, serve } from '../support/browser.js'
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn, run } from '../support/project.js'

let app, browser, vite
beforeAll(async () => {
  app = await installHost('tools')
  vite = join(app.modules, 'vite/bin/vite.js')
  browser = await launch()
})
afterAll(() => browser?.close())

const [VITE_CONFIG] = snippetsUnder('Vite, webpack, Rspack, Rollup and Rolldown')
const FILES = { 'vue-bem.config.js': `export default ${OPTIONS}`, 'src/UserCard.vue': CARD }

/** Serves a built folder, and opens one of its pages. */
async function openBuilt(root, folder, path = '') {
  const args = port => [vite, 'preview', '--outDir', folder, '--host', '127.0.0.1', '--port', port]
  const server = await serve(root, args)
  onTestFinished(server.stop)
  return open(browser, server.url + path)
}

const namesUnder = async (page, selector) => namesIn(await page.innerHTML(selector))

describe('Quasar', () => {
  const [config, boot] = snippetsUnder('Quasar')
  const files = {
    ...FILES,
    'package.json': '{ "name": "app", "version": "1.0.0", "type": "module" }',
    'quasar.config.js': config,
    'index.html': '<html><head></head><body><!-- quasar:entry-point --></body></html>',
    'src/boot/bem.js': boot,
    'src/router/index.js': dedent(`
      import { createRouter, createWebHashHistory } from 'vue-router'
      export default () => createRouter({ history: createWebHashHistory(), routes: [] })
    `),
    'src/App.vue': dedent(`
      <template><UserCard /></template>
      <script setup>
      import UserCard from './UserCard.vue'
      </script>
    `),
  }
  const build = () => [join(app.modules, '@quasar/app-vite/bin/quasar.js'), 'build']

  it('builds with one warning, and has this.b() from a boot file', async () => {
    const root = app(files)
    expect(diagnosticsIn((await node(root, build())).output)).toEqual([`src/${WARNING}`])
    const page = await openBuilt(root, 'dist/spa')
    await expect.poll(() => namesUnder(page, '#q-app')).toEqual(CARD_NAMES)
  })

  it('has v-bem and useBem(), but no this.b(), without the Options API', async () => {
    const root = app({
      ...files,
      'quasar.config.js': config.replace('vueOptionsAPI: true', 'vueOptionsAPI: false'),
      'src/App.vue': dedent(`
        <template>
          <q-btn v-bem="{ tone }"><i :class="own('text')">{{ typeof b }}</i></q-btn>
        </template>
        <script setup>
        import { useBem } from 'unplugin-vue-bem/vue'
        defineProps({ tone: { default: 'calm' } })
        const own = useBem()
        </script>
      `),
    })
    await node(root, build())
    const page = await openBuilt(root, 'dist/spa')
    expect(await page.textContent('.q-btn.ui-app.ui-app--tone-calm .ui-app__text')).toBe(
      'undefined',
    )
  })

  it('says that bem() cannot stand in vitePlugins', async () => {
    const called = config.replace(`['unplugin-vue-bem/vite', {}]`, 'bem()')
    const cwd = app({
      ...files,
      'quasar.config.js': `import bem from 'unplugin-vue-bem/vite'\n${called}`,
    })
    const { code, output } = await run(process.execPath, build(), { cwd })
    expect(output).toContain(`write vitePlugins: [['unplugin-vue-bem/vite', options]]`)
    expect(code).toBe(1)
  })
})

it('Storybook builds with one warning, and shows the classes in a story', async () => {
  const [preview] = snippetsUnder('Storybook')
  const root = app({
    ...FILES,
    'vite.config.js': VITE_CONFIG,
    '.storybook/preview.js': preview,
    '.storybook/main.js': dedent(`
      export default {
        framework: '@storybook/vue3-vite',
        stories: ['../src/*.stories.js'],
        core: { disableTelemetry: true, disableWhatsNewNotifications: true },
      }
    `),
    'src/UserCard.stories.js': dedent(`
      import UserCard from './UserCard.vue'
      export default { title: 'Card', component: UserCard }
      export const Open = {}
    `),
  })
  const storybook = join(app.modules, '.bin/storybook')
  const { output } = await node(root, [storybook, 'build', '--disable-telemetry'], {
    STORYBOOK_DISABLE_TELEMETRY: '1',
  })
  // Storybook wraps the lines of its log, at any space.
  expect(output).toContain('src/UserCard.vue:15:1')
  expect(output.match(/\(bem\/\S+\)/g)).toEqual(['(bem/no-unused-selector)'])
  const page = await openBuilt(root, 'storybook-static', 'iframe.html?id=card--open')
  await expect.poll(() => namesUnder(page, '#storybook-root')).toEqual(CARD_NAMES)
})
