import { describe, expect, it } from 'vitest'
import { CARD, editorWith, MIXINS, sfc } from './open.js'

describe('definition', () => {
  const definitionOf = async (editor, path, place) =>
    (await editor.ask('definition', path, place))?.map(editor.describe)

  it.each([
    ['v-bem:ti‸tle', '16 &__title'],
    ['v-‸bem="', '13 .card'],
    ['{ ‸open }', '15 &--open'],
    ['{ si‸ze:', '20 &--size-large'],
    ["'lar‸ge'", '20 &--size-large'],
    ["b('main‸Text'", '22 &__main-text'],
    ['{ mu‸ted })', '23 &__main-text--muted'],
    ['"card__‸icon ', '24 &__icon'],
    ['card__icon--sp‸in', '24 &--spin'],
  ])('leads from %s to line %s', async (place, expected) => {
    const editor = await editorWith({ 'Card.vue': CARD.replaceAll('\n', '\r\n') })
    expect(await definitionOf(editor, 'Card.vue', place)).toEqual([`Card.vue:${expected}`])
  })

  it('leads from a declared block and its element to a global sheet', async () => {
    const editor = await editorWith({
      'Page.vue': '<template><p v-bem-block:tagList><b v-bem:item /></p></template>',
      'tags.css': '.tag-list { top: 0 }\n.tag-list__item { top: 0 }',
    })
    expect(await definitionOf(editor, 'Page.vue', 'tag‸List')).toEqual(['tags.css:1 .tag-list'])
    expect(await definitionOf(editor, 'Page.vue', 'it‸em')).toEqual(['tags.css:2 .tag-list__item'])
  })

  it('leaves a variable to the server of Vue', async () => {
    const source = sfc('<p v-bem="{ open: isOpen }" />', '.card--open { top: 0 }')
    const editor = await editorWith({ 'Card.vue': source })
    expect(await definitionOf(editor, 'Card.vue', 'is‸Open')).toBeUndefined()
  })

  it('prefers the plain rule, and lists each value of a key', async () => {
    const style = '.a .card__b {}\n.card__b {}\n.card__b--size-s {}\n.card__b--size-m {}'
    const editor = await editorWith({ 'Card.vue': sfc('<p v-bem:b="{ size }" />', style) })
    expect(await definitionOf(editor, 'Card.vue', 'v-bem:‸b')).toEqual(['Card.vue:6 .card__b'])
    expect(await definitionOf(editor, 'Card.vue', '{ ‸size')).toHaveLength(2)
  })

  it('leads into an imported sheet as it is typed, through mixins', async () => {
    const editor = await editorWith({
      'Card.vue': sfc('<p v-bem:title />', '@import "kit", "parts/card";'),
      '_kit.scss': MIXINS,
      'parts/_card.scss': '@include b(card) {\n  @include e(title) { top: 0 }\n}',
    })
    await editor.replace('parts/_card.scss', '@include b', '// 😀\n@include b')
    expect(await definitionOf(editor, 'Card.vue', 'v-bem:‸title')).toEqual([
      'parts/_card.scss:3 @include e(title)',
    ])
  })

  it('starts from Pug, a <template src> and JSX', async () => {
    const editor = await editorWith({
      'Card.vue': '<template lang="pug">\n  p.card__a(v-bem:b="{ on }")\n</template>',
      'Row.vue': '<template src="./markup.html" />',
      'markup.html': '<p v-bem:c />',
      'Tag.jsx': `export default { name: 'Tag', setup() { const b = useBem(); return () => <p class={b('d')} /> } }`,
      'all.css': '.card__a {}\n.card__b--on {}\n.row__c {}\n.tag__d {}',
    })
    expect([
      await definitionOf(editor, 'Card.vue', '.card__‸a'),
      await definitionOf(editor, 'Card.vue', '{ ‸on'),
      await definitionOf(editor, 'markup.html', 'v-bem:‸c'),
      await definitionOf(editor, 'Tag.jsx', "b('‸d"),
    ]).toEqual([
      ['all.css:1 .card__a'],
      ['all.css:2 .card__b--on'],
      ['all.css:3 .row__c'],
      ['all.css:4 .tag__d'],
    ])
  })

  it('follows the name that Nuxt gives', async () => {
    const editor = await editorWith({
      'nuxt.config.ts': 'export default defineNuxtConfig({})',
      'components/base/Card.vue': sfc('<p v-bem:a />', '.card__a {}\n.base-card__a {}'),
    })
    expect(await definitionOf(editor, 'components/base/Card.vue', 'v-bem:‸a')).toEqual([
      'components/base/Card.vue:6 .base-card__a',
    ])
  })
})

