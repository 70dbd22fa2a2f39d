// VitePress and Astro, which each run Vite once for the server and once for the browser.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { CARD, CARD_NAMES, namesIn, WARNING } from '../support/app.js'
import { launch, open, serve } from '../support/browser.js'
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'
import { HOOKED, hookedClasses } from '../support/hooked.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn, edit, run, write } from '../support/project.js'

const ENV = { ASTRO_TELEMETRY_DISABLED: '1', ASTRO_DISABLE_UPDATE_CHECK: 'true' }
const COMPONENT_NAMES = [...CARD_NAMES, ...hookedClasses('ui-note')]

let app, browser
beforeAll(async () => {
  app = await installHost('sites')
  browser = await launch()
})
afterAll(() => browser?.close())

const read = (root, path) => readFileSync(join(root, path), 'utf8')
const warningsIn = log => diagnosticsIn(log).map(line => line.replace(/^src\//, ''))

async function develop(root, command) {
  const args = port => [command, 'dev', '--host', '127.0.0.1', '--port', port]
  const server = await serve(root, args, ENV)
  onTestFinished(server.stop)
  const page = await open(browser, server.url)
  onTestFinished(() => page.close())
  const names = async () => namesIn(await page.content().catch(() => ''))
  return { server, page, names }
}

describe('VitePress', () => {
  const [config] = snippetsUnder('VitePress')
  const vitepress = () => join(app.modules, 'vitepress/bin/vitepress.js')
  const site = {
    '.vitepress/config.js': config,
    '.vitepress/theme/index.js': dedent(`
      import { vuePlugin } from 'unplugin-vue-bem/vue'
      import { Content } from 'vitepress'
      export default { Layout: Content, enhanceApp: ({ app }) => app.use(vuePlugin()) }
    `),
    'UserCard.vue': CARD,
    'Note.vue': HOOKED,
    'index.md': dedent(`
      <script setup>
      import Note from './Note.vue'
      import UserCard from './UserCard.vue'
      defineOptions({ name: 'HomePage' })
      </script>

      <UserCard />
      <Note />
      <p v-bem:footer>Bye</p>
    `),
  }
  const homeNames = [...COMPONENT_NAMES, 'ui-home-page__footer']

  describe('a build', () => {
    let root, output
    beforeAll(async () => {
      root = app({
        ...site,
        'guide/intro.md': dedent(`
          <script setup>
          import { useBem } from 'unplugin-vue-bem/vue'
          const own = useBem()
          const size = ['xLarge'].join()
          </script>

          # Intro

          <div v-bem="{ size }">

          Some *text*, and <b v-bem:word :title="own('hint')">a word</b>.

          </div>
        `),
        'guide/index.md':
          '<p v-bem:lead>No script</p>\n\n<ul v-bem-block:menu><li v-bem:item /></ul>\n',
        'samples.md': dedent(`
          Write \`<p v-bem:inline>\`, or:

          ~~~
          <template><p v-bem:fenced /></template>
          ~~~
        `),
      })
      output = (await node(root, [vitepress(), 'build'])).output
    })
    const built = page => read(root, `.vitepress/dist/${page}.html`)

    it('warns once', () => {
      expect(warningsIn(output)).toEqual([WARNING])
    })

    it('renders components, and a page that names its block', () => {
      expect(namesIn(built('index'))).toEqual(homeNames)
    })

    it("takes a page's block from its file", () => {
      expect(namesIn(built('guide/intro'))).toEqual([
        'ui-intro ui-intro--size-x-large',
        'ui-intro__word',
        'ui-intro__hint',
      ])
      expect(namesIn(built('guide/index'))).toEqual(['ui-guide__lead', 'ui-menu', 'ui-menu__item'])
    })

    it('leaves code samples alone', () => {
      expect(built('samples')).toContain('&lt;p v-bem:inline&gt;')
      expect(built('samples')).toContain('&lt;p v-bem:fenced /&gt;')
    })
  })

  it('reports a misuse at its line of the Markdown, under an include that is broad', async () => {
    const root = app({
      ...site,
      'vue-bem.config.json': '{ "include": "**" }',
      'index.md': '# Home\n\nText.\n\n<slot v-bem:lead />\n',
    })
    const { code, output } = await run(process.execPath, [vitepress(), 'build'], { cwd: root })
    expect(output).toContain('index.md:5:7  v-bem cannot be on <slot>')
    expect(code).toBe(1)
  })

  it('follows edits of a page and of the config file in development', async () => {
    const root = app(site)
    const { server, names } = await develop(root, vitepress())
    await expect.poll(names).toEqual(homeNames)
    await expect.poll(() => warningsIn(server.log)).toEqual([WARNING])

    edit(join(root, 'index.md'), 'v-bem:footer', 'v-bem:end')
    await expect.poll(names).toContain('ui-home-page__end')
    write(root, { 'vue-bem.config.json': '{ "bemOptions": { "delimiters": { "element": "_" } } }' })
    await expect.poll(names).toContain('ui-home-page_end')
    expect(await names()).toContain('ui-note_text')
  })
})

describe('Astro', () => {
  const [config, entry] = snippetsUnder('Astro')
  const astro = () => join(app.modules, 'astro/astro.js')
  const site = {
    // Astro reads this list to choose the packages that it bundles.
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: { '@astrojs/vue': '*', 'astro': '*', 'unplugin-vue-bem': '*', 'vue': '*' },
    }),
    'astro.config.js': config,
    'src/app.js': entry,
    'src/UserCard.vue': CARD,
    'src/Note.vue': HOOKED,
    'src/pages/index.astro': dedent(`
      ---
      import Note from '../Note.vue'
      import UserCard from '../UserCard.vue'
      ---
      <UserCard client:load />
      <Note />
    `),
  }

  it('builds with one warning, and renders the classes', async () => {
    const root = app(site)
    const { output } = await node(root, [astro(), 'build'], ENV)
    expect.soft(namesIn(read(root, 'dist/index.html'))).toEqual(COMPONENT_NAMES)
    expect(warningsIn(output)).toEqual([WARNING])
  })

  it('hydrates an island in development, and follows the config file', async () => {
    const root = app({ ...site, 'vue-bem.config.json': '{}' })
    const { server, page, names } = await develop(root, astro())
    await page.waitForSelector('astro-island:not([ssr])', { state: 'attached' })
    await expect.poll(names).toEqual(COMPONENT_NAMES)
    await expect.poll(() => warningsIn(server.log)).toEqual([WARNING])

    write(root, { 'vue-bem.config.json': '{ "bemOptions": { "delimiters": { "element": "_" } } }' })
    await expect.poll(names).toContain('ui-note_text')
    expect(await names()).toContain('plain ui-user-card_title')
  })
})
