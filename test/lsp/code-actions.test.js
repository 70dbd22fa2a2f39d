import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { read } from '../support/migrate.js'
import { editorWith, sfc } from './open.js'

/** The actions for a file's first diagnostic. */
async function actionsIn(editor, path, only) {
  const [diagnostic] = await editor.set(path)
  const context = { diagnostics: [diagnostic], only }
  return editor.ask('codeAction', path, 0, { range: diagnostic.range, context })
}

/** Applies an action, and gives the new texts. */
async function take(editor, path, title) {
  const actions = await actionsIn(editor, path)
  const action = actions.find(item => item.title.startsWith(title))
  expect(action, actions.map(item => item.title).join('\n')).toBeDefined()
  const texts = editor.textsAfter(action.edit)
  for (const [changed, text] of Object.entries(texts)) await editor.set(changed, text)
  return texts
}

const configWith = rules => ({ 'vue-bem.config.json': JSON.stringify({ check: { rules } }) })

it.each([
  ['<p v-bem:mainTitle />', '&__main-titel', '&__main-title {', 'v-bem:mainTitel'],
  [`<p :class="b('title')" />`, '&__titel', '&__title {', "b('titel')"],
  [
    '<p class="card__title card__title--on" />',
    '&__titel',
    '&__title {',
    'card__titel card__titel--on',
  ],
  ['<p v-bem="{ active }" />', '&--actve', '&--active {', '{ actve: active }'],
  [`<p v-bem="{ size: 'large' }" />`, '&--size-lrge', '&--size-large {', "size: 'lrge'"],
  ['<p class="card__title" />', '.card-title', '.card__title {', 'class="card-title"'],
  ['<p v-bem class="is-active" />', '&.is-actve', '&.is-active {', 'class="is-actve"'],
])('mends a typo on either side: %s and %s', async (template, selector, inStyle, inTemplate) => {
  const source = sfc(`<div v-bem>${template}</div>`, `.card { ${selector} { top: 0 } }`)
  const editor = await editorWith({ 'Card.vue': source })
  expect((await take(editor, 'Card.vue', 'Change the selector'))['Card.vue']).toContain(inStyle)
  expect(editor.warningsIn('Card.vue')).toEqual([])
  await editor.set('Card.vue', source)
  expect((await take(editor, 'Card.vue', 'Change "'))['Card.vue']).toContain(inTemplate)
})

it('mends the template from a stylesheet', async () => {
  const editor = await editorWith({
    'Card.vue': sfc('<p v-bem><b v-bem:titel /></p>', '@use "card";'),
    '_card.scss': '.card { &__title { top: 0 } }',
  })
  const texts = await take(
    editor,
    '_card.scss',
    'Change "card__titel" to "card__title" in Card.vue',
  )
  expect(texts['Card.vue']).toContain('v-bem:title')
})

it('offers the suggested property and variable', async () => {
  const editor = await editorWith({
    'a.css': '.a { --gap: 0; colr: red; top: var(--gpa) }',
    ...configWith({ 'css/valid-syntax': 'warn', 'tokens/no-undefined-vars': 'warn' }),
  })
  await take(editor, 'a.css', 'Change to "color"')
  await take(editor, 'a.css', 'Change to "--gap"')
  expect(editor.textOf('a.css')).toBe('.a { --gap: 0; color: red; top: var(--gap) }')
})

it("offers a rule's fix, and all that --fix would do", async () => {
  const source =
    '/* 😀 */\r\n.a {\r\n  top: 0;\r\n  top: 0;\r\n}\r\n.a__b {\r\n  left: 0;\r\n  left: 0;\r\n}\r\n'
  const editor = await editorWith({
    'a.css': source,
    ...configWith({ 'css/no-duplicate-properties': 'warn' }),
  })
  const [fixAll, ...others] = await actionsIn(editor, 'a.css', ['source.fixAll'])
  expect([fixAll.kind, others]).toEqual(['source.fixAll.vue-bem', []])
  await cli(editor.root, ['check', '--fix'])
  expect(editor.textsAfter(fixAll.edit)['a.css']).toBe(read(editor.root, 'a.css'))

  await take(editor, 'a.css', 'Fix this')
  expect(editor.warningsIn('a.css')).toHaveLength(1)
  await take(editor, 'a.css', 'Fix all')
  expect(editor.warningsIn('a.css')).toEqual([])
})

const UNSTYLED = '<style>.card { top: 0 }</style>'