describe('references', () => {
  const FILES = {
    'Card.vue': CARD,
    'Part.vue': sfc(
      `<p v-bem:title /><p :class="b('title')" />`,
      '',
      `defineOptions({ block: 'card' })\nconst b = useBem()`,
    ),
    'Page.vue': sfc('<p class="card__title" id="card__title" />', '.page .card__title { top: 0 }'),
    'Other.vue': sfc('<p v-bem:title />'),
    'find.ts': `document.querySelector('.card__title')`,
    'test/card.test.js': `wrapper.find('.card__title')`,
    'index.html': '<p class="card__title card__title-bar">',
  }
  const referencesOf = async (editor, path, place, includeDeclaration = false) => {
    const found = await editor.ask('references', path, place, { context: { includeDeclaration } })
    return found.map(editor.describe)
  }

  it('leads from a selector to its uses in the whole project', async () => {
    const editor = await editorWith(FILES)
    const uses = [
      'Card.vue:3 title',
      'find.ts:1 card__title',
      'index.html:1 card__title',
      'Page.vue:2 card__title',
      'Part.vue:2 title',
      'Part.vue:2 title',
      'test/card.test.js:1 card__title',
    ]
    expect(await referencesOf(editor, 'Card.vue', '&__ti‸tle')).toEqual(uses)
    const all = await referencesOf(editor, 'Part.vue', 'v-bem:‸title', true)
    expect(all.filter(place => !uses.includes(place))).toEqual([
      'Card.vue:16 &__title',
      'Page.vue:5 .card__title',
    ])
  })

  it('lists a key and a built string for the values that they may give', async () => {
    const template = '<p v-bem="{ size, tone }" />\n<p :class="`card--size-${s}`" />'
    const editor = await editorWith({ 'Card.vue': sfc(template), 'a.scss': '.card--size-s {}' })
    expect(await referencesOf(editor, 'a.scss', '--si‸ze')).toEqual([
      'Card.vue:2 size',
      'Card.vue:3 `card--size-${s}`',
    ])
  })

  it('starts from a sheet whose suffixes only its component resolves', async () => {
    const editor = await editorWith({
      'Card.vue': sfc('<p v-bem:title />', '.card { @import "parts"; }'),
      '_parts.scss': '&__title { top: 0 }',
    })
    expect(await referencesOf(editor, '_parts.scss', '&__‸title')).toEqual(['Card.vue:2 title'])
  })
})

it.each([
  [
    'a component',
    { 'Card.vue': sfc('<p v-bem:title />', '@include b(card) {\n@include e(title) { top: 0 }\n}') },
    'Card.vue:6',
  ],
  [
    'a global sheet',
    {
      'Card.vue': sfc('<p v-bem:title />'),
      'main.scss': '@import "card";',
      '_card.scss': '@include b(card) {\n@include e(title) { top: 0 }\n}',
    },
    '_card.scss:2',
  ],
])(
  'finds a definition in %s, under a mixin that only the bundler adds',
  async (_, files, place) => {
    const config = `export default { css: { preprocessorOptions: { scss: { additionalData: '@import "./mixins";' } } } }`
    const editor = await editorWith({ ...files, 'vite.config.js': config, '_mixins.scss': MIXINS })
    const found = await editor.ask('definition', 'Card.vue', 'v-bem:ti‸tle')
    expect(found.map(editor.describe)).toEqual([`${place} @include e(title)`])
  },
)
