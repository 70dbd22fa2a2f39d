// Generated stylesheets are fixed, and real Sass and Less say whether the CSS is still the same.
import { join } from 'node:path'
import fc from 'fast-check'
import less from 'less'
import * as sass from 'sass'
import { describe, expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { effectiveDeclarations } from '../support/cascade.js'
import { outside } from '../support/outside.js'
import { project, write } from '../support/project.js'
import { only } from '../support/rule.js'

const seed = Number(process.env.FUZZ_SEED ?? 21)
const numRuns = Number(process.env.FUZZ_RUNS ?? 120)

const CHECK = {
  preset: 'none',
  rules: { 'bem/block-variable': 'warn', 'css/no-duplicate-properties': ['warn', { ignore: [] }] },
}

const some = (items, maxLength) =>
  fc.array(fc.constantFrom(...items), { minLength: 1, maxLength }).map(list => list.join('\n'))

const SCSS_THEME = `
  $b: '.global'; $self: '.outer'; $plain: 1px; $loud: 2px !important; $none: null; $n: 0px;
  $text: '3px !important';
  @function loud($value) { @return $value !important }
  @function next() { $n: $n + 1 !global; @return $n }
  @mixin wide { @media print { @content } }
  @mixin dark { .dark & { @content } }
  @mixin quiet { $loud: 2px !global; }
`
const SCSS_VALUES = '0|0|4px|5px !important|$plain|$loud|$none|$n|#{$text}|loud(6px)|next()'.split(
  '|',
)
const SCSS_STATEMENTS = [
  ...SCSS_VALUES.map(value => `top: ${value};`),
  '$b: &;',
  '$b: #{&};',
  "$b: '.card';",
  '$self: &;',
  '$self: #{&};',
  '$loud: 7px;',
  '$b: #{&} !default;',
  'left: $n;',
  "@import 'part';",
  '@include quiet;',
  'content: type-of($b);',
  'content: $self;',
  '&--on .card__title { left: 0 }',
  '.card__icon { left: 1px }',
  '&:not(.card--off) > .card__icon { left: 2px }',
  '&__body { .card--on & { left: 3px } }',
  '#{$self}__note { left: 4px }',
  '@include wide { &:hover .card__title { left: 5px } }',
  '@include dark { &:hover .card__title { left: 6px } }',
  '@at-root { &:hover .card__title { left: 7px } }',
]
const SCSS = fc.record({
  '_theme.scss': fc.constant(SCSS_THEME),
  '_card.scss': some(SCSS_STATEMENTS, 7).map(body => `.card {\n${body}\n}\n`),
  '_part.scss': some(['#{$self}__a { right: 0 }', '#{$b} &__b { right: 0 }', "$b: '.part';"], 2),
  'main.scss': fc
    .constantFrom("@import 'card';", ".dark { @import 'card'; #{$b} { top: 0 } }")
    .map(line => `@import 'theme';\n${line}\n`),
})

const LESS_VALUES = '0|0|4px|5px !important|@plain|@loud|~"3px !important"|e("6px !important")'
const LESS = fc.record({
  'theme.less': fc.constant('@plain: 1px;\n@loud: 2px !important;'),
  'card.less': some(
    [...LESS_VALUES.split('|').map(value => `top: ${value};`), 'left: $top;', '@loud: 7px;'],
    5,
  ).map(body => `.card {\ntop: 0;\n${body}\n}\n`),
  'main.less': fc.constant("@import 'theme';\n@import 'card';"),
})

async function effectOf(root, files) {
  const { css } = files['main.less']
    ? await less.render(files['main.less'], { paths: [root] })
    : sass.compile(join(root, 'main.scss'), { logger: sass.Logger.silent })
  return effectiveDeclarations(css)
}

/** Fixes one file of a project, expects the CSS to stay, and gives the new text. */
async function fixAndCompare(root, files, name) {
  write(root, files)
  const before = await effectOf(root, files)
  const options = { filename: join(root, name), fix: true, check: CHECK }
  const { output } = await check(files[name], options)
  write(root, { [name]: output })
  const shown = `${JSON.stringify(files, null, 2)}\nbecame\n${output}`
  expect(await effectOf(root, files), shown).toEqual(before)
  return output
}

const PLACES = [
  ['with the compiler', () => project({})],
  ['with no compiler', () => outside({})],
]

describe.each(PLACES)('%s', (place, makeRoot) => {
  it.each([
    ['_card.scss', SCSS],
    ['card.less', LESS],
  ])('the fixes of %s leave its CSS as it was', async (name, projects) => {
    const root = makeRoot()
    let changed = 0
    for (const files of fc.sample(projects, { seed, numRuns })) {
      if ((await fixAndCompare(root, files, name)) !== files[name]) changed++
    }
    // Compiling proves little in Less, where `modifyVars` may override any variable.
    const isProven = place === 'with the compiler' && name === '_card.scss'
    expect(changed).toBeGreaterThan(numRuns * (isProven ? 0.5 : 0.2))
  })

  const withCard = (card, more) => ({ 'main.scss': `@import 'card';`, '_card.scss': card, ...more })

  it.each([
    [
      'a variable that a nested partial uses',
      withCard(`.card { $self: #{&}; @import 'part'; }`, {
        '_part.scss': '#{$self}__a { top: 0 }',
      }),
    ],
    [
      'a global that a nested partial uses',
      withCard(`$b: '.x';\n.card { @import 'part'; }`, { '_part.scss': '#{$b} { top: 0 }' }),
    ],
    [
      'the name in a sheet that is imported under a rule',
      withCard(`.card { $b: #{&}; &--on .card__title { top: 0 } }`, {
        'main.scss': `.dark { @import 'card'; }`,
      }),
    ],
    [
      'a list that is used as one',
      withCard(`.card { $b: &; order: length(nth($b, 1)); top: type-of($b) }`),
    ],
  ])('leaves %s', async (_, files) => {
    expect(await fixAndCompare(makeRoot(), files, '_card.scss')).toBe(files['_card.scss'])
  })

  it.each([
    ['under a rule', `.dark { @import '@/card'; }`, false],
    ['at the top', `@import '@/card';`, true],
  ])('minds an import %s by an alias that it does not know', async (_, main, isFixed) => {
    const source = '.card { $b: #{&}; &--on .card__title { top: 0 } }'
    const root = write(makeRoot(), { 'main.scss': main, '_card.scss': source })
    const filename = join(root, '_card.scss')
    const { output } = await check(source, {
      filename,
      fix: true,
      check: only('bem/block-variable'),
    })
    expect(output !== source).toBe(isFixed)
  })

  const NESTED = { 'App.vue': `<style lang="scss">.dark { @import 'theme'; }</style>` }
  const AT_TOP = { 'main.scss': `@import 'card';` }
  const KNOWN = { theme: '_card.scss' }

  it.each([
    ['under a rule, by an alias that it knows', { ...NESTED, ...AT_TOP }, KNOWN, false],
    ['under a rule, by an alias that it does not know', { ...NESTED, ...AT_TOP }, {}, false],
    [
      'by an alias, in a sheet that is imported under a rule',
      { ...AT_TOP, 'dark.sass': '.dark\n  @import all', '_all.scss': `@import 'theme';` },
      KNOWN,
      false,
    ],
    [
      'under a rule, by a pattern',
      { ...AT_TOP, 'dark.scss': `.dark { @import './_c*'; }` },
      {},
      false,
    ],
    [
      'only by a file that git ignores',
      { '.gitignore': 'main.scss', 'main.scss': `.dark { @import 'card'; }` },
      {},
      false,
    ],
    [
      'at the top, while another sheet is imported under a rule',
      { ...NESTED, ...AT_TOP, '_other.scss': `@import url('https://example.com/a.css');` },
      { theme: '_other.scss' },
      true,
    ],
  ])('minds a partial that is imported %s', async (_, files, aliases, isFixed) => {
    const source = '.card { $b: #{&}; &--on .card__title { top: 0 } }'
    const root = write(makeRoot(), { ...files, '_card.scss': source })
    const alias = aliases.theme ? { theme: join(root, aliases.theme) } : {}
    const { output } = await check(source, {
      filename: join(root, '_card.scss'),
      fix: true,
      check: { ...only('bem/block-variable'), alias },
    })
    expect(output !== source).toBe(isFixed)
  })
})

it.each([
  ['card.scss', '$'],
  ['card.less', '@'],
])('in %s, a variable with !important makes the later declaration lose', async (filename, sign) => {
  const source = `${sign}brand: red !important; .card { color: ${sign}brand; top: 0; color: blue }`
  const options = { filename, fix: true, check: only('css/no-duplicate-properties') }
  const { output, diagnostics } = await check(source, options)
  expect(output).toBe(source)
  expect(diagnostics).toMatchObject([{ column: source.indexOf('color: blue') + 1, fixable: false }])
})

describe('a duplicate property whose value the bundler may override', () => {
  const card = value => `.card { color: ${value}; top: 0; color: blue }`
  const VITE = {
    'vite.config.js': `export default { css: { preprocessorOptions: { scss: { additionalData } } } }`,
  }
  const TOLD = { additionalData: { scss: '$c: green;' } }

  async function isFixed(name, source, files, settings) {
    const { output } = await check(source, {
      filename: join(project({ ...files, [name]: source }), name),
      fix: true,
      check: { ...only('css/no-duplicate-properties'), ...settings },
    })
    return output !== source
  }

  it.each([
    ['a !default', 'card.scss', `$c: red !default; ${card('$c')}`],
    [
      'an imported !default',
      'card.scss',
      `@import 'theme'; $d: $c; ${card('$d')}`,
      { '_theme.scss': '$c: red !default;' },
    ],
    ['a Less variable', 'card.less', `@c: red; ${card('@c')}`],
    ['a function that the config may define', 'card.scss', card('brand()'), VITE],
  ])('stays for %s', async (_, name, source, files) => {
    expect(await isFixed(name, source, files)).toBe(false)
  })

  it.each([
    ['the variable has no !default', `$c: red; ${card('$c')}`],
    ['it is written out', `$c: red !default; ${card('red')}`, VITE],
    ['check.additionalData gives the value', `$c: red !default; ${card('$c')}`, VITE, TOLD],
  ])('is removed if %s', async (_, source, files, settings) => {
    expect(await isFixed('card.scss', source, files, settings)).toBe(true)
  })
})
