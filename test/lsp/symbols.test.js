import { expect, it } from 'vitest'
import { CARD, editorWith, MIXINS } from './open.js'

const FILES = {
  'Card.vue': CARD,
  '_kit.scss': MIXINS,
  'menu.scss': '@use "kit" as *;\n@include b(menu) {\n  @include e(item) { top: 0 }\n}',
}

async function search(editor, query) {
  const symbols = await editor.connection.sendRequest('workspace/symbol', { query })
  return symbols.map(({ name, location }) => `${name} ${editor.describe(location)}`)
}

it('finds a class by its full name, the best match first, with no file open', async () => {
  const editor = await editorWith(FILES)
  expect(await search(editor, 'card__title')).toEqual([
    'card__title Card.vue:16 &__title',
    'card__title--size-large Card.vue:20 &--size-large',
  ])
  expect(await search(editor, '.mnitem')).toEqual(['menu__item menu.scss:3 @include e(item)'])
})

it('follows unsaved text', async () => {
  const editor = await editorWith(FILES)
  expect(await search(editor, 'card__head')).toEqual([])
  await editor.replace('Card.vue', '&__icon', '&__head')
  expect(await search(editor, 'card__head')).toHaveLength(2)
})
