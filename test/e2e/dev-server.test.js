import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest'
import { launch, open, serve } from '../support/browser.js'
import { dedent } from '../support/dedent.js'
import { diagnosticsIn, edit, project, write } from '../support/project.js'

const SERVER = dedent(`
  import { createServer as createHttpServer } from 'node:http'
  import vue from '@vitejs/plugin-vue'
  import bem from 'unplugin-vue-bem/vite'
  import { createServer } from 'vite'

  const server = createHttpServer()
  const vite = await createServer({
    appType: 'custom',
    cacheDir: '.vite',
    plugins: [vue(), bem()],
    server: { middlewareMode: true, hmr: { server } },
  })
  server.on('request', (request, response) => vite.middlewares(request, response, async () => {
    const { renderToString } = await import('vue/server-renderer')
    const html = await renderToString((await vite.ssrLoadModule('/app.js')).default())
    response.setHeader('content-type', 'text/html')
    response.end(await vite.transformIndexHtml(
      '/',
      '<link rel="icon" href="data:,"><div id="app">' + html +
        '</div><script type="module" src="/client.js"></script>',
    ))
  })).listen(process.env.PORT, '127.0.0.1')
`)

const ATTRIBUTES = `v-bem="{ open, count }" :title="own('a')" @click="open = !open; count++"`
const HTML = `<button ${ATTRIBUTES}><b v-bem:title>x</b></button>`
const PUG = `button(${ATTRIBUTES})\n  b(v-bem:title) x`
const SETUP = dedent(`
  <script setup lang="ts">
  import { ref } from 'vue'
  import { useBem } from 'unplugin-vue-bem/vue'
  const open = ref<boolean>(false), count = ref(0), own = useBem()
  </script>
`)
const OPTIONS = dedent(`
  <script>
  import { ref } from 'vue'
  import { useBem } from 'unplugin-vue-bem/vue'
  export default {
    setup: () => ({ own: useBem() }),
    data: () => ({ open: false, count: 0 }),
  }
  </script>
`)
const CSS = dedent(`
  .ui-card { color: rgb(1, 1, 1) }
  .ui-card__title { top: 0 }
`)
const STYLE = `<style scoped>\n${CSS}</style>`

let browser, server
beforeAll(async () => void (browser = await launch()))
afterAll(() => browser?.close())
afterEach(() => server?.stop())

async function start(files, check = {}) {
  const root = project({
    'server.js': SERVER,
    'vue-bem.config.json': JSON.stringify({ bemOptions: { namespace: 'ui-' }, check }),
    'app.js': dedent(`
      import { createSSRApp } from 'vue'
      import Card from './Card.vue'
      export default () => createSSRApp(Card)
    `),
    'client.js': dedent(`
      import create from './app.js'
      create().mount('#app')
      window.mounted = true
    `),
    ...files,
  })
  server = await serve(root, () => ['server.js'])
  const page = await open(browser, server.url)
  await page.waitForFunction('window.mounted')
  await expect
    .poll(() => page.evaluate('document.querySelector("#app").__vue_app__ && true'))
    .toBe(true)
  return { root, page }
}

describe.each([
  ['<script setup>', { 'Card.vue': `<template>${HTML}</template>\n${SETUP}\n${STYLE}` }],
  ['the Options API', { 'Card.vue': `<template>${HTML}</template>\n${OPTIONS}\n${STYLE}` }],
  ['Pug', { 'Card.vue': `<template lang="pug">\n${PUG}\n</template>\n${SETUP}\n${STYLE}` }],
  [
    'src attributes',
    {
      'Card.vue': `<template src="./card.html" />\n${OPTIONS}\n<style src="./card.css" />`,
      'card.html': HTML,
      'card.css': CSS,
    },
  ],
])('%s', (_, files) => {
  it('hydrates, follows a click, and keeps its state through template and style edits', async () => {
    const { root, page } = await start(files)
    const template = join(root, files['card.html'] ? 'card.html' : 'Card.vue')
    const styleName = files['card.css'] ? 'card.css' : 'Card.vue'
    const classOf = selector => page.getAttribute(selector, 'class')
    expect(await (await fetch(server.url)).text()).toContain(
      'class="ui-card ui-card--count-0" title="ui-card__a"',
    )

    await page.click('button')
    await expect.poll(() => classOf('button')).toBe('ui-card ui-card--open ui-card--count-1')
    expect(await page.getAttribute('button', 'title')).toBe('ui-card__a')

    edit(join(root, styleName), 'rgb(1, 1, 1) }', 'rgb(2, 2, 2) } .ui-card__gone { top: 0 }')
    await expect
      .poll(() => page.$eval('button', node => getComputedStyle(node).color))
      .toBe('rgb(2, 2, 2)')
    await expect
      .poll(() => diagnosticsIn(server.log))
      .toEqual([
        expect.stringMatching(
          new RegExp(`^${styleName}:\\d+:34  ".ui-card__gone" matches nothing`),
        ),
      ])

    edit(template, 'v-bem:title', 'v-bem:title="{ count }"')
    await expect.poll(() => classOf('b')).toBe('ui-card__title ui-card__title--count-1')
    expect(await classOf('button')).toBe('ui-card ui-card--open ui-card--count-1')
    await page.reload()
    await page.waitForFunction('window.mounted')
    expect(await classOf('b')).toBe('ui-card__title ui-card__title--count-0')
    await expect.poll(() => diagnosticsIn(server.log)).toHaveLength(2)
    expect(page.problems).toEqual([])
  })
})

