import { existsSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { oldComponent, suppressedIn, SUPPRESSIONS, textIn } from '../support/old-app.js'
import { outside } from '../support/outside.js'
import { edit, project, succeed, write } from '../support/project.js'
import { installStylelint } from '../support/stylelint.js'

const APP = { 'src/Card.vue': oldComponent('card'), 'src/Tile.vue': oldComponent('tile') }

const check = (root, ...args) => cli(root, ['check', ...args])
const warningsIn = async (root, ...args) =>
  JSON.parse((await check(root, '--format', 'json', ...args)).stdout).map(
    ({ message }) => /"(.*?)"/.exec(message)[1],
  )

async function suppressed(files = APP, ...args) {
  const root = project(files)
  expect((await check(root, '--suppress', ...args)).code).toBe(0)
  return root
}

it('records each warning by its file, rule and topic, and then passes', async () => {
  const root = await suppressed()
  expect(suppressedIn(root)['src/Card.vue']).toEqual({
    'bem/no-block-properties': { 'margin in .card': 1 },
    'bem/no-side-effects': { '.card span': 1 },
    'bem/no-unused-selector': { '.card__badge': 1 },
  })
  expect(await check(root, '--max-warnings', '0')).toMatchObject({
    code: 0,
    stdout: 'No problems in 2 files.\n6 suppressed.\n',
  })
})

it.each([
  ['&__badge', '&__label', '.card__label'],
  ['span {', 'h2 {', 'h2'],
  ['margin:', 'margin-top:', 'margin-top'],
])('mending %s does not let %s through', async (from, to, reported) => {
  const root = await suppressed()
  edit(join(root, 'src/Card.vue'), from, to)
  expect(await warningsIn(root)).toEqual([reported])
  expect((await check(root)).stdout).toContain('5 suppressed, and 1 stale.')
})

it('reports a second warning of the same kind', async () => {
  const root = await suppressed()
  edit(join(root, 'src/Card.vue'), 'span { left: 0 }', 'span { left: 0 }\nspan { top: 0 }')
  expect(await warningsIn(root, '--preset', 'recommended')).toContain('span')
})

describe('the frozen file of format 1', () => {
  const frozen = readFileSync(
    join(import.meta.dirname, '../options/frozen/suppressions-1.json'),
    'utf8',
  )
  const CARD = dedent(`
    <template>
      <div class="card"><h2 class="card__title" /><b class="menu__item">New</b></div>
    </template>
    <style lang="scss">
    .card {
      @media (min-width:600px) { margin:4px }
      &__title { top:0; top:0; left:.50PZ }
      // bem-disable-next-line bem/block-name
      &__badge { top:0 }
      span { top:0 }
      >input[type='text']:not(.a,.b) { top:0 }
      span { left:0 }
    }
    </style>
  `)
  const config = (messages = '') => `
    const check = ({ component, report }) => {
      for (const { element } of component.elements) if (element.tag === 'b') report(element.range, 'No.')
    }
    export default { check: { customRules: [{ name: 'team/no-bold', check }], rules: {
      'team/no-bold': 'error', 'css/valid-syntax': 'warn', 'css/no-duplicate-selectors': 'off', ${messages}
    } } }`
  const FILES = {
    'src/Card.vue': CARD,
    'src/Broken.vue': '<template><p /></template><style>.a {</style>',
    'vue-bem.config.js': config(),
  }

  it('is what --suppress writes', async () => {
    expect(textIn(await suppressed(FILES), SUPPRESSIONS)).toBe(frozen)
  })

  it.each([
    ['moved lines', () => ({ 'src/Card.vue': `<!-- A card -->\n\n${CARD}` })],
    ['Prettier', async () => ({ 'src/Card.vue': await format(CARD, { parser: 'vue' }) })],
    ['CRLF in the source', () => ({ 'src/Card.vue': CARD.replaceAll('\n', '\r\n') })],
    [
      'CRLF and a byte-order mark',
      () => ({ [SUPPRESSIONS]: `\uFEFF${frozen.replaceAll('\n', '\r\n')}` }),
    ],
    ['UTF-16', () => ({ [SUPPRESSIONS]: Buffer.from(`\uFEFF${frozen}`, 'utf16le') })],
    [
      'custom messages',
      () => ({
        'vue-bem.config.js': config(
          `'bem/no-side-effects': ['warn', { messages: { rejected: () => 'Out.' } }]`,
        ),
      }),
    ],
  ])('holds after %s', async (_, changed) => {
    const root = project({ ...FILES, [SUPPRESSIONS]: frozen, ...(await changed()) })
    expect((await check(root)).stdout).toBe('No problems in 2 files.\n11 suppressed.\n')
  })
})

it('holds after a migration', async () => {
  const root = await suppressed(APP, '--preset', 'strict')
  await cli(root, ['migrate', '--write'])
  expect(textIn(root, 'src/Card.vue')).toContain('v-bem:title')
  expect(await warningsIn(root, '--preset', 'strict')).toEqual([])
})

describe('--prune-suppressions', () => {
  it('drops the stale entries, also those of a deleted file, and adds none', async () => {
    const root = await suppressed()
    edit(join(root, 'src/Card.vue'), '&__badge', '&__label')
    rmSync(join(root, 'src/Tile.vue'))
    expect((await check(root, '--prune-suppressions')).stdout).toContain('Dropped 4 stale.')
    expect(suppressedIn(root)).toEqual({
      'src/Card.vue': {
        'bem/no-block-properties': { 'margin in .card': 1 },
        'bem/no-side-effects': { '.card span': 1 },
      },
    })
  })

  it.each([
    ['other files', ['src/Card.vue'], root => rmSync(join(root, 'src/Tile.vue'))],
    ['rules that are off', ['--preset', 'essential'], () => {}],
    ['a style that does not parse', [], root => edit(join(root, 'src/Tile.vue'), '4px;', '{')],
  ])('leaves the entries of %s', async (_, args, change) => {
    const root = await suppressed()
    const before = textIn(root, SUPPRESSIONS)
    change(root)
    await check(root, '--prune-suppressions', ...args)
    expect(textIn(root, SUPPRESSIONS)).toBe(before)
  })
})

it('a run in a folder below adds to the file above, and leaves its other entries', async () => {
  const root = await suppressed(APP, 'src/Tile.vue')
  await check(join(root, 'src'), '--suppress', 'Card.vue')
  expect(Object.keys(suppressedIn(root))).toEqual(['src/Card.vue', 'src/Tile.vue'])
  expect(existsSync(join(root, 'src', SUPPRESSIONS))).toBe(false)
})

it('does not suppress a wrong directive', async () => {
  const root = project({ ...APP, 'src/Bad.vue': '<template><p v-bem="{ a: " /></template>' })
  const result = await check(root, '--suppress')
  expect(result).toMatchObject({ code: 1, stdout: expect.stringContaining('(vue-bem/directive)') })
  expect(Object.keys(suppressedIn(root))).not.toContain('src/Bad.vue')
})

it.each([
  ['{\n<<<<<<< HEAD\n"a": 1\n=======\n>>>>>>> main\n}', ':2:1: The file has a merge conflict.'],
  ['{\n  "version": 1,\n  "files": {},\n}', ':4:1: The file is not valid JSON.'],
  ['', ':1:1: The file is not valid JSON.'],
  ['[]', ':1:1: The file must hold an object.'],
  ['{ "version": 2 }', ':1:3: The file has format 2. Upgrade'],
  ['{ "version": 1, "files": {}, "note": 1 }', ':1:30: "note" must not be in this file.'],
  ['{ "version": 1, "files": { "a": { "b": { "c": 0 } } } }', ':1:42: "c" must hold a whole'],
])('a damaged file is an error, and is not overwritten: %j', async (text, message) => {
  const root = project({ ...APP, [SUPPRESSIONS]: text })
  const result = await check(root, '--suppress')
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining(SUPPRESSIONS + message) })
  expect(textIn(root, SUPPRESSIONS)).toBe(text)
})

