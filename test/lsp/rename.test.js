import { describe, expect, it } from 'vitest'
import { write } from '../support/project.js'
import { CARD, editorWith, MIXINS, sfc } from './open.js'

/** Gives the new text of each file that changes. */
async function renamed(files, path, place, newName) {
  const editor = await editorWith(files)
  return editor.textsAfter(await editor.ask('rename', path, place, { newName }))
}

/** In the texts, `«old→new»` marks each change that is expected, and no other may be made. */
async function expectRename(marked, path, place, newName) {
  const side = index =>
    Object.fromEntries(
      Object.entries(marked).map(([name, text]) => [
        name,
        text.replace(/«(.*?)→(.*?)»/g, `$${index}`),
      ]),
    )
  const before = side(1)
  expect({ ...before, ...(await renamed(before, path, place, newName)) }).toEqual(side(2))
}

const config = options => ({ 'vue-bem.config.json': JSON.stringify(options) })

describe('an element', () => {
  const FILES = {
    'Card.vue': sfc(
      `<div v-bem title="😀 title">
        <h2 v-bem:«subHead→mainTitle»="{ big }" />
        <p v-bem:«sub-head→main-title» /><p v-bem:subHeading />
        <p :class="b(on ? '«subHead→mainTitle»' : 'text')" />
        <p class="card__«sub-head→main-title» card__«sub-head→main-title»--big" id="card__sub-head" />
        <p :class="\`card__«sub-head→main-title»--\${tone}\`" />
      </div>`,
      `.card {
        $self: &;
        &__«sub-head→main-title» { &--big { top: 0 } }
        &__«sub-head→main-title»--tone:not(.card__«sub-head→main-title»--big) { top: 0 }
        &:hover #{$self}__«sub-head→main-title» { top: 0 }
        &__sub-heading { @extend .card__«sub-head→main-title»; grid-area: sub-head }
        [class~='card__«sub-head→main-title»'] { top: 0 }
      }`,
      `const b = useBem()\nconst cls = b('«subHead→mainTitle»')`,
    ).replaceAll('\n', '\r\n'),
    'Page.vue': sfc(
      '<Card head-class="card__«sub-head→main-title»" />',
      '.page :deep(.card__«sub-head→main-title») { top: 0 }',
    ),
    'Other.vue': sfc('<p v-bem:subHead />', '.other__sub-head { top: 0 }'),
    'theme.less':
      '.card { &__«sub-head→main-title» { top: 0 } }\n.x { .card__«sub-head→main-title»; }',
    'find.ts': `querySelector('.card__«sub-head→main-title», #card__sub-head')\ngetElementById('card__sub-head')`,
    'tests/card.spec.js': `find('.card__«sub-head→main-title»')`,
    'index.html': '<img class="card__«sub-head→main-title»" src="img/card__sub-head.png">',
  }

  it.each([
    ['Card.vue', 'v-bem:sub‸Head', 'mainTitle'],
    ['Card.vue', '&__sub‸-head {', 'main-title'],
    ['Page.vue', '"card__‸sub-head', 'mainTitle'],
    ['theme.less', '‸&__sub-head', 'main-title'],
  ])('gets the spelling of each place, from %s at %s', (path, place, newName) =>
    expectRename(FILES, path, place, newName),
  )

  it('is renamed in mixins, Pug, <template src> and a string with a constant', () =>
    expectRename(
      {
        'Card.vue':
          '<template src="./card.pug" /><style lang="scss">@import "kit", "card";</style>',
        'card.pug': 'p(v-bem)\n  b.card__«title→head»\n  i(v-bem:«title→head»="{ on }")',
        '_kit.scss': MIXINS,
        '_card.scss': '@include b(card) { @include e(«title→head») { @include m(on) { top: 0 } } }',
        'names.js': 'const block = "card"\nexport const title = `${block}__«title→head»`',
      },
      'card.pug',
      'v-bem:‸title',
      'head',
    ))

  it('is renamed in a partial that takes its mixins from the sheet that imports it', () =>
    expectRename(
      {
        'Card.vue': sfc('<p v-bem:«title-bar→head» /><p v-bem:title />'),
        'all.scss': '@import "kit", "parts/card";',
        '_kit.scss': MIXINS.replace(
          '&__#{$name} { @content }',
          '@at-root .card__#{$name} { @content }',
        ),
        'parts/_card.scss':
          '@include b(card) { @include e(title) { @include e(«title-bar→head») { top: 0 } } }',
      },
      'parts/_card.scss',
      'e(title‸-bar',
      'head',
    ))

  it('gets quotes where a key needs them', () =>
    expectRename(
      {
        'Card.vue': sfc(
          `<p class="card" :class="{ «card__a→'card__a-b'»: on }" />`,
          '.card__«a→a-b» {}',
        ),
      },
      'Card.vue',
      '.card__‸a',
      'a-b',
    ))

  it('follows other delimiters, a namespace and names that are not hyphenated', () =>
    expectRename(
      {
        ...config({
          bemOptions: {
            namespace: 'ui',
            hyphenate: false,
            delimiters: { element: '-', modifier: '_', modifierValue: '_' },
          },
        }),
        'Card.vue': sfc(
          '<p v-bem:«title→mainTitle»="{ on }" />',
          '.uiCard { &-«title→mainTitle»_on {} }',
        ),
      },
      'Card.vue',
      'v-bem:‸title',
      'mainTitle',
    ))

  it('takes no word of a comment for a helper that is provided or injected', () =>
    expectRename(
      {
        'Card.vue': sfc('<p v-bem:«title→head»><!-- provide an icon --></p>'),
        'Menu.vue': sfc('<p />', '', `// where to inject the menu\nread('title')`),
      },
      'Card.vue',
      'v-bem:‸title',
      'head',
    ))

  it("follows the config of each package, in another package's files", () =>
    expectRename(
      {
        'package.json': '{ "workspaces": ["*"] }',
        'kit/vue-bem.config.json': '{ "bemOptions": { "namespace": "ui-" } }',
        'kit/Card.vue': sfc('<p v-bem:«title→head» />'),
        'app/a.css': '.ui-card__«title→head» {}',
      },
      'app/a.css',
      '__‸title',
      'head',
    ))

  it('is renamed behind :global, after @apply, in a pattern and in data that says class', () =>
    expectRename(
      {
        'Card.vue': sfc('<p v-bem:«title→head» />'),
        'a.module.css':
          ':global(.card__«title→head») {}\n.b { composes: card__«title→head» from global }',
        'b.css': '.b { @apply mt-2 card__«title→head» }',
        'a.spec.js': 'expect(html).toMatch(/\\bcard__«title→head»\\b/)',
        'en.json': '{ "card__title": "<b class=\\"a card__«title→head»\\">" }',
      },
      'Card.vue',
      'v-bem:‸title',
      'head',
    ))

  it('leaves test ids, events, stored items and animations of the same name', () =>
    expectRename(
      {
        'Card.vue': sfc(
          `<p v-bem:«title→head» data-testid="card__title" @click="$emit('card__title')" />`,
          '.card__«title→head» { animation: card__title }\n@keyframes card__title { to { top: 0 } }',
          `defineEmits(['card__title'])\nlocalStorage.getItem('card__title')`,
        ),
        'a.spec.js': `getByTestId('card__title')\nfind('[data-testid="card__title"]')`,
      },
      'Card.vue',
      'v-bem:‸title',
      'head',
    ))

  it.each([
    ['main-title', 'card__text'],
    ['mainTitle', 'card__subText'],
  ])('becomes %s in hand-written BEM beside %s', (name, other) =>
    expectRename(
      { 'Card.vue': sfc(`<p class="card__«title→${name}» ${other}" />`) },
      'Card.vue',
      'card__‸title',
      'mainTitle',
    ),
  )

  it('leaves CSS Modules alone', () =>
    expectRename(
      {
        'Card.vue': sfc('<p v-bem:«title→head» />'),
        'Page.vue': `<template><p :class="$style['card__title']" /></template><style module>.card__title {}</style>`,
      },
      'Card.vue',
      'v-bem:‸title',
      'head',
    ))
})

