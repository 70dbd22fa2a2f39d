// Edits in Vite's dev server that change more than a template's text.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { launch, open, serve } from '../support/browser.js'
import { dedent } from '../support/dedent.js'
import { classesIn, HOOKED, hookedClasses } from '../support/hooked.js'
import { project, REPOSITORY, write } from '../support/project.js'

const VITE = join(REPOSITORY, 'node_modules/vite/bin/vite.js')

let browser
beforeAll(async () => void (browser = await launch()))
afterAll(() => browser?.close())

async function start(files) {
  const root = project({
    'vite.config.js': dedent(`
      import vue from '@vitejs/plugin-vue'
      import bem from 'unplugin-vue-bem/vite'
      export default { cacheDir: '.vite', plugins: [vue(), bem()], future: 'warn' }
    `),
    'index.html': dedent(`
      <link rel="icon" href="data:,">
      <div id="app"></div>
      <script type="module" src="/main.js"></script>
    `),
    'main.js': dedent(`
      import { createApp } from 'vue'
      import { vuePlugin } from 'unplugin-vue-bem/vue'
      import Card from './Card.vue'
      createApp(Card).use(vuePlugin()).mount('#app')
    `),
    ...files,
  })
  const server = await serve(root, port => [VITE, '--host', '127.0.0.1', '--port', port])
  onTestFinished(() => {
    server.stop()
    // Vue's own plugin is flagged too.
    const deprecations = server.log.match(/\[vite future\][^]*?\n\n/g) ?? []
    expect(deprecations.filter(text => text.includes('unplugin-vue-bem'))).toEqual([])
  })
  const page = await open(browser, server.url)
  onTestFinished(() => page.close())
  const classes = async () => classesIn(await page.content().catch(() => ''))
  return { root, server, page, classes }
}

const html = (attributes = '') =>
  `<template><button ${attributes} @click="count++">{{ count }}</button></template>`
const pug = (attributes = '') =>
  `<template lang="pug">\nbutton(${attributes} @click="count++") {{ count }}\n</template>`

const SETUP = dedent(`
  <script setup>
  import { ref } from 'vue'
  const count = ref(0)
  </script>
`)
const OPTIONS = '<script>export default { data: () => ({ count: 0 }) }</script>'
const SPREAD = dedent(`
  <script>
  const counting = { data: () => ({ count: 0 }) }
  export default { ...counting }
  </script>
`)

it.each([
  {
    description: 'the first directive of a Pug template, and then the second',
    script: SETUP,
    templates: [pug(), pug('v-bem:a'), pug('v-bem:b="{ count }"')],
    classes: ['card__a', 'card__b card__b--count-1'],
  },
  {
    description: 'a change from Pug to HTML, an edit of that, and the way back',
    script: OPTIONS,
    templates: [pug('v-bem'), html('v-bem:a'), html('v-bem:b'), pug('v-bem:c'), pug('v-bem:d')],
    classes: ['card__a', 'card__b', 'card__c', 'card__d'],
  },
])('compiles $description, and keeps the state', async ({ script, templates, classes }) => {
  const [first, ...later] = templates.map(template => ({ 'Card.vue': `${template}\n${script}` }))
  const app = await start(first)
  await app.page.click('button')
  for (const [index, files] of later.entries()) {
    write(app.root, files)
    await expect.poll(app.classes).toEqual([classes[index]])
  }
  expect(await app.page.textContent('button')).toBe('1')
  expect(app.page.problems).toEqual([])
})

it.each([
  ['directive, with spread options', SPREAD, html, name => `v-bem:${name}`],
  ['directive in Pug, with spread options', SPREAD, pug, name => `v-bem:${name}`],
  ['call of b(), with no name', OPTIONS, html, name => `:class="b('${name}')"`],
])('finds the block for the first %s', async (_, script, template, use) => {
  const { root, page, classes } = await start({ 'Card.vue': `${template()}\n${script}` })
  await page.waitForSelector('button')
  await page.evaluate('window.isSamePage = true')
  write(root, { 'Card.vue': `${template(use('a'))}\n${script}` })
  await expect.poll(classes).toEqual(['card__a'])

  await page.click('button')
  write(root, { 'Card.vue': `${template(use('c'))}\n${script}` })
  await expect.poll(classes).toEqual(['card__c'])
  expect(await page.textContent('button')).toBe('1')
  expect(await page.evaluate('window.isSamePage')).toBe(true)
})

it('restarts when the config file is made, edited, broken, mended and deleted', async () => {
  const { root, server, classes } = await start({ 'Card.vue': HOOKED })
  const configure = namespace =>
    write(root, {
      'vue-bem.config.ts': `export default { bemOptions: { namespace: ${namespace} } }`,
    })
  await expect.poll(classes).toEqual(hookedClasses('card'))

  configure(`'a-'`)
  await expect.poll(classes).toEqual(hookedClasses('a-card'))
  configure(`'b-'`)
  await expect.poll(classes).toEqual(hookedClasses('b-card'))

  configure('42')
  await expect.poll(() => server.log).toContain('bemOptions.namespace')
  configure(`'c-'`)
  await expect.poll(classes).toEqual(hookedClasses('c-card'))

  rmSync(join(root, 'vue-bem.config.ts'))
  await expect.poll(classes).toEqual(hookedClasses('card'))
})

it('restarts when a file that the config imports is edited', async () => {
  const { root, classes } = await start({
    'Card.vue': HOOKED,
    'vue-bem.config.ts': `import { namespace } from './names'\nexport default { bemOptions: { namespace } }`,
    'names.ts': `export const namespace = 'a-'`,
  })
  await expect.poll(classes).toEqual(hookedClasses('a-card'))
  write(root, { 'names.ts': `export const namespace = 'b-'` })
  await expect.poll(classes).toEqual(hookedClasses('b-card'))
})
