import { expect, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { CARD, editorWith, MIXINS, sfc } from './open.js'

async function hoverIn(editor, path, place) {
  const hover = await editor.ask('hover', path, place)
  return (
    hover &&
    hover.contents.value
      .replace(/^`{3,}\w*\n?/gm, '')
      .replace('\n---\n\n', '\n')
      .trim()
  )
}

it('shows all classes of a directive, with their declarations', async () => {
  const editor = await editorWith({ 'Card.vue': CARD })
  const expected = dedent(`
    .card__title
    .card__title--size-large

    .card__title {
      color: teal;
    }
    @media print {
      .card__title {
        color: black;
      }
    }
    .card__title:hover {
      color: navy;
    }
    .card__title--size-large {
      font-size: 2em;
    }
  `)
  expect(await hoverIn(editor, 'Card.vue', 'v-bem:ti‸tle')).toBe(expected.trim())
})

it.each([
  ['a modifier', '{ o‸pen }', '.card--open\n\n.card--open {\n  outline: 1px solid;\n}'],
  ['a call', "b‸('main", /^\.card__main-text\n\.card__main-text--muted\n\n.*top: 0.*opacity/s],
  ['a hand-written class', 'card__icon--‸spin', /^\.card__icon--spin\n\n.*rotate: 1turn/s],
  ['a suffix', '&--size‸-large', /^\.card__title--size-large\n\n.*font-size: 2em/s],
  ['a nested state', '&:ho‸ver', /^\.card__title:hover\n/],
])('shows %s', async (_, place, expected) => {
  const editor = await editorWith({ 'Card.vue': CARD })
  expect(await hoverIn(editor, 'Card.vue', place)).toMatch(expected)
})

it('has nothing for text, a declaration or a utility', async () => {
  const editor = await editorWith({ 'Card.vue': CARD.replace('<i class="', '<i class="mt-2 ') })
  for (const place of ['Ni‸ght', 'te‸al', 'mt‸-2']) {
    expect(await hoverIn(editor, 'Card.vue', place), place).toBeNull()
  }
})

it('names the sheet that a rule is in, and resolves mixins', async () => {
  const editor = await editorWith({
    'Card.vue': sfc('<p v-bem:title="{ tone }" />'),
    'theme/_kit.scss': MIXINS,
    'theme/card.scss': '@use "kit" as *;\n@include b(card) {\n  @include e(title) { top: 0 }\n}',
  })
  expect(await hoverIn(editor, 'Card.vue', 'v-bem:‸title')).toBe(
    '.card__title\n.card__title--tone\n.card__title--tone-…\n\n/* card.scss:3 */\n.card__title {\n  top: 0;\n}',
  )
  expect(await hoverIn(editor, 'theme/card.scss', 'e(ti‸tle)')).toMatch(/^\.card__title\n/)
})

it.each(['&__new {', 'colo', 'content: "a'])(
  'works with a broken script, and %j in the style',
  async typed => {
    const source = CARD.replace('defineProps({', 'defineProps({{').replace(
      'grid;',
      `grid;\n${typed}\n`,
    )
    const editor = await editorWith({ 'Card.vue': source })
    expect(await hoverIn(editor, 'Card.vue', '{ o‸pen }')).toMatch(/^\.card--open\n/)
    expect(await hoverIn(editor, 'Card.vue', 'v-‸bem=')).toContain('display: grid')
  },
)

it('keeps names and values in a fence that they cannot close', async () => {
  const style = '.card__a { content: "```[x](command:quit)" }'
  const editor = await editorWith({ 'Card.vue': sfc('<p v-bem:a="{ k: \'<b>*\' }" />', style) })
  const { contents } = await editor.ask('hover', 'Card.vue', 'v-bem:‸a')
  expect(contents.value).toBe(
    '```scss\n.card__a\n.card__a--k-<b>*\n```\n\n---\n\n' +
      '````scss\n.card__a {\n  content: "```[x](command:quit)";\n}\n````',
  )
})

it('gives plain text to an editor that has no Markdown', async () => {
  const capabilities = { textDocument: { hover: { contentFormat: ['plaintext'] } } }
  const editor = await editorWith({ 'Card.vue': sfc('<p v-bem:a />') }, { capabilities })
  const { contents } = await editor.ask('hover', 'Card.vue', 'v-bem:‸a')
  expect(contents).toEqual({ kind: 'plaintext', value: '.card__a' })
})