it.each([
  [
    'SCSS',
    sfc('<p v-bem />', '.card {\n  &__x { top: 0 }\n}'),
    '\n  // bem-disable-next-line bem/no-unused-selector\n  &__x',
  ],
  [
    'CSS with CRLF',
    sfc('<p v-bem />', '.card__x { top: 0 }', '', 'css').replaceAll('\n', '\r\n'),
    ' */\r\n.card__x',
  ],
  [
    'a style of one line',
    '<template><p v-bem /></template><style>.card__x { top: 0 }</style>',
    '<style>/* bem-disable-line',
  ],
  [
    'indented Sass',
    sfc('<p v-bem />', '.card\n  &__x\n    top: 0', '', 'sass'),
    '\n  // bem-disable-next-line',
  ],
  [
    'a line with a comment',
    sfc('<p v-bem />', '// bem-disable-next-line css/valid-syntax -- why\n.card__x { top: 0 }'),
    'css/valid-syntax, bem/no-unused-selector -- why',
  ],
  [
    'a tag of several lines',
    `<template>\n<p v-bem>\n  <b\n    v-bem:x\n  />\n</p>\n</template>${UNSTYLED}`,
    '\n  <!-- bem-disable-next-line bem/no-unstyled-class -->\n  <b',
  ],
  ['a tag within a line', `<template><p v-bem><b v-bem:x /></p></template>${UNSTYLED}`, '--><b'],
  [
    'Pug',
    `<template lang="pug">\np(v-bem)\n  b.card__x\n</template>${UNSTYLED}`,
    '\n  //- bem-disable-next-line',
  ],
])('adds a disable comment that holds, in %s', async (_, source, expected) => {
  const editor = await editorWith({
    'Card.vue': source,
    ...configWith({ 'bem/no-unstyled-class': 'warn' }),
  })
  expect((await take(editor, 'Card.vue', 'Disable'))['Card.vue']).toContain(expected)
  expect(editor.warningsIn('Card.vue')).toEqual([])
})

it('has no action for an error of the directive', async () => {
  const editor = await editorWith({ 'Card.vue': sfc('<slot v-bem />') })
  expect(await actionsIn(editor, 'Card.vue')).toEqual([])
})

it('mends a typo on either side of a global sheet', async () => {
  const files = {
    'Card.vue': '<template><p v-bem:titel /></template>',
    'app.css': '.card__title { top: 0 }',
  }
  const editor = await editorWith(files)
  expect((await take(editor, 'app.css', 'Change "'))['Card.vue']).toContain('v-bem:title ')
  await editor.set('Card.vue', files['Card.vue'])
  expect((await take(editor, 'app.css', 'Change the selector'))['app.css']).toContain('__titel')
})

it('mends a slip in a template, and leaves the right name as it is', async () => {
  const source = sfc('<p v-bem:title /><p v-bem:titel />', '.card__title { top: 0 }')
  const editor = await editorWith({ 'Card.vue': source })
  const texts = await take(editor, 'Card.vue', 'Change to "card__title"')
  expect(texts['Card.vue']).toBe(source.replace('titel', 'title'))
})

it('removes dead CSS at every place, and not as a part of fix-all', async () => {
  const style = '.card { top: 0; top: 0 }\n.card__old { top: 0 }\n.card__old:hover { top: 0 }'
  const editor = await editorWith({
    'Card.vue': sfc('<p v-bem />', style.split('\n').reverse().join('\n')),
  })
  const [fixAll] = await actionsIn(editor, 'Card.vue', ['source.fixAll'])
  expect(editor.textsAfter(fixAll.edit)['Card.vue']).toContain('card__old')
  const texts = await take(editor, 'Card.vue', 'Remove the dead CSS of ".card__old"')
  expect(texts['Card.vue']).toBe(sfc('<p v-bem />', '.card { top: 0; top: 0 }'))
})

it.each([
  ['nested', 'card.scss', '.card {\n  top: 0;\n\n  &__text { top: 0 }«\n\n  &__title {}»\n}\n'],
  ['as the first element', 'card.scss', '.card {\n  top: 0; // Why«\n\n  &__title {}»\n}\n'],
  ['on one line', 'card.scss', '.card { top: 0«; &__title {}» }\n'],
  [
    'flat',
    'card.css',
    '.card { top: 0 }\n.card__text { top: 0 }«\n.card__title {}»\n.menu { top: 0 }\n',
  ],
  ['indented', 'card.sass', '.card\n  top: 0\n  &__text\n    top: 0«\n  &__title»\n'],
])('adds a missing rule, %s', async (_, path, marked) => {
  const editor = await editorWith({
    'Card.vue': sfc('<p v-bem><b v-bem:title /></p>'),
    [path]: marked.replace(/«[^]*»/, ''),
  })
  const { position } = editor.at('Card.vue', 'v-bem:ti‸tle')
  await editor.set('Card.vue')
  const params = { range: { start: position, end: position }, context: { diagnostics: [] } }
  const [action] = await editor.ask('codeAction', 'Card.vue', 0, params)
  expect(action.title).toBe(`Add a rule for ".card__title" in ${path}`)
  expect(editor.textsAfter(action.edit)).toEqual({ [path]: marked.replace(/[«»]/g, '') })
})