it('a new name reaches a Pug template', async () => {
  const { root, page } = await start({
    'Card.vue': `<template lang="pug">\n${PUG}\n</template>\n${OPTIONS}`,
  })
  edit(join(root, 'Card.vue'), 'export default {', "export default { name: 'tile',")
  await expect.poll(() => page.getAttribute('b', 'class')).toBe('ui-tile__title')
})

it('an error shows the overlay after a style edit, until it is mended', async () => {
  const { root, page } = await start(
    { 'Card.vue': `<template>${HTML}</template>\n${SETUP}\n${STYLE}` },
    { rules: { 'bem/no-unused-selector': 'error' } },
  )
  edit(join(root, 'Card.vue'), '__title {', '__titel {')
  await expect
    .poll(() => page.locator('vite-error-overlay .message-body').allTextContents())
    .toEqual([expect.stringContaining('".ui-card__titel" matches nothing')])
  edit(join(root, 'Card.vue'), '__titel {', '__title {')
  await expect.poll(() => page.locator('vite-error-overlay').count()).toBe(0)
})

it("a rule's error opens the overlay over a page that has loaded, and again after a reload", async () => {
  const style = STYLE.replace('__title {', '__titel {')
  const { root, page } = await start(
    { 'Card.vue': `<template>${HTML}</template>\n${SETUP}\n${style}` },
    { rules: { 'bem/no-unused-selector': 'error' } },
  )
  const overlays = () => page.locator('vite-error-overlay').count()
  await expect.poll(overlays).toBe(1)
  expect(await page.getAttribute('button', 'class')).toContain('ui-card')
  await page.reload()
  await expect.poll(overlays).toBe(1)
  edit(join(root, 'Card.vue'), '__titel {', '__title {')
  await expect.poll(overlays).toBe(0)
})

describe('a class that only another file writes', () => {
  const style = '<style>.ui-card__badge { top: 0 }</style>'
  const card = { 'Card.vue': `<template>${HTML}</template>\n${SETUP}\n${style}` }
  const notes = { 'notes.md': '<b class="ui-card__badge">New</b>' }

  it('is warned of when that file goes, and the component keeps its state', async () => {
    const { root, page } = await start({ ...card, ...notes })
    await page.click('button')
    expect(diagnosticsIn(server.log)).toEqual([])
    rmSync(join(root, 'notes.md'))
    await expect
      .poll(() => diagnosticsIn(server.log))
      .toEqual([expect.stringContaining('".ui-card__badge" matches nothing')])

    edit(join(root, 'Card.vue'), '>x<', '>y<')
    await expect.poll(() => page.textContent('b')).toBe('y')
    expect(await page.getAttribute('button', 'class')).toContain('ui-card--count-1')
  })

  it('as an error, shows the overlay until that file is back', async () => {
    const rules = { 'bem/no-unused-selector': 'error' }
    const { root, page } = await start({ ...card, ...notes }, { rules })
    const overlays = () => page.locator('vite-error-overlay').count()
    rmSync(join(root, 'notes.md'))
    await expect.poll(overlays).toBe(1)
    write(root, notes)
    await expect.poll(overlays).toBe(0)
  })
})

it('the index of tokens follows an edit of another file', async () => {
  const style = '<style>.ui-card { color: var(--ink) }</style>'
  const { root } = await start(
    {
      'Card.vue': `<template>${HTML}</template>\n${SETUP}\n${style}`,
      'tokens.css': ':root { --ink: red }',
    },
    { rules: { 'tokens/no-undefined-vars': 'warn' } },
  )
  expect(diagnosticsIn(server.log)).toEqual([])
  edit(join(root, 'client.js'), 'true', '1')
  await expect.poll(() => server.log).toContain('client.js')
  edit(join(root, 'tokens.css'), '--ink', '--inks')
  await expect
    .poll(() => diagnosticsIn(server.log))
    .toEqual([
      expect.stringContaining('"--ink" is not defined in this project. Did you mean "--inks"?'),
    ])
})