describe('a modifier', () => {
  it.each(['{ ‸open }', '&--‸open {'])('keeps its variable, from %s', place =>
    expectRename(
      {
        'Card.vue': sfc(
          `<p v-bem="{ «open→shown: open» }" :class="{ 'card--«open→shown»': a, 'card--open-wide': a }">
            <b v-bem:x="{ open }" /><i :class="b({ '«open→shown»': !a })" />
          </p>`,
          '.card { &--«open→shown» { top: 0 } &--open-wide, &__x--open { top: 0 } }',
          'const b = useBem()\ndefineProps({ open: Boolean })',
        ),
      },
      'Card.vue',
      place,
      'shown',
    ),
  )

  it.each(['{ ‸size', '&--size-l‸arge'])('takes its values along, from %s', place =>
    expectRename(
      {
        'Card.vue': sfc(
          `<p v-bem="{ «size→fontSize: size», sizeLocked }" />
          <p v-bem="{ «size→fontSize»: 'small' }" :class="'card--«size→font-size»-' + s" />`,
          `.card {
            &--«size→font-size»-large, &--size-locked { top: 0 }
            &--«size→font-size» { &-small { top: 0 } }
            @each $s in a, b { &--«size→font-size»-#{$s} { top: 0 } }
          }`,
        ),
      },
      'Card.vue',
      place,
      'font-size',
    ),
  )

  it('is the part of a class that the cursor is on', async () => {
    const editor = await editorWith({ 'Card.vue': CARD })
    const nameAt = async place =>
      (await editor.ask('prepareRename', 'Card.vue', place))?.placeholder
    expect(await nameAt('card__ic‸on--spin')).toBe('icon')
    expect(await nameAt('card__icon--s‸pin')).toBe('spin')
    expect(await nameAt('&--si‸ze-large')).toBe('size')
    expect(await nameAt('&--size-l‸arge')).toBe('large')
    expect(await nameAt("'lar‸ge'")).toBe('large')
    expect(await nameAt("'main‸Text'")).toBe('mainText')
    expect(await nameAt('Ni‸ght')).toBeUndefined()
    expect(await nameAt('.ca‸rd {')).toBe('card')
    expect(await nameAt('v-‸bem="')).toBe('card')
  })

  it("is renamed as one of vue-simple-bem's flags", () =>
    expectRename(
      {
        ...config({ compat: 'vue-simple-bem' }),
        'Card.vue': sfc('<p v-bem:a.«big→large» />', '.card__a--«big→large» {}'),
      },
      'Card.vue',
      '.‸big',
      'large',
    ))
})

