import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { CARD, CARD_NAMES, namesIn, OPTIONS, WARNING } from '../support/app.js'
import { launch, open, serve } from '../support/browser.js'
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn, edit, run, write } from '../support/project.js'

const MODULE = `'unplugin-vue-bem/nuxt'`
const [MANUAL_CONFIG] = snippetsUnder('Nuxt')
/** What stands between the braces of the manual's config. */
const [MANUAL_OPTIONS] = /(?<=defineNuxtConfig\(\{).*(?=\}\))/s.exec(MANUAL_CONFIG)
const ENV = { NUXT_TELEMETRY_DISABLED: '1' }
const NAMES = [
  'ui-users-id ui-users-id--n-1',
  'ui-users-id__a',
  ...CARD_NAMES,
  'ui-base-button',
  'ui-base-button__a',
]

/** A file outside the module graph that writes the misspelt class. */
const EXCUSE = { 'content/intro.md': '<b class="ui-user-card__titel">Hello</b>' }

const STYLE_TEXT = `[...document.querySelectorAll('style')].map(node => node.textContent).join()`

function files(major, config) {
  const isNuxt2 = major === 2
  const folder = major === 4 ? 'app/' : ''
  const versionConfig = isNuxt2
    ? 'components: true'
    : `compatibilityDate: '2025-07-15', devtools: { enabled: false }`
  return {
    'package.json': '{ "private": true }',
    'nuxt.config.js': `export default { telemetry: false, ${versionConfig}, ${config} }`,
    [`${folder}pages/users/${isNuxt2 ? '_id' : '[id]'}.vue`]: dedent(`
      <template>
        <main v-bem="{ n: $route.params.id }" :id="b('a')"><UserCard /><BaseButton /></main>
      </template>
    `),
    [`${folder}pages/index.vue`]: '<template><p /></template>',
    [`${folder}components/UserCard.vue`]: CARD,
    [`${folder}components/base/Button.vue`]: dedent(`
      <template><button v-bem :id="own('a')" /></template>
      <script setup${major === 4 ? ' lang="ts"' : ''}>
      ${isNuxt2 ? `import { useBem } from 'unplugin-vue-bem/vue'` : ''}
      const own = useBem()
      </script>
    `),
  }
}

async function start(...args) {
  const server = await serve(...args)
  onTestFinished(server.stop)
  return server
}

async function namesAt(server) {
  const response = await fetch(`${server.url}users/1`)
  const [main] = /<main.*<\/main>/s.exec(await response.text())
  return namesIn(main)
}