it('--cache follows the file as it comes, changes and goes', async () => {
  const root = project(APP)
  expect(await warningsIn(root, '--cache')).toHaveLength(6)
  await check(root, '--cache', '--suppress')
  expect(await warningsIn(root, '--cache')).toEqual([])
  expect((await check(root, '--cache')).stdout).toContain('6 suppressed.')
  edit(join(root, SUPPRESSIONS), '.card__badge', '.card__other')
  expect(await warningsIn(root, '--cache')).toEqual(['.card__badge'])
  rmSync(join(root, SUPPRESSIONS))
  expect(await warningsIn(root, '--cache')).toHaveLength(6)
})

it('git merges two branches that have each mended a warning', async () => {
  const root = outside(APP)
  const git = (...args) =>
    succeed('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
      cwd: root,
    })
  async function mend(branch, path) {
    await git('checkout', '-b', branch, 'start')
    edit(join(root, path), '&__badge { color: red }', '')
    await check(root, '--prune-suppressions')
    await git('commit', '-am', branch)
  }
  await git('init', '-b', 'start')
  await check(root, '--suppress')
  await git('add', '.')
  await git('commit', '-m', 'start')
  await mend('card', 'src/Card.vue')
  await mend('tile', 'src/Tile.vue')
  await git('merge', 'card')
  expect((await check(root)).stdout).toBe('No problems in 2 files.\n4 suppressed.\n')
})

it('Stylelint leaves them out, and names a damaged file', async () => {
  const root = await suppressed()
  edit(join(root, 'src/Card.vue'), '&__badge', '&__label')
  const files = { ...APP, 'src/Card.vue': textIn(root, 'src/Card.vue') }
  const lint = installStylelint('17')
  const config = { extends: ['unplugin-vue-bem/stylelint-config'] }

  const { results } = await lint({ ...files, [SUPPRESSIONS]: textIn(root, SUPPRESSIONS) }, config)
  expect(results.flatMap(({ warnings }) => warnings)).toMatchObject([
    { text: expect.stringContaining('.card__label') },
  ])
  const damaged = await lint({ ...files, [SUPPRESSIONS]: '{' }, config)
  expect(damaged.code).not.toBe(0)
  expect(damaged.output).toContain('not valid JSON')
})

it('an entry of a global sheet does not count as a use of its class', async () => {
  const root = project({
    'Card.vue': '<template><p class="card"><b class="card__title" /></p></template>',
    'card.css': '.card__title { top: 0 }\n.card__badge { top: 0 }',
  })
  await check(root, '--suppress')
  write(root, { 'more.css': '.card__badge { left: 0 }' })
  expect(await warningsIn(root)).toEqual(['.card__badge'])
})
