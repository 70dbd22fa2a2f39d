// Which classes the list holds, and when a missing line is warned of. test/e2e/scanners.test.js has
// the real tools read the list.
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ClassList } from '../../src/core/class-list/class-list.ts'
import { unlistedClasses } from '../../src/core/class-list/unlisted.ts'
import { findScanners } from '../../src/project/scanners.ts'
import { textOf } from '../../src/source/source-file.ts'
import { cli } from '../support/cli.js'
import { classesIn } from '../support/hooked.js'
import { KIT } from '../support/kit.js'
import { read } from '../support/migrate.js'
import { project, write } from '../support/project.js'
import { entryFor, runInVite } from '../support/render.js'
import { open } from '../support/view.js'

const vue = (template, script = '') =>
  `<template>${template}</template>\n${script && `<script setup lang="ts">${script}</script>`}`

function settingsFor(root, inline = {}) {
  return {
    ...open(root, inline, { isBuild: true }),
    appFolder: root,
    layers: [],
    scanners: [{ tool: 'PurgeCSS', pluginClasses: [] }],
  }
}

const rulesFor = names => names.replace(/\S+/g, '.$& { top: 0 }')
const STYLED = 'card card--on card--size-s card--size-l card__a card__a--on tile tile__a tile--on'

describe('the list', () => {
  it.each([
    [
      'a value',
      { 'Card.vue': vue('<p v-bem="{ size }" />') },
      'card card--size card--size-l card--size-s',
    ],
    [
      'a typed value',
      { 'Card.vue': vue('<p v-bem="{ size }" />', `defineProps<{ size: 's' | 'm' }>()`) },
      'card card--size-m card--size-s',
    ],
    [
      'a value that may break its validator',
      {
        'Card.vue': vue(
          '<p v-bem="{ size }" />',
          `defineProps({ size: { validator: v => ['s'].includes(v) } })`,
        ),
      },
      'card card--size card--size-l card--size-s',
    ],
    [
      'a declared block',
      { 'Card.vue': vue('<p v-bem-block:tile="{ on }"><b v-bem:a /></p>') },
      'tile tile--on tile__a',
    ],
    ['any modifier', { 'Tile.vue': vue('<p v-bem="mods" />') }, 'tile tile--on'],
    [
      'any element',
      { 'Tile.vue': vue('<p v-bem:[`x${part}`] /><p v-bem:[part] />') },
      'tile tile--on tile__a',
    ],
    ['an extra class', { 'Card.vue': vue('<p v-bem:b.flex />') }, 'card__b flex'],
    [
      'a template in Pug, in another file',
      { 'Card.vue': '<template src="./a.pug" />', 'a.pug': 'p(v-bem:c)' },
      'card__c',
    ],
    [
      'a Markdown page, without its code samples',
      { 'intro.md': '# A\n<p v-bem:lead>b</p>\n\n```\n<p v-bem:sample />\n```\n' },
      'intro__lead',
    ],
    [
      "a mixin's call, for any block",
      { 'mixin.js': `export default { computed: { a() { return this.b('a') } } }` },
      'card__a tile__a',
    ],
    [
      'a helper that a module exports',
      { 'names.js': `export const b = useBem('tile')\nb('z')` },
      'tile tile--on tile__a tile__z',
    ],
    [
      'a helper from useBemFactory, with a namespace of its own',
      {
        'Box.vue': vue(
          `<p :class="b('a')" />`,
          `import { useBem } from './bem'\nconst b = useBem()`,
        ),
        'more.css': rulesFor('my-box my-box__a'),
      },
      'box my-box my-box__a',
    ],
    [
      'names that mixins and a nested import make',
      {
        'Menu.vue': vue('<p v-bem="{ size }" />'),
        '_kit.scss': KIT,
        'menu.scss': `@import 'kit';\n@include b(menu) { @include m(size-s) { top: 0 } }\n.menu { @import 'more'; }`,
        '_more.scss': '&--size-xl { top: 0 }',
      },
      'menu menu--size menu--size-s menu--size-xl',
    ],
    [
      "a package's stylesheet",
      {
        'Btn.vue': vue('<p v-bem="{ tone }" />', `import 'kit/all.css'`),
        'node_modules/kit/all.css': rulesFor('btn--tone-red btn__icon'),
      },
      'btn btn--tone btn--tone-red',
    ],
  ])('has the classes of %s', async (_, files, expected) => {
    const root = project({ 'all.css': rulesFor(STYLED), ...files })
    expect((await ClassList.read(settingsFor(root))).classes.join(' ')).toBe(expected)
  })

  it('follows an edit of a template that is in another file', async () => {
    const root = project({ 'Card.vue': '<template src="./a.html" />', 'a.html': '<p v-bem:a />' })
    const settings = settingsFor(root)
    await ClassList.read(settings)
    write(root, { 'a.html': '<p v-bem:other />' })
    settings.workspace.changed()
    expect((await ClassList.read(settings)).classes).toEqual(['card__other'])
  })
})

