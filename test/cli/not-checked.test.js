import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { KIT, TITLE } from '../support/kit.js'
import { outside } from '../support/outside.js'
import { project } from '../support/project.js'
import { sfc } from '../support/sfc.js'

const card = (style, lang) => sfc({ template: TITLE, style, lang })
const TWO_GAPS = {
  'Card.vue': card(`@use '@look/card';`),
  'Tile.vue': card(`@use '@look/tile';\n@use '@look/more';`),
  'Menu.vue': card('.menu { @include wide { &__item { top: 0 } } }'),
}

it('counts the files by cause, and is no warning', async () => {
  const { stdout, code } = await cli(project(TWO_GAPS), ['check', '--max-warnings', '0'])
  expect(stdout).toBe(
    'Not checked in full: the styles of 3 files. --verbose lists them, with the remedy.\n' +
      '  2  an import is not found\n' +
      '  1  a mixin is not found\n\n' +
      'No problems in 3 files.\n',
  )
  expect(code).toBe(0)
})

it('says nothing when all was checked', async () => {
  const { stdout } = await cli(project({ 'Card.vue': card('.card__title { top: 0 }') }), [
    'check',
    '--verbose',
  ])
  expect(stdout).toBe('No problems in 1 file.\n')
})

it.each([
  [
    'an import',
    { 'Card.vue': card(`\n@use '@look/card';`) },
    /Card\.vue:\d+ {2}@look\/card\n.*check\.alias/,
  ],
  [
    'a config that throws',
    { 'Card.vue': card(`@use '@look/card';`), 'vite.config.js': `throw new Error('No token')` },
    /@look\/card \(vite\.config\.js was not read: .*No token/,
  ],
  [
    'what stops the entry of a partial',
    {
      'app.scss': `${KIT}a { top: $gap }\n@import 'card';`,
      '_card.scss': '.card { @include e(a) { top: 0 } }',
    },
    /does not compile\n +_card\.scss:1 {2}.*Undefined variable/,
  ],
  [
    'a loop in Stylus',
    { 'card.styl': 'for s in a b\n  .card--{s}\n    top 0\n' },
    /cannot follow\n +card\.styl:2/,
  ],
  [
    'v-html',
    {
      'Card.vue': sfc({ template: '<p v-bem v-html="body" />', style: '.card__quote { top: 0 }' }),
    },
    /HTML from elsewhere.*\n +Card\.vue:5/,
  ],
  [
    'a dependency',
    {
      'package.json': '{ "dependencies": { "no-such-kit": "1" } }',
      'Card.vue': card(''),
      'app.css': '.promo, .promo__title { top: 0 }',
    },
    /a library may have.*\n +app\.css:1\n +Install the dependencies/,
  ],
])('--verbose names %s, with its place and the remedy', async (_, files, expected) => {
  const { stdout } = await cli(project(files), ['check', '--verbose', '--preset', 'essential'])
  expect(stdout).toMatch(expected)
})

it('names a missing compiler', async () => {
  const root = outside({ 'Card.vue': card(`${KIT}.card { @include e(title) { top: 0 } }`) })
  expect((await cli(root, ['check'])).stdout).toContain('1  no compiler is installed')
})

it('gives the same from the cache', async () => {
  const root = project(TWO_GAPS)
  const first = await cli(root, ['check', '--verbose', '--cache'])
  expect(first.stdout).toContain('Tile.vue:5')
  expect(await cli(root, ['check', '--verbose', '--cache'])).toEqual(first)
})

it('leaves JSON as it is, and lists on stderr', async () => {
  const { stdout, stderr } = await cli(project(TWO_GAPS), [
    'check',
    '--verbose',
    '--format',
    'json',
  ])
  expect(JSON.parse(stdout)).toEqual([])
  expect(stderr).toContain('Menu.vue:5  wide')
})
