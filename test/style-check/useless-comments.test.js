import { join } from 'node:path'
import { expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { project } from '../support/project.js'
import { sfc } from '../support/sfc.js'

const RULE = 'vue-bem/disable-comment'

async function messagesIn(files, path, options) {
  const filename = join(project(files), path)
  const { diagnostics } = await check(files[path], { filename, check: options })
  return diagnostics.filter(({ rule }) => rule === RULE).map(({ message }) => message)
}

const withComment = (comment, rule = 'p { top: 0 }') => ({
  'Card.vue': sfc({
    template: '<div v-bem><p /></div>',
    style: `.card {\n// ${comment}\n${rule}\n}`,
  }),
})

it.each([
  [
    'bem-disable-next-line bem/no-side-efects',
    'There is no rule "bem/no-side-efects". Did you mean "bem/no-side-effects"?',
  ],
  [
    'bem-disable-next-line no-side-effects',
    'There is no rule "no-side-effects". Did you mean "bem/no-side-effects"?',
  ],
  [
    'bem-disable-next-line because of the editor',
    'There is no rule "because". Name a rule, and put any reason after " -- ".',
  ],
  [
    'bem-disable-next-line bem/block-name',
    '"bem/block-name" reports nothing here. Remove the comment.',
  ],
  [
    'bem-disable bem/no-side-effects, bem/block-name',
    '"bem/block-name" reports nothing here. Take that rule out of the comment.',
  ],
  ['bem-disable-line', 'This comment silences nothing. Remove it.'],
])('reports %s', async (comment, message) => {
  expect(await messagesIn(withComment(comment), 'Card.vue')).toEqual([message])
})

it.each([
  ['that silences a rule', withComment('bem-disable-next-line bem/no-side-effects -- why')],
  ['that silences all rules', withComment('bem-disable')],
  ['for a rule that is off', withComment('bem-disable-next-line css/valid-syntax')],
  ['that may be for a rule that is off', withComment('bem-disable'), { preset: 'essential' }],
  [
    'beside a style that is not checked in full',
    withComment('bem-disable bem/no-unused-selector', '.#{$other}__a { top: 0 }'),
  ],
])('leaves a comment %s', async (_, files, options) => {
  expect(await messagesIn(files, 'Card.vue', options)).toEqual([])
})

it('reports one in a template without a style', async () => {
  const files = {
    'Card.vue': sfc({ template: '<!-- bem-disable-next-line bem/no-foreign-class -->\n<p />' }),
  }
  expect(await messagesIn(files, 'Card.vue')).toHaveLength(1)
})

it.each(['Card.vue', 'Tile.vue', 'shared.css'])(
  'in a shared sheet, leaves one that another component needs: %s',
  async path => {
    const user =
      '<template><p v-bem><b v-bem:title /></p></template><style src="./shared.css"></style>'
    const css =
      '.card__title, .tile__title { top: 0 }\n/* bem-disable-next-line bem/no-unused-selector */\n.tile__gone { top: 0 }'
    expect(
      await messagesIn({ 'Card.vue': user, 'Tile.vue': user, 'shared.css': css }, path),
    ).toEqual([])
  },
)

it('reports one in a global sheet', async () => {
  const files = { 'card.css': '/* bem-disable-next-line bem/no-side-effects */\n.card { top: 0 }' }
  expect(await messagesIn(files, 'card.css')).toHaveLength(1)
})