describe.each([
  ['the default names', {}],
  [
    'other delimiters',
    { namespace: 'ui-', delimiters: { element: '-', modifier: '_', modifierValue: '_' } },
  ],
])('with %s', (_, bemOptions) => {
  const seed = Number(process.env.FUZZ_SEED ?? 21)
  const value = fc.constantFrom(
    'a',
    'c',
    '!a',
    `a ? 'x' : c`,
    'a && c',
    'a || 2',
    '`w${a}`',
    'true',
  )
  const property = fc
    .tuple(fc.constantFrom('on', 'fullSize', '[part]'), value)
    .map(pair => pair.join(': '))
  const object = fc
    .array(fc.oneof(property, fc.constant('...mods')), { maxLength: 3 })
    .map(list => `{ ${list.join(', ')} }`)
  const argument = fc.oneof(
    object,
    fc.constant('mods'),
    object.map(code => `[${code}, a && mods]`),
  )
  const tag = fc.oneof(
    fc
      .tuple(fc.constantFrom('', ':mainTitle', ':[part]'), argument)
      .map(([name, code]) => `<i v-bem${name}="${code}" />`),
    fc
      .tuple(fc.constantFrom('', `'note', `, 'part, '), argument)
      .map(([name, code]) => `<i :class="b(${name}${code})" />`),
  )
  const anything = fc.constantFrom(undefined, true, 0, 3, 'someText', 'x-l')
  const state = fc.record({
    a: anything,
    c: anything,
    part: fc.constantFrom('subHead', 'wide'),
    mods: fc.dictionary(fc.constantFrom('tone', 'isBig'), anything),
  })

  it('the list has each styled class that Vue renders, and none of another block', async () => {
    const script = `import { useBem } from 'unplugin-vue-bem/vue'
      const b = useBem(); defineProps(['a', 'c', 'part', 'mods'])`
    const tags = fc.sample(tag, { seed, numRuns: Number(process.env.FUZZ_RUNS ?? 60) })
    const files = Object.fromEntries(tags.map((code, n) => [`Card${n}.vue`, vue(code, script)]))
    const renders = Object.keys(files).flatMap(path =>
      fc.sample(state, { seed, numRuns: 8 }).map(props => ({ path, props })),
    )
    const job = {
      files: { ...files, 'entry.js': entryFor(renders) },
      options: { bemOptions, check: false },
    }
    const [{ result }] = await runInVite([job], 'production')
    const rendered = new Set(classesIn(result.join('')).flatMap(list => list.split(' ')))
    expect(rendered.size).toBeGreaterThan(tags.length * 2)

    const root = project({ ...files, 'all.css': rulesFor([...rendered, 'tile__a--on'].join(' ')) })
    const { classes } = await ClassList.read(settingsFor(root, { bemOptions }))
    expect([...rendered].filter(name => !classes.includes(name))).toEqual([])
    expect(classes.filter(name => !name.includes('card'))).toEqual([])
  })
})

