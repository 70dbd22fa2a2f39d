import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import vue from '@vitejs/plugin-vue'
import { build } from 'vite'
import { describe, expect, it } from 'vitest'
import { viewWithoutRun } from '../../../src/core/open-workspace.ts'
import { check } from '../../../src/entries/api.ts'
import bem from '../../../src/entries/vite.ts'
import { Importer } from '../../../src/project/sheets/importer.ts'
import { editorOn, soon } from '../../lsp/open.js'
import { cli } from '../../support/cli.js'
import { KIT, TITLE } from '../../support/kit.js'
import { outside } from '../../support/outside.js'
import { testProjects } from '../../support/project-cases.js'
import { edit, project, write } from '../../support/project.js'
import { sfc } from '../../support/sfc.js'

const card = (style, lang) => sfc({ template: TITLE, style, lang })

/** A config that only running it can read. Each run adds a character to `runs.log`. */
const config = (options, before = '') => `
  import { appendFileSync, readFileSync } from 'node:fs'
  import { basename } from 'node:path'
  appendFileSync(import.meta.dirname + '/runs.log', '.')
  ${before}
  export default () => (${options})
`
const scss = options => `{ css: { preprocessorOptions: { scss: ${options} } } }`
const aliasTo = folder =>
  `{ resolve: { alias: { '@look': import.meta.dirname + '/' + ${folder} } } }`

function runsIn(root) {
  const log = join(root, 'runs.log')
  return existsSync(log) ? readFileSync(log, 'utf8').length : 0
}

async function reportsIn(root, ...args) {
  const { stdout, stderr } = await cli(root, ['check', '--format', 'json', ...args])
  expect(stderr).toBe('')
  return JSON.parse(stdout).map(({ file }) => file)
}

const TYPO = '«.card__titel» { top: 0 }'
const WITH_MIXINS = `@include b(card) { «@include e(titel)» { top: 0 } }`
const ALIASED = {
  'Card.vue': card(`@use '@look/card';`),
  'look/_card.scss': '.card__titel { top: 0 }',
  'vite.config.js': config(aliasTo(`'look'`)),
}

testProjects("the project's Vite gives", {
  says: 'Did you mean ".card__title"?',
  cases: [
    { description: 'an alias', files: { ...ALIASED, 'look/_card.scss': TYPO } },
    {
      description: 'an alias that is a pattern, for a <style src>',
      files: {
        'Card.vue': `<template>${TITLE}</template><style src="LOOK:card"></style>`,
        'look/card.css': TYPO,
        'vite.config.ts': config(
          `{ resolve: { alias: [{ find: /^look:(.*)/i, replacement: '/look/$1.css' }] } }`,
        ),
      },
    },
    {
      description: 'mixins, and a load path',
      files: {
        'Card.vue': card(WITH_MIXINS),
        'styles/_kit.scss': KIT,
        'vite.config.mjs': config(
          scss(`{ additionalData: '@use "kit" as *;', loadPaths: ['styles'] }`),
        ),
      },
    },
    {
      description: 'a mixin that needs no compiler',
      files: {
        'Card.vue': card(`.card { @include wide { «&__titel» { top: 0 } } }`),
        'vite.config.js': config(scss(`{ additionalData: ${JSON.stringify(KIT)} }`)),
      },
    },
    {
      description: "what a function makes of each file's name",
      files: {
        'Card.vue': card(`.#{$block} { «&__titel» { top: 0 } }`),
        'Tile.vue': card(`.#{$block} { &__title { top: 0 } }`),
        'vite.config.js': config(
          scss(`{ additionalData: async (source, path) =>
            '$block: ' + basename(path, '.vue').toLowerCase() + ';' + source }`),
        ),
      },
    },
    {
      description: "Less's variables",
      files: {
        'Card.vue': card(`@part: title;\n«.@{block}__@{part}» { top: 0 }`, 'less'),
        'vite.config.js': config(`{ css: { preprocessorOptions: {
          less: { globalVars: { block: 'card' }, modifyVars: { '@part': 'titel' } },
        } } }`),
      },
    },
    {
      description: 'an answer, although its config prints and sends messages',
      files: {
        ...ALIASED,
        'look/_card.scss': TYPO,
        'vite.config.js': config(aliasTo(`'look'`), `console.log(1); process.send('ready')`),
      },
    },
  ],
})