const warningsIn = log =>
  diagnosticsIn(log).map(line => line.replace(/^(?:app\/)?components\//, ''))

describe.each([
  ['nuxt2-17', 2, `modules: [[${MODULE}, ${OPTIONS}]], build: { parallel: true }`],
  ['nuxt2', 2, `modules: [${MODULE}], vBemTransformer: ${OPTIONS}`],
  ['nuxt3', 3, `modules: [[${MODULE}, ${OPTIONS}]]`],
  ['nuxt4', 4, MANUAL_OPTIONS],
])('%s', (name, major, config) => {
  let app, nuxt
  beforeAll(async () => {
    app = await installHost(name)
    nuxt = join(app.modules, major === 2 ? 'nuxt/bin/nuxt.js' : 'nuxt/bin/nuxt.mjs')
  })
  const address = port => [major === 2 ? '--hostname' : '--host', '127.0.0.1', '--port', port]

  it('builds with one warning, and renders the classes on the server', async () => {
    const root = app(files(major, config))
    const CI = name === 'nuxt2-17' ? 'true' : undefined
    const { output } = await node(root, [nuxt, 'build'], { ...ENV, CI })
    expect(warningsIn(output)).toEqual([WARNING])

    const serverArgs = port =>
      major === 2 ? [nuxt, 'start', ...address(port)] : ['.output/server/index.mjs']
    const server = await start(root, serverArgs, ENV)
    expect(await namesAt(server)).toEqual(NAMES)
  })

  if (name === 'nuxt2') {
    it.each([
      ['at a desk', undefined],
      ['on a CI server', 'true'],
    ])('has the same names in development, and warns once for each change, %s', async (_, CI) => {
      const root = app({ ...files(major, config), ...EXCUSE })
      const server = await start(root, port => [nuxt, 'dev', ...address(port)], { ...ENV, CI })
      await expect.poll(() => namesAt(server).catch(() => []), { timeout: 120_000 }).toEqual(NAMES)
      expect(warningsIn(server.log)).toEqual([])
      rmSync(join(root, 'content/intro.md'))
      await expect.poll(() => warningsIn(server.log)).toEqual([WARNING])

      // Once the server renders this edit, both of its builds have said all about the deletion.
      const mended = CARD.replace('__titel', '__title')
      write(root, { 'components/UserCard.vue': mended.replace('>text<', '>mended<') })
      const html = async () => (await fetch(`${server.url}users/1`)).text()
      await expect.poll(html).toContain('>mended<')
      await expect.poll(() => warningsIn(server.log)).toEqual([WARNING])
    })
  }

  if (major !== 4) return
  it('hydrates in Chromium, and warns once for each edit in development', async () => {
    const root = app(files(major, config))
    const server = await start(root, port => [nuxt, 'dev', '--no-fork', ...address(port)], ENV)
    await expect.poll(() => namesAt(server).catch(() => []), { timeout: 120_000 }).toEqual(NAMES)
    const browser = await launch()
    onTestFinished(() => browser.close())
    const page = await open(browser, `${server.url}users/1`)
    await page.waitForFunction('window.useNuxtApp?.().isHydrating === false', undefined, {
      timeout: 120_000,
    })
    expect(namesIn(await page.$eval('main', main => main.outerHTML))).toEqual(NAMES)
    await page.click('i')
    await expect.poll(() => page.getAttribute('main > div', 'class')).toBe('ui-user-card')
    await expect.poll(() => warningsIn(server.log)).toEqual([WARNING])

    const card = join(root, 'app/components/UserCard.vue')
    const respell = text => text.replace('__titel', '__titl')
    write(root, { 'content/intro.md': respell(EXCUSE['content/intro.md']) })
    edit(card, '__titel', '__titl')
    await expect.poll(() => page.evaluate(STYLE_TEXT)).toContain('__titl {')
    await expect.poll(() => warningsIn(server.log)).toEqual([WARNING])

    // Keep this step between the two edits. Vite's watcher drops a file's second change within
    // 50 ms of the first, and this warning comes only after the disk has been quiet for longer.
    rmSync(join(root, 'content/intro.md'))
    await expect.poll(() => warningsIn(server.log)).toEqual([WARNING, respell(WARNING)])

    edit(card, '__titl { top: 0', '__titel { top: 1px')
    await expect.poll(() => page.evaluate(STYLE_TEXT)).toContain('__titel { top: 1px')
    await expect.poll(() => warningsIn(server.log)).toEqual([WARNING, respell(WARNING), WARNING])
    expect(await page.getAttribute('main > div', 'class')).toBe('ui-user-card')
    expect(page.problems.filter(text => !text.includes('favicon'))).toEqual([])
  })

  it('generates types for its own names', async () => {
    const root = app({
      'package.json': '{ "private": true, "type": "module" }',
      'nuxt.config.ts': dedent(`
        export default defineNuxtConfig({
          modules: [${MODULE}],
          vueBem: { directiveName: 'v-css', methodName: 'bem', composableName: 'useClasses' },
        })
      `),
      'app/app.vue': dedent(`
        <template>
          <p v-css="{ on: true }" :id="bem('a')" :title="own()" />
          <p v-css="42" />
        </template>
        <script setup lang="ts">
        const own = useClasses()
        own(1)
        </script>
      `),
      'tsconfig.json': JSON.stringify({
        extends: './.nuxt/tsconfig.app.json',
        vueCompilerOptions: { strictTemplates: true },
      }),
    })
    await node(root, [nuxt, 'prepare'], ENV)
    const { stdout } = await run(
      process.execPath,
      [join(app.modules, 'vue-tsc/bin/vue-tsc.js'), '--noEmit'],
      { cwd: root },
    )
    expect(stdout.match(/^\S+\(\d+/gm).sort(), stdout).toEqual(['app/app.vue(3', 'app/app.vue(7'])
    expect(readFileSync(join(root, '.nuxt/types/modules.d.ts'), 'utf8')).toContain('["vueBem"]')
  })
})
