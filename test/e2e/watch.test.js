import { existsSync, readdirSync, rmSync, utimesSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { installHost } from '../support/host.js'
import { noisyComponent, SUPPRESSIONS } from '../support/old-app.js'
import { edit, write } from '../support/project.js'
import {
  APP,
  badgeOf,
  entryOf,
  selectorsIn,
  startHost,
  withBadge,
  workspace,
} from '../support/watch.js'
import { WATCH_SCRIPTS, webpackScript } from './watch-scripts.js'

let app
beforeAll(async () => void (app = await installHost('vue3')))

/** Watchers build again for files that are only seconds old, so these are dated back. */
function create(appFiles) {
  const root = app(workspace(appFiles))
  const anHourAgo = new Date(Date.now() - 3_600_000)
  for (const path of ['.', ...readdirSync(root, { recursive: true })]) {
    utimesSync(join(root, path), anHourAgo, anHourAgo)
  }
  return { root, folder: join(root, APP) }
}

/** For each finished build, the selectors that it warned of. */
const buildsOf = ({ log }) =>
  log
    .split(/^built$/m)
    .slice(0, -1)
    .map(selectorsIn)

const expectLatest = (host, selectors) =>
  expect.poll(() => buildsOf(host).at(-1)).toEqual(selectors)

const sharing = (classes = '') =>
  `<template><p v-bem class="field ${classes}" /></template>\n<style src="./field.css"></style>`

describe.each(Object.entries(WATCH_SCRIPTS))('%s in watch mode', (name, script) => {
  it('sums up a flood of conventions, and follows the suppressions', async () => {
    const { root, folder } = create({
      'watch.mjs': script,
      'vue-bem.config.js': 'export default {}',
      'entry.js': entryOf('Card', 'Tile'),
      'Card.vue': noisyComponent('card', 30),
      'Tile.vue': noisyComponent('tile', 30),
    })
    const host = startHost(root, 'watch.mjs')
    await expect.poll(() => buildsOf(host)[0]?.sort()).toEqual(['.card__gone', '.tile__gone'])
    expect(host.log).toContain('Not listed: 60 convention warnings')

    await cli(folder, ['check', '--suppress'])
    await expectLatest(host, [])
    edit(join(folder, SUPPRESSIONS), '.card i:nth-child(7)', '.card b')
    await expectLatest(host, ['i:nth-child(7)'])
  })

  it('a warning comes and goes with files outside the module graph and the root', async () => {
    const { root, folder } = create({
      'watch.mjs': script,
      'entry.js': entryOf('Card', 'Tile'),
      'Card.vue': withBadge('card'),
      'Tile.vue': withBadge('tile'),
      'notes.md': badgeOf('card'),
      'tiles.md': badgeOf('tile'),
    })
    const host = startHost(root, 'watch.mjs')
    await expectLatest(host, [])

    edit(join(folder, 'notes.md'), '__badge', '__label')
    await expectLatest(host, ['.card__badge'])
    write(folder, { '../docs/guide/index.html': badgeOf('card') })
    await expectLatest(host, [])
    rmSync(join(folder, '../docs/guide/index.html'))
    await expectLatest(host, ['.card__badge'])

    // The others transform every module in each build.
    const keepsModules = ['webpack', 'rspack', 'rollup'].includes(name)
    if (keepsModules) expect(host.checksOf('.tile__badge')).toBe(1)
    expect(await host.close()).toEqual({ started: expect.any(Number), open: 0 })
    expect(buildsOf(host)).toEqual([[], ['.card__badge'], [], ['.card__badge']])
    expect(host.signalFolders()).toEqual([])
  })

  it('a warning comes and goes with a component of the bundle', async () => {
    const { root, folder } = create({
      'watch.mjs': script,
      'entry.js': entryOf('Card', 'Page'),
      'Card.vue': withBadge('card'),
      'Page.vue': `<template>${badgeOf('card')}</template>`,
    })
    const host = startHost(root, 'watch.mjs')
    await expectLatest(host, [])
    edit(join(folder, 'Page.vue'), '__badge', '__label')
    await expectLatest(host, ['.card__badge'])
    edit(join(folder, 'Page.vue'), '__label', '__badge')
    await expectLatest(host, [])
  })

  it('a warning in a global sheet comes and goes with an edit on either side', async () => {
    const { root, folder } = create({
      'watch.mjs': script,
      'entry.js': `import './app.css'\n${entryOf('Card', 'Menu')}`,
      'Card.vue': '<template><p v-bem:title /></template>',
      'Menu.vue': '<template><p class="menu" /></template>',
      'app.css': `@import './card.css';\n.menu__outside-the-scope { top: 0 }`,
      'card.css': '.card__title { top: 0 }',
      'unloaded.css': '.card__unloaded { top: 0 }',
      'vue-bem.config.js': 'export default {}',
    })
    const host = startHost(root, 'watch.mjs')
    await expectLatest(host, [])

    edit(join(folder, 'Card.vue'), 'title', 'titel')
    await expectLatest(host, ['.card__title'])
    edit(join(folder, 'card.css'), 'title', 'titel')
    await expectLatest(host, [])
    edit(join(folder, 'card.css'), '.card__titel', '.card__titel, .card__badge')
    await expectLatest(host, ['.card__badge'])
    edit(join(folder, 'Menu.vue'), 'menu', 'menu card__badge')
    await expectLatest(host, [])
  })

  it('a project with no report to make has no watcher and no signal', async () => {
    const { root } = create({
      'watch.mjs': script,
      'entry.js': entryOf('Card'),
      'Card.vue': withBadge('card').replace('v-bem', 'v-bem:badge'),
    })
    const host = startHost(root, 'watch.mjs')
    await expectLatest(host, [])
    expect(host.signalFolders()).toEqual([])
    expect(await host.close()).toEqual({ started: 0, open: 0 })
  })

  // unplugin-vue has no `src` attributes in esbuild.
  if (name === 'esbuild') return
  it('a shared sheet is warned of once, whichever of its users is built again', async () => {
    const { root, folder } = create({
      'watch.mjs': script,
      'entry.js': entryOf('Email', 'Phone'),
      'Email.vue': sharing(),
      'Phone.vue': sharing(),
      'field.css': '.field__badge { top: 0 }',
      'vue-bem.config.js': `export default { check: { rules: { 'bem/block-name': 'off' } } }`,
    })
    const host = startHost(root, 'watch.mjs')
    await expectLatest(host, ['.field__badge'])
    for (const user of ['Email.vue', 'Phone.vue']) {
      write(folder, { [user]: sharing('field__badge') })
      await expectLatest(host, [])
      write(folder, { [user]: sharing() })
      await expectLatest(host, ['.field__badge'])
    }
    expect(buildsOf(host).filter(selectors => selectors.length > 1)).toEqual([])
  })
})

it.each([
  ['a component', { 'Card.vue': withBadge('card'), 'app.css': '' }],
  [
    'a global sheet',
    { 'Card.vue': '<template><p v-bem /></template>', 'app.css': '.card__badge { top: 0 }' },
  ],
])('Rollup shows a warning that appears in %s while it is building', async (_, files) => {
  const slowBuild = `{ name: 'slow', buildEnd: () => new Promise(done => setTimeout(done, 1500)),
    buildStart: () => console.log('started') }`
  const { root, folder } = create({
    'watch.mjs': WATCH_SCRIPTS.rollup.replace('dropCss]', `dropCss, ${slowBuild}]`),
    'entry.js': `import './app.css'\n${entryOf('Card')}`,
    ...files,
    'notes.md': badgeOf('card'),
    'vue-bem.config.js': 'export default {}',
  })
  const host = startHost(root, 'watch.mjs')
  await expectLatest(host, [])

  edit(join(folder, 'entry.js'), 'as Card', 'as MyCard')
  await expect.poll(() => host.log.match(/^started$/gm)).toHaveLength(2)
  edit(join(folder, 'notes.md'), '__badge', '__label')
  await expectLatest(host, ['.card__badge'])
})

describe.each(['webpack', 'rspack'])('%s under a persistent cache', name => {
  const files = {
    'build.mjs': webpackScript(name, { isPersistent: true, watches: false }),
    'watch.mjs': webpackScript(name, { isPersistent: true }),
    'entry.js': entryOf('Card', 'Plain'),
    'Card.vue': withBadge('card'),
    'Plain.vue': withBadge('plain').replace('v-bem', 'v-bem:badge'),
  }

  async function firstBuild(root, script) {
    const host = startHost(root, script)
    await expect.poll(() => buildsOf(host).length).toBeGreaterThan(0)
    await host.close()
    return { selectors: buildsOf(host)[0], isCached: !host.checksOf('.plain__badge') }
  }

  it.each(['build.mjs', 'watch.mjs'])('%s sees what changed since its last run', async script => {
    const { root, folder } = create(files)
    expect(await firstBuild(root, script)).toEqual({ selectors: ['.card__badge'], isCached: false })
    write(folder, { 'notes.md': badgeOf('card') })
    expect(await firstBuild(root, script)).toEqual({ selectors: [], isCached: true })
    rmSync(join(folder, 'notes.md'))
    expect(await firstBuild(root, script)).toEqual({ selectors: ['.card__badge'], isCached: true })
  })

  it('a build sees what changed since a watcher was killed', async () => {
    const { root, folder } = create(files)
    const host = startHost(root, 'watch.mjs')
    await expectLatest(host, ['.card__badge'])
    await expect.poll(() => hasStoredCache(join(folder, '.cache'))).toBe(true)
    await host.kill()
    expect(host.signalFolders()).toHaveLength(1)

    write(folder, { 'notes.md': badgeOf('card') })
    expect(await firstBuild(root, 'build.mjs')).toEqual({ selectors: [], isCached: true })
    expect(host.signalFolders()).toEqual([])
  })
})

/** Both bundlers write under temporary names, and rename the files when all are complete. */
function hasStoredCache(folder) {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true }) : []
  const isStored = path => /index\.pack$|make_module_graph.*\.pack$/.test(path)
  return paths.some(isStored) && !paths.some(path => /\.temp.+\.pack|\.pack_$/.test(path))
}
