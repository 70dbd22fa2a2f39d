import { expect, it } from 'vitest'
import { CURSOR } from '../support/editor.js'
import { editorWith, sfc } from './open.js'

const STYLE = `
  .card {
    &--open, &--full-width { top: 0 }
    &__title { &--size-large, &--size-extra-small, &--bold { top: 0 } }
    &__main-text { top: 0 }
  }
  .other__thing { top: 0 }`
const SCRIPT = 'const b = useBem()'
const ELEMENTS = ['title', 'main-text']

async function offered(editor, path, marked) {
  void editor.set(path, marked.replace(CURSOR, ''))
  return editor.ask('completion', path, marked.indexOf(CURSOR))
}

async function labelsIn(marked, files = {}, path = 'Card.vue') {
  const editor = await editorWith({ [path]: '', ...files })
  return (await offered(editor, path, marked)).map(({ label }) => label)
}

it.each([
  ['<p v-bem:‸ />', ELEMENTS],
  ['<p v-bem-block:‸ />', ['card', 'other']],
  ['<p v-bem-block:other><b v-bem:‸ /></p>', ['thing']],
  ['<p v-bem-block:card="{ o‸ }" />', ['open', 'fullWidth']],
  ['<div>\n<p v-bem:‸\n</div>', ELEMENTS],
  ['<p v-bem:ti‸="{ a }" />', ELEMENTS],
  [`<p :class="b('‸')" />`, ELEMENTS],
  [`<p :class="b('‸" />`, ELEMENTS],
  [`<div>\n<p :class="[x, b('‸\n</div>`, ELEMENTS],
  ['<p class="a card__‸" />', ELEMENTS],
  ['<p v-bem="{ ‸ }" />', ['open', 'fullWidth']],
  ['<p v-bem="{ open, ‸" />', ['fullWidth']],
  [`<p v-bem="{ '‸': on }" />`, ['open', 'full-width']],
  ['<p v-bem:title="{\n  bold,\n  ‸\n" />', ['size']],
  [`<p :class="b('title', { ‸ })" />`, ['size', 'bold']],
  [`<p v-bem:title="{ size: '‸' }" />`, ['large', 'extra-small']],
  ['<p v-bem:title="{ size: ‸ }" />', ["'large'", "'extra-small'"]],
  [`<p v-bem:title='{ size: ‸ }' />`, ['"large"', '"extra-small"']],
  ['<p v-bem:title="{ bold: is‸ }" />', []],
  ['<p v-bem title="‸" />', []],
])('in %j offers %j', async (template, labels) => {
  expect(await labelsIn(sfc(template, STYLE, SCRIPT))).toEqual(labels)
})

it('offers elements in a script that is half typed, by the name of its component', async () => {
  const script = `defineOptions({ name: 'Other' })\n${SCRIPT}\nconst a = b('‸\nconst c = 1`
  expect(await labelsIn(sfc('<p />', STYLE, script))).toEqual(['thing'])
})

it('offers elements in Pug, and from a sheet that nothing imports', async () => {
  const source = '<template lang="pug">\np(v-bem:‸\n</template>'
  expect(await labelsIn(source, { 'styles/all.scss': STYLE })).toEqual(ELEMENTS)
})

const TEMPLATE = `
  <div v-bem="{ open, isWide }">
    <p v-bem:title="{ size: 'large' }" /><p v-bem:mainText /><p class="card__note" />
  </div>`

it.each([
  ['scss', '.card {\n  &__title { top: 0 }\n  &__‸\n}', ['main-text', 'note']],
  ['scss', '.card {\n  &__‸\n  color: red;\n  &__note { top: 0 }\n}', ['title', 'main-text']],
  ['scss', '.card {\n  &--open { top: 0 }\n  &--‸', ['is-wide']],
  ['scss', '.card { &__title { &--‸ } }', ['size-large']],
  ['scss', '.card { color: var(--‸) }', []],
  ['css', '.card__note {}\n.card__‸', ['title', 'main-text']],
  ['less', '.card { &__‸ }', ['title', 'main-text', 'note']],
  ['sass', '.card\n  top: 0\n  &__‸\n', ['title', 'main-text', 'note']],
  ['stylus', '.card\n  top: 0\n  &__‸\n', ['title', 'main-text', 'note']],
])('in %s, %j offers the unstyled %j', async (lang, style, labels) => {
  expect(await labelsIn(sfc(TEMPLATE, style, '', lang))).toEqual(labels)
})

it('offers in a stylesheet what the components of its block write', async () => {
  const labels = await labelsIn('.card { &__‸ }', { 'Card.vue': sfc(TEMPLATE) }, 'theme.scss')
  expect(labels).toEqual(['title', 'main-text', 'note'])
})

it.each([
  ['<p title="😀" v-bem:ma‸in />', STYLE, 'main-text', 'v-bem:main-text />'],
  ['<p v-bem="{ fullW‸ }" />', STYLE, 'fullWidth', '{ fullWidth }'],
  ['<p v-bem:mainText />', '.card { &__main-‸ {} }', 'main-text', '&__main-text {}'],
])('replaces the whole word in %j', async (template, style, label, result) => {
  const editor = await editorWith({ 'Card.vue': '' })
  const items = await offered(editor, 'Card.vue', sfc(template, style).replaceAll('\n', '\r\n'))
  const { textEdit } = items.find(item => item.label === label)
  const texts = editor.textsAfter({ changes: { [editor.uriOf('Card.vue')]: [textEdit] } })
  expect(texts['Card.vue']).toContain(result)
})

it.each([
  ['<p v-bem class="‸" />', ['card__title', 'card__title--big', 'card', 'menu', 'tag-list']],
  ['<p class="menu m‸" />', ['card__title', 'card__title--big', 'card', 'menu', 'tag-list']],
  ['<p v-bem-block:‸ />', ['card', 'menu', 'tag-list']],
  [`<p :class="useBem('‸')" />`, ['card', 'menu', 'tag-list']],
])('offers whole names from global sheets: %s', async (template, labels) => {
  const files = {
    'card.css': '.card__title {} .card__title--big {} .mt-2 {}',
    'menu.scss': '.menu {\n  &__item { top: 0 }\n}',
    'tags.css': '.tag-list--dense {}',
  }
  expect(await labelsIn(sfc(template), files)).toEqual(labels)
})