describe('refuses', () => {
  const STYLE = '.card { &--open { top: 0 } &__title { top: 0 } &__text { top: 0 } }'
  const card = (more = '', style = STYLE, script) => ({
    'Card.vue': sfc(`<p v-bem="{ open: !a }"><b v-bem:title />\n${more}</p>`, style, script),
  })
  const AT_RUN_TIME = 'may be built at run time at Card.vue:3'

  it.each([
    ['a name that a selector has', card(), 'text', '"card__text" is taken: Card.vue:6'],
    [
      'a name that another file has',
      { ...card(), 'a.html': '<p class="card__head--a">' },
      'head',
      'a.html:1',
    ],
    ['a space', card(), 'main title', 'not a valid name'],
    ['a quote', card(), "a'b", 'not a valid name'],
    ['no name', card(), '', 'not a valid name'],
    ['a delimiter', card(), 'card__head', 'holds the delimiter "__"'],
    ['a dynamic argument', card('<i v-bem:[part] />'), 'head', AT_RUN_TIME],
    ['a call with a variable', card('<i :class="b(part)" />'), 'head', AT_RUN_TIME],
    ['a built string', card(`<i :class="'card__' + part" />`), 'head', AT_RUN_TIME],
    [
      'a string with an unknown block',
      card('<i :class="`${block}__title`" />'),
      'head',
      AT_RUN_TIME,
    ],
    [
      'a constant',
      card('<i :class="b(part)" />', STYLE, `const b = useBem()\nconst part = 'title'`),
      'head',
      AT_RUN_TIME,
    ],
    ['another helper', card(`<i :class="ns.e('title')" />`), 'head', AT_RUN_TIME],
    [
      'a mixin that calls b()',
      {
        ...card('', STYLE, `import titled from './titled'`),
        'titled.js': `export default { computed: { a() { return this.b('title') } } }`,
      },
      'head',
      'at titled.js:1',
    ],
    ['a loop', card('', '@each $a in title, text { .card__#{$a} { top: 0 } }'), 'head', 'a loop'],
    [
      'a loop that nothing compiles',
      { ...card(), 'card.styl': 'for a in title text\n  .card__{a}\n    top: 0' },
      'head',
      'card.styl:2',
    ],
    [
      'a mixin with no content',
      card('', '@mixin e($a) { .card__#{$a} { top: 0 } }\n@include e(title);'),
      'head',
      'The CSS of Card.vue would differ',
    ],
    [
      'a suffix that lengthens the name, in Less',
      { ...card(), 'a.less': '.card { &__title { &-bar { top: 0 } } }' },
      'head',
      'would change "card__title-bar" too',
    ],
    [
      'a suffix of two blocks, in Less',
      { ...card(), 'a.less': '.card, .row { &__title { top: 0 } }' },
      'head',
      'would change "row__title" too',
    ],
    [
      'a selector for a piece of it',
      card('', '[class*="__title"] { top: 0 }'),
      'head',
      'looks for "__title"',
    ],
    [
      'a file that does not parse',
      card('', '.card { &__title { top: 0 }'),
      'head',
      'does not parse',
    ],
    [
      'a class that a package styles',
      {
        ...card('', '@use "kit/card";'),
        'node_modules/kit/card.scss': STYLE,
        'node_modules/kit/package.json': '{}',
      },
      'head',
      'installed package',
    ],
    [
      'a file in another encoding',
      { ...card(), 'old.css': Buffer.from('/* é */ .card__title {}', 'latin1') },
      'head',
      'old.css is not saved as UTF-8',
    ],
  ])('%s', (_, files, newName, reason) =>
    expect(renamed(files, 'Card.vue', 'v-bem:‸title', newName)).rejects.toThrow(reason),
  )

  it.each([
    ['an object from the script', '<i v-bem="mods" />'],
    ['a spread', '<i v-bem="{ ...mods }" />'],
    ['a computed key', '<i v-bem="{ [state]: true }" />'],
    ['a built string', '<i :class="`card--${state}`" />'],
  ])('a modifier beside %s', (_, more) =>
    expect(renamed(card(more), 'Card.vue', '{ ‸open', 'shown')).rejects.toThrow(AT_RUN_TIME),
  )

  const withB = (more, script) => card(more, STYLE, `const b = useBem()\n${script}`)
  const USES_B = `<p :class="b('title')" />`

  it.each([
    ['a variable of Stylus', { 'a.styl': '$b = card\n.{$b}__title\n  top 0' }, 'a.styl:2'],
    [
      'a style that we do not read',
      { 'a.svelte': '<p class="card" /><style>.card { &__title {} }</style>' },
      'a.svelte:1',
    ],
    ['a directive in Markdown', { 'card.md': '# A\n<p v-bem:title />' }, 'card.md:2'],
    [
      'an exported helper',
      { 'k.js': `export const b = useBem('card')`, 'p.js': `import { b } from './k'\nb('title')` },
      'p.js:2',
    ],
    [
      'an exported name',
      {
        'k.js': `export const B = 'card'`,
        'P.vue': sfc('<p :class="`${B}__title`" />', '', `import { B } from './k'`),
      },
      'P.vue:2',
    ],
    [
      'a helper from a slot',
      { ...withB('<slot :b="b" />', ''), 'P.vue': sfc(`<Card v-slot="{ b }">${USES_B}</Card>`) },
      'P.vue:2',
    ],
    [
      'an injected helper',
      {
        ...card('', STYLE, `provide('b', useBem())`),
        'P.vue': sfc(USES_B, '', `const b = inject('b')`),
      },
      'P.vue:2',
    ],
    [
      'an inherited block',
      {
        ...card('', STYLE, `defineOptions({ block: 'card' })`),
        'P.vue': sfc(
          '<p v-bem:title />',
          '',
          `import Base from './Card.vue'\ndefineOptions({ extends: Base })`,
        ),
      },
      'P.vue:2',
    ],
    [
      'markup for a package that is named like the block',
      { 'P.vue': sfc('<p class="card"><i class="card__title" /></p>', '', `import '@kit/card'`) },
      'P.vue:1 imports a package that is named like "card"',
    ],
    [
      'the same, where a <script src> imports the package',
      {
        'P.vue': '<template><i class="card__title" /></template><script src="./p.js"></script>',
        'p.js': `import '@kit/card'\nexport default {}`,
      },
      'P.vue:1 imports a package',
    ],
    [
      'a string that may be an id',
      card('<i id="card__title" :aria-labelledby="id" />', STYLE, `const id = 'card__title'`),
      'is also an id or a key at Card.vue:3',
    ],
  ])('to leave behind or to break %s', (_, files, reason) =>
    expect(renamed({ ...card(), ...files }, 'Card.vue', 'v-bem:‸title', 'head')).rejects.toThrow(
      reason,
    ),
  )

  it('a class of a block that no file of the project writes', () =>
    expect(renamed({ 'a.css': '.swiper__slide {}' }, 'a.css', '__‸slide', 'b')).rejects.toThrow(
      'No file of the project writes the block "swiper"',
    ))

  it('nothing that is built for another element or another block', () =>
    expectRename(
      {
        'Card.vue': sfc('<p v-bem="{ «open→shown»: !a }"><b v-bem:x="mods" /></p>'),
        'card/compose.js': 'export const compose = (a, b) => part => a(b(part))',
        'Row.vue': sfc('<p class="card" :class="`row--${state}`" />'),
      },
      'Card.vue',
      '{ ‸open',
      'shown',
    ))
})

