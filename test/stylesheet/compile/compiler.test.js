import { existsSync, mkdirSync, symlinkSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../../support/cli.js'
import { KIT, TITLE } from '../../support/kit.js'
import { outside } from '../../support/outside.js'
import { project, REPOSITORY } from '../../support/project.js'
import { sfc } from '../../support/sfc.js'

const TYPO = `@include b(card) { @include e(titel) { top: 0 } }`
const card = (style, lang) => sfc({ template: TITLE, style, lang })
const withKit = style => ({ 'Card.vue': card(`@use './kit' as *;\n${style}`), '_kit.scss': KIT })

async function reportsIn(root) {
  const { stdout, stderr } = await cli(root, ['check', '--format', 'json'])
  expect(stderr).toBe('')
  return JSON.parse(stdout).map(({ file, rule }) => `${file} ${rule}`)
}

/** A project whose only compiler is one of our dev dependencies, under another name. */
function projectWith(name, installedAs, files) {
  const root = outside(files)
  mkdirSync(join(root, 'node_modules'))
  symlinkSync(join(REPOSITORY, 'node_modules', installedAs), join(root, 'node_modules', name))
  return root
}

it.each([
  ['sass', 'sass'],
  ['sass', 'sass-old'],
  ['sass-embedded', 'sass-native'],
])("takes the project's %s, here %s, and prints nothing of its own", async (name, installedAs) => {
  const root = projectWith(name, installedAs, withKit(`@debug 'a';\n@warn 'b';\n${TYPO}`))
  expect(await reportsIn(root)).toEqual(['Card.vue bem/no-unused-selector'])
})

it('keeps the static reading where no compiler is installed', async () => {
  const root = outside(withKit(`${TYPO}\n.card { @include wide { &__gone { top: 0 } } }`))
  expect(await reportsIn(root)).toEqual(['Card.vue bem/no-unused-selector'])
})

it.each([
  ['lacks a dependency', `require('immutable-gone')`, "Cannot find module 'immutable-gone'"],
  ['ends its process', `process.exit(1)`, 'Its process gave no answer'],
])('says so when the installed compiler %s', async (_, code, reason) => {
  const root = outside({ ...withKit(TYPO), 'node_modules/sass/index.js': code })
  const { stdout } = await cli(root, ['check', '--format', 'json'])
  expect(JSON.parse(stdout).map(({ rule, message }) => `${rule} ${message}`)).toEqual([
    'vue-bem/syntax Sass is installed but does not start, so the loops and mixins of this style ' +
      `are not checked: ${reason}`,
  ])
})

describe('the compiler', () => {
  const SPY = `require('node:fs').writeFileSync(__dirname + '/../../loaded', '')`

  it.each([
    [
      'is not loaded for declarations under a mixin',
      `.card { @include wide { top: 0 } @include hover { top: 0 } }`,
      false,
    ],
    [
      'nor for a mixin that keeps its selector',
      `.card { @include wide { &__title { top: 0 } } }`,
      false,
    ],
    [
      'nor for a mixin that nothing defines',
      `.card { @include other { &__title { top: 0 } } }`,
      false,
    ],
    ['is loaded for a mixin that makes a name', TYPO, true],
  ])('%s', async (_, style, isLoaded) => {
    const root = project({ ...withKit(style), 'node_modules/sass/index.js': SPY })
    expect(await reportsIn(root)).toEqual([])
    expect(existsSync(join(root, 'loaded'))).toBe(isLoaded)
  })
})

describe.concurrent('a style that runs away', () => {
  it.each([
    ['in a loop', `@while true { $a: 1; }`],
    ['in memory', `$list: (1, 2); @while true { $list: join($list, $list); }`],
    ['in recursion', `@mixin again { @include again; } .a { @include again; }`],
  ])('%s gives one diagnostic, and the run goes on', async (_, runaway) => {
    const endless = card(`@use './kit' as *;\n@use './endless';\n${TYPO}`)
    const root = project({
      'a/Card.vue': endless,
      'a/More.vue': endless,
      'a/_kit.scss': KIT,
      'a/_endless.scss': runaway,
      'b/Card.vue': withKit(TYPO)['Card.vue'],
      'b/_kit.scss': KIT,
    })
    expect(await reportsIn(root)).toEqual([
      'a/Card.vue vue-bem/limit',
      'b/Card.vue bem/no-unused-selector',
    ])
  })
})

describe('Less', () => {
  const STYLE = `@import 'kit';\n.@{name} { &__titel { top: 0 } }`

  it('fetches no URL', async () => {
    const requests = []
    const server = createServer((request, response) =>
      response.end(void requests.push(request.url)),
    )
    await new Promise(done => server.listen(0, '127.0.0.1', done))
    const url = `http://127.0.0.1:${server.address().port}`
    const root = project({
      'Card.vue': card(`@import '${url}/a.less';\n${STYLE}`, 'less'),
      'Tile.vue': card(`@url: '${url}';\n@import '@{url}/b';\n${STYLE}`, 'less'),
      'kit.less': `@name: card;\n@image: data-uri('${url}/c.png');`,
    })
    const reports = await reportsIn(root)
    server.close()
    expect([reports, requests]).toEqual([['Card.vue bem/no-unused-selector'], []])
  })

  it('runs no plugin', async () => {
    const root = project({
      'Card.vue': card(STYLE, 'less'),
      'kit.less': `@plugin './plugin';\n@name: card;`,
      'plugin.js': `require('node:fs').writeFileSync('ran', '')`,
    })
    expect([await reportsIn(root), existsSync(join(root, 'ran'))]).toEqual([[], false])
  })
})
