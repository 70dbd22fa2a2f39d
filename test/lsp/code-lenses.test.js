import { expect, it } from 'vitest'
import { editorWith, sfc } from './open.js'

const FILES = {
  'Card.vue': sfc('<p v-bem><b v-bem:title /></p>'),
  'page.html': '<b class="card__title" />',
  'card.scss':
    '.card {\n  &__title { top: 0 }\n  &__title:hover { top: 0 }\n  &__old { top: 0 }\n}\n.mt-2 { top: 0 }',
}

it('counts the uses of each class at its first selector', async () => {
  const editor = await editorWith(FILES)
  await editor.set('card.scss')
  const titles = []
  for (const lens of await editor.ask('codeLens', 'card.scss', 0)) {
    const { range, command } = await editor.connection.sendRequest('codeLens/resolve', lens)
    titles.push(`${range.start.line + 1}: ${command.title}`)
  }
  expect(titles).toEqual(['1: 1 use', '2: 2 uses', '4: 0 uses'])
})

it('can be turned off', async () => {
  const editor = await editorWith(FILES, { initializationOptions: { codeLens: false } })
  expect(editor.initialized.capabilities.codeLensProvider).toBeUndefined()
})