it('sees a file that was saved a moment ago, and gives the version of an open one', async () => {
  const editor = await editorWith({ 'Card.vue': CARD })
  await editor.ask('hover', 'Card.vue', 'v-bem:‸title')
  write(editor.root, { 'new/a.css': '\uFEFF.card__title {}' })
  const edit = await editor.ask('rename', 'Card.vue', 'v-bem:‸title', { newName: 'head' })
  expect(edit.documentChanges.map(({ textDocument }) => textDocument.version)).toEqual([1, null])
  expect(editor.textsAfter(edit)['new/a.css']).toBe('.card__head {}')
})

it('renames an element of a declared block, and not the one of that name around it', async () => {
  const files = {
    'Page.vue': sfc(
      '<p v-bem:item v-bem-block:menu><b v-bem:«item→entry» /></p>',
      '.page__item { top: 0 }',
    ),
    'menu.css': '.menu__«item→entry» { top: 0 }',
  }
  await expectRename(files, 'menu.css', '__it‸em', 'entry')
})

it('renames a block from its directive, and updates the suppressions', async () => {
  const entries = { 'Card.vue': { 'bem/no-unused-selector': { '.card__text': 1 } } }
  const files = {
    'Card.vue': CARD.replace('display: grid;', '&__text { top: 0 }'),
    'vue-bem-suppressions.json': JSON.stringify({ version: 1, files: entries }),
  }
  const texts = await renamed(files, 'Card.vue', 'v-b‸em=', 'infoBox')
  expect(texts['Card.vue']).toContain("block: 'info-box'")
  expect(texts['Card.vue']).toContain('.info-box {')
  expect(texts['vue-bem-suppressions.json']).toContain('".info-box__text": 1')
})

it('follows a root reference of Stylus, which its compiler verifies', async () => {
  const files = { 'Card.vue': CARD, 'a.styl': '.card\n  &--on\n    & ^[0]__title\n      top 0' }
  expect((await renamed(files, 'Card.vue', 'v-bem:‸title', 'head'))['a.styl']).toContain(
    '^[0]__head',
  )
})