describe('the config', () => {
  it('runs once for all files, and prints nothing', async () => {
    const root = project({
      ...ALIASED,
      'src/Tile.vue': card(`@use '@look/tile';`),
      'look/_tile.scss': '.tile__titel { top: 0 }',
      'vite.config.js': config(aliasTo(`'look'`), `console.log('a'); console.error('b')`),
    })
    expect(await reportsIn(root)).toEqual(['look/_card.scss', 'look/_tile.scss'])
    expect(runsIn(root)).toBe(1)
  })

  it('does not run where each import that it could help with is found', async () => {
    const root = project({
      ...ALIASED,
      'Card.vue': card(`@use 'look/card';\n@import './missing', 'https://example.com/a.css';`),
    })
    expect(await reportsIn(root)).toEqual(['look/_card.scss'])
    expect(runsIn(root)).toBe(0)
  })

  it('does not run for a project in a folder below it', async () => {
    const root = project({
      ...ALIASED,
      'inner/package.json': '{}',
      'inner/Card.vue': ALIASED['Card.vue'],
    })
    expect(await reportsIn(join(root, 'inner'))).toEqual([])
    expect(runsIn(root)).toBe(0)
  })

  it('does not run in a bundler', async () => {
    const root = project(ALIASED)
    const building = build({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [vue(), bem()],
      build: { write: false, rollupOptions: { input: join(root, 'Card.vue') } },
    })
    await expect(building).rejects.toThrow('@look/card')
    expect(runsIn(root)).toBe(0)
  })

  it('runs again in the API only after an edit, even if it throws', async () => {
    const root = project({ ...ALIASED, 'vite.config.js': config('{}', 'throw 1') })
    const checkCard = () => check(ALIASED['Card.vue'], { filename: join(root, 'Card.vue') })
    await checkCard()
    await checkCard()
    expect(runsIn(root)).toBe(1)
    write(root, ALIASED)
    expect((await checkCard()).diagnostics).toHaveLength(1)
  })

  it('also leads from a sheet to the component that imports it', async () => {
    expect(await reportsIn(project(ALIASED), 'look/_card.scss')).toEqual(['look/_card.scss'])
  })
})

describe('a failure costs only what the config knows, and has a cause', () => {
  async function failureIn(folder) {
    const path = join(folder, 'Card.vue')
    const { diagnostics } = await check(card(`@use '@look/card';\n.card__gone { top: 0 }`), {
      filename: path,
    })
    expect(diagnostics.map(({ file }) => file)).toEqual([path])
    const importer = new Importer(viewWithoutRun(path), path)
    await importer.scriptTarget('@look/card.css', path)
    return importer.project.failure
  }

  it.each([
    ['throws', `throw new Error('No API_URL\\nat all')`, { cause: 'error', reason: 'No API_URL' }],
    ['does not parse', `const`, { cause: 'error' }],
    ['exits', `process.exit(0)`, { cause: 'exit' }],
    ['never ends', `for (;;);`, { cause: 'time limit' }],
  ])('when it %s', async (_, code, failure) => {
    const root = project({ ...ALIASED, 'vite.config.js': config('{}', code) })
    expect(await failureIn(root)).toMatchObject({
      config: join(root, 'vite.config.js'),
      ...failure,
    })
  })

  const withOption = () =>
    project({ ...ALIASED, 'vue-bem.config.json': '{ "check": { "runViteConfig": false } }' })
  const installed = () =>
    write(join(project({}), 'node_modules/kit'), { ...ALIASED, 'package.json': '{}' })

  it.each([
    ['forbidden', withOption],
    ['no vite', () => outside(ALIASED)],
  ])('when it is not run: %s', async (cause, create) => {
    const root = create()
    expect(await failureIn(root)).toMatchObject({ cause })
    expect(runsIn(root)).toBe(0)
  })

  it('when it is in node_modules', async () => {
    const path = join(installed(), 'Card.vue')
    const importer = new Importer(viewWithoutRun(path), path)
    await importer.scriptTarget('@look/card.css', path)
    expect(importer.project.failure).toMatchObject({ cause: 'in node_modules' })
  })

  it('when additionalData throws', async () => {
    const root = project({
      'Card.vue': card(`@include b(card) { top: 0 }\n.card__gone { top: 0 }`),
      'vite.config.js': config(scss(`{ additionalData() { throw 1 } }`)),
    })
    expect(await reportsIn(root)).toEqual(['Card.vue'])
  })
})

describe('a change is noticed', () => {
  const FILES = {
    ...ALIASED,
    'other/_card.scss': '.card__title { top: 0 }',
    'folder.js': `export default 'look'`,
    'vite.config.js': config(aliasTo('folder.trim()'), `import folder from './folder.js'`),
  }

  it('by --cache, in the config and in what it imports or reads', async () => {
    const root = project({ ...FILES, 'folder.txt': 'look' })
    const reports = () => reportsIn(root, '--cache', 'Card.vue')
    expect([await reports(), await reports()]).toEqual([['look/_card.scss'], ['look/_card.scss']])
    expect(runsIn(root)).toBe(1)

    edit(join(root, 'folder.js'), 'look', 'other')
    expect(await reports()).toEqual([])
    write(root, { 'vite.config.js': config(aliasTo(`readFileSync('folder.txt', 'utf8')`)) })
    expect(await reports()).toEqual(['look/_card.scss'])
    write(root, { 'folder.txt': 'other' })
    expect(await reports()).toEqual([])
  })

  it('by the editor, once the import that broke the config is mended and saved', async () => {
    const root = project({ ...FILES, 'folder.js': 'export default null' })
    const editor = await editorOn(root)
    const warnings = () => editor.warningsIn('look/_card.scss')
    await editor.set('Card.vue')
    await editor.set('folder.js', FILES['folder.js'])
    await editor.set('Card.vue', `${FILES['Card.vue']}\n`)
    expect(runsIn(root)).toBe(1)

    write(root, { 'folder.js': FILES['folder.js'] })
    await soon(warnings).toEqual(['bem/no-unused-selector .card__titel'])
    edit(join(root, 'vite.config.js'), '+ folder', `+ 'other'`)
    await soon(warnings).toEqual([])
  })
})
