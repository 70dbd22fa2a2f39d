// Tailwind, UnoCSS and PurgeCSS keep the same CSS for a directive as for hand-written classes.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { launch, open, serve } from '../support/browser.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn, edit } from '../support/project.js'
import {
  BY_HAND,
  LATE,
  LIVE,
  orderOf,
  SCOPED_UNO,
  SET_UPS,
  WITH_DIRECTIVES,
} from './scanner-projects.js'

const LINE = `'./.vue-bem/classes.txt',`

const hosts = {}
let browser
beforeAll(async () => {
  for (const name of ['scanners', 'tailwind4']) hosts[name] = await installHost(name)
  browser = await launch()
})
afterAll(() => browser?.close())

const classesIn = css => [...new Set(css.match(/(?<=\.)ui-[\w-]+/g))].sort()

const viteOf = host => join(hosts[host].modules, 'vite/bin/vite.js')

const orderAt = (page, selector) =>
  page.$eval(selector, element => Number(getComputedStyle(element).order)).catch(() => 0)

function cssIn(root) {
  const paths = readdirSync(join(root, 'dist'), { recursive: true })
  const sheets = paths.filter(path => path.endsWith('.css'))
  return sheets.map(path => readFileSync(join(root, 'dist', path), 'utf8')).join('')
}

describe.each(SET_UPS)('$name', ({ host, files, config, isVite }) => {
  const vite = () => viteOf(host)
  const withoutLine = config && { [config]: files[config].replace(LINE, '') }

  async function build(more) {
    const root = hosts[host]({ ...files, ...more })
    const { output } = await node(root, isVite ? [vite(), 'build'] : 'webpack.config.js')
    return { css: cssIn(root), warnings: diagnosticsIn(output) }
  }

  it('builds the CSS of the hand-written twin, with no dead rule', async () => {
    const twin = await build({ ...BY_HAND, ...withoutLine })
    expect([classesIn(twin.css), twin.warnings]).toEqual([LIVE.toSorted(), []])
    expect(await build(WITH_DIRECTIVES)).toEqual(twin)
  })

  it.runIf(config)('warns once, with the line, where that is missing', async () => {
    const other = { 'src/Other.vue': '<template><p v-bem /></template>' }
    const main = { 'src/main.js': `import './Other.vue'\n${files['src/main.js']}` }
    const { css, warnings } = await build({ ...WITH_DIRECTIVES, ...other, ...main, ...withoutLine })
    expect(classesIn(css)).not.toContain('ui-user-card__title--size-large')
    expect(warnings).toEqual([
      expect.stringMatching(/^[\w.]+:\d+:\d+ {2}(?:Tailwind|UnoCSS|PurgeCSS) cannot see/),
    ])
    expect(warnings[0]).toContain(`in ${config}: ${LINE}`)
  })

  it.runIf(isVite)('styles an element that is added while the dev server runs', async () => {
    const root = hosts[host]({ ...files, ...WITH_DIRECTIVES })
    const server = await serve(root, port => [vite(), '--host', '127.0.0.1', '--port', port])
    onTestFinished(server.stop)
    const page = await open(browser, server.url)
    onTestFinished(() => page.close())

    await expect.poll(() => orderAt(page, 'h2')).toBe(orderOf('ui-user-card__title--size-large'))
    edit(join(root, 'src/UserCard.vue'), '<h2', '<b v-bem:late /><h2')
    await expect.poll(() => orderAt(page, 'b')).toBe(orderOf(LATE))
  })
})

describe('UnoCSS, with b() in files that it does not scan', () => {
  const IMPORT = `import { useBem } from 'unplugin-vue-bem/vue'`
  const files = {
    ...SET_UPS.find(({ name }) => name === 'UnoCSS').files,
    'src/badge.js': `${IMPORT}\nexport const badge = useBem('badge')`,
    'src/note.js': `${IMPORT}\nexport const useNote = () => useBem()('note')`,
    'src/UserCard.vue': `<template><i :class="badge({ tone: 'calm' })" /><p :class="note" /></template>
      <script setup>
      import { badge } from './badge.js'
      import { useNote } from './note.js'
      const note = useNote()
      </script>`,
  }

  it('builds the shortcuts of a shared b and of a composable', async () => {
    const root = hosts.scanners(files)
    await node(root, [viteOf('scanners'), 'build'])
    expect(classesIn(cssIn(root))).toEqual([
      'ui-badge',
      'ui-badge--tone-calm',
      'ui-user-card__note',
    ])
  })

  it('follows an edit of the composable in the dev server', async () => {
    const root = hosts.scanners(files)
    const vite = viteOf('scanners')
    const server = await serve(root, port => [vite, '--host', '127.0.0.1', '--port', port])
    onTestFinished(server.stop)
    const page = await open(browser, server.url)
    onTestFinished(() => page.close())

    await expect.poll(() => orderAt(page, 'p')).toBe(orderOf('ui-user-card__note'))
    edit(join(root, 'src/note.js'), `'note'`, `'late'`)
    await expect.poll(() => orderAt(page, 'p')).toBe(orderOf(LATE))
  })
})

it("UnoCSS's mode vue-scoped gives a component its own classes", async () => {
  const root = hosts.scanners({ ...SCOPED_UNO, ...WITH_DIRECTIVES })
  await node(root, [viteOf('scanners'), 'build'])
  expect(classesIn(cssIn(root))).toEqual(LIVE.filter(name => name.includes('card')).sort())
})

it('Tailwind 3 finds the list from a config whose path is computed', async () => {
  const { 'tailwind.config.js': config, ...files } = SET_UPS[0].files
  const root = hosts.scanners({
    ...files,
    ...WITH_DIRECTIVES,
    'postcss.config.js': `export default { plugins: { tailwindcss: { config: 'TW.JS'.toLowerCase() } } }`,
    'tw.js': config.replace(LINE, `'.vue-bem/*.txt',`),
  })
  await node(root, [viteOf('scanners'), 'build'])
  expect(classesIn(cssIn(root))).toEqual(LIVE.toSorted())
})

it("warns of the classes of a Tailwind 3 plugin, in a config that is not Tailwind's default", async () => {
  const { files } = SET_UPS.find(({ name }) => name === "Tailwind 3, with a package's plugin")
  const { 'tailwind.config.js': config, ...others } = files
  const root = hosts.scanners({
    ...others,
    ...WITH_DIRECTIVES,
    'src/main.css': '@config "../tw.js";\n@tailwind components;',
    'tw.js': config.replace(LINE, ''),
  })
  const { output } = await node(root, [viteOf('scanners'), 'build'])
  expect(diagnosticsIn(output)).toEqual([expect.stringContaining(`in tw.js: ${LINE}`)])
})

it('PurgeCSS finds the list where the build runs from the root of a workspace', async () => {
  const { files } = SET_UPS.find(({ name }) => name === 'PurgeCSS')
  const { '.git/HEAD': _, ...app } = { ...files, ...WITH_DIRECTIVES }
  const inApp = Object.entries(app).map(([path, text]) => [`apps/web/${path}`, text])
  const root = hosts.scanners({
    '.git/HEAD': '',
    'package.json': '{ "workspaces": ["apps/*"] }',
    ...Object.fromEntries(inApp),
  })
  await node(root, [viteOf('scanners'), 'build', 'apps/web'])
  expect(classesIn(cssIn(join(root, 'apps/web')))).toEqual(LIVE.toSorted())
})
