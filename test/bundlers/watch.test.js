// Vite's dev server, without a browser. test/e2e/watch.test.js has the hosts that build.
import { renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { noisyComponent, SUPPRESSIONS } from '../support/old-app.js'
import { edit, project, write } from '../support/project.js'
import { sfc } from '../support/sfc.js'
import {
  APP,
  badgeOf,
  entryOf,
  selectorsIn,
  startHost,
  withBadge,
  workspace,
} from '../support/watch.js'

/** Checks run in the order of their modules. This one's check is seen when it resolves its import. */
const LAST = sfc({ template: '<p v-bem />', style: `@use 'the-last';\n.last { top: 0 }` })

const serverScript = ({ options = '', config = '', server = '', before = '', after = '' } = {}) =>
  dedent(`
    import vue from '@vitejs/plugin-vue'
    import bem from 'unplugin-vue-bem/vite'
    import { createServer } from 'vite'

    const last = { name: 'last', enforce: 'pre' }
    const checked = new Promise(resolve => {
      last.resolveId = id => void (id.includes('the-last') && resolve())
    })
    const server = await createServer({
      plugins: [vue(), bem(${options}), last],
      ${config}
      server: { middlewareMode: true, ws: false, ${server} },
      optimizeDeps: { noDiscovery: true },
    })
    ${before}
    await server.ssrLoadModule('/entry.js')
    await server.transformRequest('/Last.vue', { ssr: true })
    await checked
    console.log('loaded')
    ${after}
    process.stdin.resume().on('end', () => server.close())
  `)

const poll = read => expect.poll(read, { timeout: 30_000 })

const CARDS = {
  'entry.js': entryOf('Card', 'Tile'),
  'Last.vue': LAST,
  'Card.vue': withBadge('card'),
  'Tile.vue': withBadge('tile'),
  'tiles.md': badgeOf('tile'),
}

async function start(appFiles, options) {
  const root = project(workspace({ 'server.js': serverScript(options), ...CARDS, ...appFiles }))
  const host = startHost(root, 'server.js')
  await poll(() => host.log).toContain('loaded')
  return { host, folder: join(root, APP) }
}

const expectWarned = (host, selectors) => poll(() => selectorsIn(host.log)).toEqual(selectors)

describe('a warning comes when the file that wrote the class', () => {
  const PAGE = '../docs/guide/page.html'
  it.each([
    ['is edited', folder => edit(join(folder, PAGE), '__badge', '__label')],
    ['is emptied', folder => write(folder, { [PAGE]: '' })],
    ['is deleted', folder => rmSync(join(folder, PAGE))],
    ['goes with its folder', folder => rmSync(join(folder, '../docs'), { recursive: true })],
    ['is ignored by git', folder => write(folder, { '../docs/.gitignore': 'guide' })],
  ])('%s', async (_, change) => {
    const { host, folder } = await start({ [PAGE]: badgeOf('card') })
    expect(selectorsIn(host.log)).toEqual([])
    change(folder)
    await expectWarned(host, ['.card__badge'])
    expect(host.checksOf('.tile__badge')).toBe(1)
    expect(await host.close()).toMatchObject({ open: 0 })
  })
})

it('a warning comes when the file of a <script src> stops writing the class', async () => {
  const { host, folder } = await start({
    'Card.vue': `${withBadge('card')}\n<script src="./card.js"></script>`,
    'card.js': `export default { data: () => ({ extra: 'card__badge' }) }`,
  })
  expect(selectorsIn(host.log)).toEqual([])
  edit(join(folder, 'card.js'), '__badge', '__label')
  await expectWarned(host, ['.card__badge'])
})

it.each([
  ['the entry', { 'entry.js': `import './app.scss'\n${entryOf('Card')}` }],
  ['a component without the directive', { 'entry.js': entryOf('App', 'Card') }],
])('a warning comes from either side of a partial that %s loads', async (_, entry) => {
  const { host, folder } = await start({
    ...entry,
    'App.vue': `<template><p /></template><style lang="scss">@use './app';</style>`,
    'Card.vue': '<template><p v-bem><b v-bem:title /><i v-bem:icon /></p></template>',
    'app.scss': `@use './card';`,
    '_card.scss': '.card { &__title { top: 0 } &__icon { top: 0 } }',
    'vue-bem.config.js': 'export default {}',
  })
  expect(selectorsIn(host.log)).toEqual([])
  edit(join(folder, '_card.scss'), '__title', '__titel')
  await expectWarned(host, ['.card__titel'])
  edit(join(folder, 'Card.vue'), '<i v-bem:icon />', '')
  await poll(() => selectorsIn(host.log)).toContain('.card__icon')
})

it('a warning that went with a new file comes back without it', async () => {
  // Without the cache, the check that tells the server is one that can be counted.
  const { host, folder } = await start({}, { options: '{ cache: false }' })
  await expectWarned(host, ['.card__badge'])
  write(folder, { 'new/deep/notes.md': badgeOf('card') })
  await poll(() => host.checksOf('.card__badge')).toBeGreaterThanOrEqual(3)
  edit(join(folder, 'new/deep/notes.md'), '__badge', '__label')
  await expectWarned(host, ['.card__badge', '.card__badge'])
})

it('a folder that takes the name of another is watched', async () => {
  const { host, folder } = await start({
    'entry.js': entryOf('Card', 'Tile', 'Chip'),
    'Chip.vue': withBadge('chip'),
    'chips.md': badgeOf('chip'),
    '../docs/guide/page.html': badgeOf('card'),
  })
  renameSync(join(folder, '../docs'), join(folder, '../dist'))
  write(folder, { '../docs/guide/page.html': badgeOf('card'), 'tiles.md': 'None' })
  await expectWarned(host, ['.tile__badge'])

  // A new folder is listed once more after its watcher starts. That listing is over by the next
  // warning, so only the watcher can see the last edit.
  write(folder, { 'chips.md': 'None' })
  await expectWarned(host, ['.tile__badge', '.chip__badge'])

  edit(join(folder, '../docs/guide/page.html'), '__badge', '__label')
  await expectWarned(host, ['.tile__badge', '.chip__badge', '.card__badge'])
})

describe('a save in two steps gives no warning', () => {
  const EMPTY = `fs.writeFileSync('notes.md', '')`
  const MOVE_AWAY = `fs.renameSync('notes.md', 'notes.md~')`
  const WRITE_HALF = `fs.writeFileSync('notes.md', '<b class="card')`

  // The server's own process saves, so a busy machine holds up the watcher as long as the save.
  const saving = (firstStep, pause) => `
    const { default: fs } = await import('node:fs')
    function save() {
      const text = fs.readFileSync('notes.md')
      ${firstStep}
      setTimeout(() => {
        fs.writeFileSync('notes.md', text)
        fs.writeFileSync('tiles.md', 'None')
      }, ${pause})
    }
  `

  it.each([
    ['empty', EMPTY, 150],
    ['moved away', MOVE_AWAY, 150],
    ['half-written', WRITE_HALF, 10],
  ])('where the file is %s in between', async (_, firstStep, pause) => {
    const after = `${saving(firstStep, pause)}\nsave()`
    const { host } = await start({ 'notes.md': badgeOf('card') }, { after })
    await expectWarned(host, ['.tile__badge'])
  })

  it('where it begins while the project is being listed', async () => {
    const after = `
      ${saving(WRITE_HALF, 10)}
      const { syncBuiltinESMExports } = await import('node:module')
      const { readdirSync } = fs
      let hasSaved = false
      fs.readdirSync = (folder, options) => {
        if (!hasSaved && folder.endsWith('drafts')) {
          hasSaved = true
          save()
        }
        return readdirSync(folder, options)
      }
      syncBuiltinESMExports()
      fs.mkdirSync('drafts')
    `
    const { host } = await start({ 'notes.md': badgeOf('card') }, { after })
    await expectWarned(host, ['.tile__badge'])
  })
})

it('a selector and the file that writes its class may be saved together', async () => {
  const { host, folder } = await start({ 'notes.md': badgeOf('card') })
  edit(join(folder, 'Card.vue'), '__badge', '__label')
  edit(join(folder, 'notes.md'), '__badge', '__label')
  await poll(() => host.checksOf('.card__label')).toBeGreaterThan(0)
  write(folder, { 'tiles.md': 'None' })
  await expectWarned(host, ['.tile__badge'])
})

describe('a sheet that several SFCs share', () => {
  const user = '<template><p v-bem class="field" /></template>\n<style src="./field.css"></style>'
  const files = {
    'entry.js': entryOf('Email', 'Phone'),
    'Email.vue': user,
    'Phone.vue': user,
    'field.css': '.field__badge { top: 0 }',
    'vue-bem.config.js': `export default { check: { rules: { 'bem/block-name': 'off' } } }`,
  }

  it('is warned of once for each edit', async () => {
    const { host, folder } = await start(files)
    edit(join(folder, 'field.css'), '__badge', '__label')
    await expectWarned(host, ['.field__badge', '.field__label'])
    await host.close()
    expect(selectorsIn(host.log)).toHaveLength(2)
  })

  it('follows the <template src> of a user that is not loaded', async () => {
    const { host, folder } = await start({
      ...files,
      'Date.vue': '<template src="./date.html" />\n<style src="./field.css"></style>',
      'date.html': badgeOf('field'),
    })
    expect(selectorsIn(host.log)).toEqual([])
    edit(join(folder, 'date.html'), '__badge', '__label')
    await expectWarned(host, ['.field__badge'])
  })
})

it('a server that was restarted still watches', async () => {
  const before = `await server.ssrLoadModule('/entry.js')\nawait server.restart()`
  const { host, folder } = await start({ 'notes.md': badgeOf('card') }, { before })
  rmSync(join(folder, 'notes.md'))
  await expectWarned(host, ['.card__badge'])
  expect(await host.close()).toMatchObject({ open: 0 })
})

it.each([
  ['a project with no report to make', { 'entry.js': entryOf('Plain') }, {}],
  ['a server that does not watch', {}, { server: 'watch: null' }],
])('%s starts no watcher', async (_, files, options) => {
  const plain = withBadge('plain').replace('v-bem', 'v-bem:badge')
  const { host } = await start({ 'Plain.vue': plain, ...files }, options)
  expect(await host.close()).toEqual({ started: 0, open: 0 })
})

it('a warning comes when its suppression goes', async () => {
  const root = project(workspace({ 'server.js': serverScript(), ...CARDS }))
  await cli(root, ['check', '--suppress'])
  const host = startHost(root, 'server.js')
  await poll(() => host.log).toContain('loaded')
  expect(selectorsIn(host.log)).toEqual([])

  edit(join(root, SUPPRESSIONS), '__badge', '__label')
  await expectWarned(host, ['.card__badge'])
})

it('sums up a flood of conventions at its start, and lists those of an edited file', async () => {
  const { host, folder } = await start({
    'vue-bem.config.js': 'export default {}',
    'Card.vue': noisyComponent('card', 2),
    'Tile.vue': noisyComponent('tile', 60),
  })
  await poll(() => host.log).toContain('Not listed: 62 convention warnings')
  expect(selectorsIn(host.log)).toEqual(['.card__gone', '.tile__gone'])

  edit(join(folder, 'Card.vue'), 'top: 0', 'top: 1px')
  await poll(() => selectorsIn(host.log).slice(2)).toEqual([
    '.card__gone',
    'i:nth-child(0)',
    'i:nth-child(1)',
  ])
})

describe('a module is served before it is checked', () => {
  const asError = `export default { check: { rules: { 'bem/no-unused-selector': 'error' } } }`

  it('and the warning follows', async () => {
    // The check needs Sass, which cannot run until the module has been served.
    const style = '.card { @each $part in badeg { &__#{$part} { top: 0 } } }'
    const card = sfc({ template: '<p v-bem><b v-bem:badge /></p>', style })
    const waiting = `source => served.then(() => source)`
    const { host } = await start(
      { 'Card.vue': card },
      {
        config: `css: { preprocessorOptions: { scss: { additionalData: ${waiting} } } },`,
        before: `let done
          globalThis.served = new Promise(resolve => (done = resolve))
          await server.transformRequest('/Card.vue').then(done)`,
      },
    )
    await expectWarned(host, ['.card__badeg'])
  })

  it("and a rule's error follows too", async () => {
    const { host } = await start({ 'vue-bem.config.js': asError })
    await expectWarned(host, ['.card__badge'])
  })

  it('unless its classes would be wrong', async () => {
    const files = { 'server.js': serverScript(), ...CARDS }
    const root = project(workspace({ ...files, 'Card.vue': '<template><slot v-bem /></template>' }))
    const host = startHost(root, 'server.js')
    await poll(() => host.log).toContain('v-bem cannot be on <slot>')
    expect(host.log).not.toMatch(/^loaded/m)
  })
})

it('a second start gives the same warnings from the cache', async () => {
  const { host, folder } = await start({})
  await expectWarned(host, ['.card__badge'])
  await host.close()

  const second = startHost(join(folder, '../..'), 'server.js')
  await expectWarned(second, ['.card__badge'])
  expect(second.checksOf('.card__badge')).toBe(0)

  // A cached result is watched as a new one is.
  write(folder, { 'tiles.md': 'None' })
  await expectWarned(second, ['.card__badge', '.tile__badge'])
})