describe('migrate', () => {
  const CARD = vue('<p class="ui-card"><b class="ui-card__title" /></p>')
  const IN_LAYER = `@tailwind components;\n@layer components { ${rulesFor('ui-card ui-card__title')} }`
  const appWith = (name, range, files) => ({
    '.git/HEAD': '',
    'package.json': JSON.stringify({ devDependencies: { [name]: range } }),
    'src/UiCard.vue': CARD,
    'src/main.css': IN_LAYER,
    ...files,
  })
  const tailwind = (more, files) =>
    appWith('tailwindcss', '^3.4.1', {
      'tailwind.config.js': `export default {\n  content: ['./src/**/*.vue'${more}] }`,
      ...files,
    })
  const purge = options =>
    appWith('@fullhuman/postcss-purgecss', '8', {
      'postcss.config.js': `export default { plugins: { '@fullhuman/postcss-purgecss': { content: ['src/*.vue'], ${options} } } }`,
    })

  it('warns of Tailwind 3 before the first file, and lists the line as left to do', async () => {
    const root = project(tailwind(''))
    const { stdout } = await cli(root, ['migrate', '--write'])
    const message =
      'Tailwind cannot see the classes that directives and b() make, so it leaves out the CSS of ' +
      `".ui-card" and 1 more. Add this line to "content" in tailwind.config.js: './.vue-bem/classes.txt',`
    expect(stdout.split('\n')[0]).toBe(
      `tailwind.config.js:2:3  warning  ${message}  (vue-bem/config)`,
    )
    expect(stdout.slice(stdout.indexOf('Left to do'))).toContain(message)
    expect(read(root, 'src/UiCard.vue')).toContain('v-bem:title')
  })

  it.each([
    ['PurgeCSS has no safelist', purge(''), 'PurgeCSS'],
    ["PurgeCSS's safelist has other names", purge(`safelist: ['ui-card', /^other/]`), 'PurgeCSS'],
    ["PurgeCSS's safelist has the namespace", purge('safelist: { standard: [/^ui-/] }'), undefined],
    ['the line is there', tailwind(`, './.vue-bem/classes.txt'`), undefined],
    ['the line is in a comment', tailwind(`,\n// './.vue-bem/classes.txt'\n`), 'Tailwind'],
    ['it is in a block comment', tailwind(` /*, './.vue-bem/classes.txt' */`), 'Tailwind'],
    [
      'it stands between two patterns',
      tailwind(`, 'a/*.js', './.vue-bem/classes.txt', 'b/**/c'`),
      undefined,
    ],
    ['it is joined', tailwind(`, join(process.cwd(), '.vue-bem', 'classes.txt')`), undefined],
    ['it is a pattern', tailwind(`, '.vue-bem/*.txt'`), undefined],
    ['it is a pattern for other files', tailwind(`, '.vue-bem/*.vue'`), 'Tailwind'],
    ['it has a typo', tailwind(`, '.vue-bem/class.txt'`), 'Tailwind'],
    ['it is in a glob', tailwind(`, ...globSync(['./.vue-bem/classes.txt'])`), 'Tailwind'],
    [
      "it is in Nuxt's config",
      appWith('@nuxtjs/tailwindcss', '6', {
        'nuxt.config.ts': `export default { tailwindcss: { config: { content: ['./.vue-bem/classes.txt'] } } }`,
      }),
      undefined,
    ],
    ['Tailwind has no config', appWith('@nuxtjs/tailwindcss', '6'), 'Tailwind'],
    ['the rules are in no layer', tailwind('', { 'src/main.css': rulesFor('ui-card') }), undefined],
    [
      'a sheet is imported into a layer',
      tailwind('', {
        'src/main.css': `@import './card.css' layer(components);`,
        'src/card.css': rulesFor('ui-card'),
      }),
      'Tailwind',
    ],
    [
      'a plugin of Tailwind has the rule',
      tailwind(`], plugins: [({ addComponents }) => addComponents({ '.ui-card': {} })`, {
        'src/main.css': '',
      }),
      'Tailwind',
    ],
    [
      'another file spells the classes',
      tailwind('', { 'src/a.js': `'ui-card ui-card__title'` }),
      undefined,
    ],
    ['Tailwind 4 needs no line', appWith('tailwindcss', '^4.1.0'), undefined],
  ])('where %s', async (_, files, tool) => {
    const { stdout } = await cli(project(files), ['migrate'])
    expect(stdout).toContain('Would convert 2 of 2')
    expect(/(\w+) cannot see/.exec(stdout)?.[1]).toBe(tool)
  })
})

describe('a loop that is not compiled', () => {
  const LOOP = 'for size in s l\n  .card--size-{size}\n    top 0\n'

  async function warningsOf(template, safelist = '') {
    const root = project({
      '.git/HEAD': '',
      'package.json': '{ "devDependencies": { "purgecss": "8" } }',
      'purgecss.config.js': `export default { content: ['./.vue-bem/classes.txt'], ${safelist} }`,
      'Card.vue': vue(template),
      'card.styl': LOOP,
    })
    const settings = settingsFor(root)
    const [scanner] = findScanners(open(root).view, root).manual
    const list = await ClassList.read(settings)
    const problems = unlistedClasses(list, scanner, settings.options.settings)
    return problems.map(({ message, range }) => [textOf(range), message])
  }

  it('is warned of at its selector, where a value may need it', async () => {
    expect(await warningsOf('<p v-bem="{ size }" />')).toEqual([
      ['.card--size-{size}', expect.stringContaining('may leave out the CSS of ".card--size-…"')],
    ])
  })

  it('is no concern where the values are known, or on the safelist', async () => {
    expect(await warningsOf(`<p v-bem="{ size: 's' }" />`)).toEqual([])
    expect(await warningsOf('<p v-bem="{ size }" />', 'safelist: [/^card--size-/]')).toEqual([])
  })
})
