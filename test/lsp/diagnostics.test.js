import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { edit, project, write } from '../support/project.js'
import { CARD, editorOn, editorWith, sfc, soon } from './open.js'

const UNUSED = 'bem/no-unused-selector'

const BADGE = sfc('<p v-bem />', '.card { &__badge { top: 0 } }')
const WRITER = '<template><i class="card__badge" /></template>'

it('follows unsaved text, and tags an unused selector as unnecessary', async () => {
  const editor = await editorWith({ 'Card.vue': CARD })
  expect(await editor.set('Card.vue')).toEqual([])
  const [diagnostic] = await editor.replace('Card.vue', '&__title {', '&__titel {')
  expect(editor.warningsIn('Card.vue')).toEqual([`${UNUSED} &__titel`])
  expect(diagnostic).toMatchObject({ source: 'vue-bem', severity: 2, tags: [1] })
  expect(await editor.set('Card.vue', CARD)).toEqual([])
})

it('gives what the CLI gives, with CRLF, emoji and a byte-order mark', async () => {
  const style = '/* 😀😀 */ .card { &__titel { top: 0 } p { top: 0 } }'
  const source = sfc('<p v-bem title="😀"><b v-bem:title /><slot v-bem /></p>', style)
  const editor = await editorWith({ 'Card.vue': `\uFEFF${source.replaceAll('\n', '\r\n')}` })
  const shown = (await editor.set('Card.vue')).map(({ code, message, range, severity }) => ({
    rule: code,
    message,
    severity: severity === 1 ? 'error' : 'warn',
    line: range.start.line + 1,
    column: range.start.character + 1,
    endColumn: range.end.character + 1,
  }))
  const { stdout } = await cli(editor.root, ['check', '--format', 'json'])
  expect(JSON.parse(stdout)).toMatchObject(shown)
  expect(editor.warningsIn('Card.vue')).toEqual([
    'vue-bem/directive v-bem',
    'bem/no-side-effects p',
  ])
})

it('links to the docs of a built-in rule, and to the address of a custom one', async () => {
  const editor = await editorWith({
    'Card.vue': BADGE,
    'vue-bem.config.js': `
      const check = ({ file, report }) => report(file.range(0, 1), 'No.')
      const customRules = [{ name: 'a/docs', url: 'https://example.com/a', check }, { name: 'a/none', check }]
      export default { check: { customRules, rules: { 'a/docs': 'warn', 'a/none': 'warn' } } }`,
  })
  const links = Object.fromEntries(
    (await editor.set('Card.vue')).map(({ code, codeDescription }) => [
      code,
      codeDescription?.href,
    ]),
  )
  expect(links).toMatchObject({ 'a/docs': 'https://example.com/a', 'a/none': undefined })
  const url = new URL(links[UNUSED])
  expect(readFileSync(url, 'utf8').split('\n')[url.hash.slice(2) - 1]).toBe(`## ${UNUSED}`)
})

it('warns in another open file when an unsaved edit affects it, until that is dropped', async () => {
  const editor = await editorWith({ 'Card.vue': BADGE, 'Page.vue': WRITER })
  expect(await editor.set('Card.vue')).toEqual([])
  await editor.replace('Page.vue', 'card__badge', 'other')
  await soon(() => editor.warningsIn('Card.vue')).toEqual([`${UNUSED} &__badge`])
  await editor.close('Page.vue')
  await soon(() => editor.warningsIn('Card.vue')).toEqual([])
})

it('counts a new file that is not saved yet, and gives it the other files', async () => {
  const editor = await editorWith({ 'Card.vue': BADGE, 'List.vue': WRITER.replace('card', 'row') })
  expect(await editor.set('Card.vue')).toHaveLength(1)
  expect(await editor.set('Row.vue', BADGE.replace('card', 'row'))).toEqual([])
  await editor.set('Page.vue', WRITER)
  await soon(() => editor.warningsIn('Card.vue')).toEqual([])
})

it('follows the disk, with no word from the editor', async () => {
  const editor = await editorWith({
    'Card.vue': sfc('<p v-bem><b v-bem:title /></p>', '@use "./card";'),
    '_card.scss': '.card { &__title { top: 0 } }',
  })
  await editor.set('Card.vue')
  edit(join(editor.root, '_card.scss'), '&__title', '&__badge')
  await soon(() => editor.warningsIn('_card.scss')).toEqual([`${UNUSED} &__badge`])
  write(editor.root, { 'pages/Page.vue': WRITER })
  await soon(() => editor.warningsIn('_card.scss')).toEqual([])
  rmSync(join(editor.root, 'pages'), { recursive: true })
  await soon(() => editor.warningsIn('_card.scss')).toHaveLength(1)
  await editor.close('Card.vue')
  await soon(() => editor.warningsIn('_card.scss')).toEqual([])
})

it('checks a sheet and a template against the unsaved text of each other', async () => {
  const editor = await editorWith({
    'Card.vue': '<template src="./card.html" /><style src="./card.css" />',
    'card.html': '<p v-bem><b v-bem:title /></p>',
    'card.css': '.card__title { top: 0 }',
  })
  expect(await editor.set('card.css')).toEqual([])
  await editor.replace('card.html', 'title', 'head')
  await soon(() => editor.warningsIn('card.css')).toEqual([`${UNUSED} .card__title`])
  await editor.replace('card.html', '<b', '<slot')
  expect(editor.warningsIn('card.html')).toEqual(['vue-bem/directive v-bem:head'])
})

it('is silent on what the CLI skips', async () => {
  const skipped = ['node_modules/kit/Card.vue', 'old/Card.vue', 'out/Card.vue']
  const editor = await editorWith({
    ...Object.fromEntries([...skipped, 'Card.vue'].map(path => [path, sfc('<slot v-bem />')])),
    '.gitignore': 'out',
    'vue-bem.config.json': '{ "exclude": "old/**" }',
  })
  for (const path of skipped) expect(await editor.set(path), path).toEqual([])
  expect(await editor.set('Card.vue')).toHaveLength(1)
})

it('answers under the paths of a workspace that is behind a link', async () => {
  const root = project({ 'real/package.json': '{}', 'real/Card.vue': BADGE })
  mkdirSync(join(root, 'links'))
  symlinkSync(join(root, 'real'), join(root, 'links/app'))
  write(root, { 'real/Page.vue': WRITER })
  const editor = await editorOn(join(root, 'links/app'))
  const found = await editor.ask('definition', 'Page.vue', 'card__‸badge')
  expect(found.map(editor.describe)).toEqual(['Card.vue:5 &__badge'])
  await editor.set('Card.vue')
  await editor.replace('Page.vue', 'badge', 'x')
  await soon(() => editor.warningsIn('Card.vue')).toHaveLength(1)
})

it('a global sheet follows the unsaved text of a template', async () => {
  const card = '<template><p v-bem:title /></template>'
  const editor = await editorWith({ 'Card.vue': card, 'app.css': '.card__title { top: 0 }' })
  expect(await editor.set('app.css')).toEqual([])
  await editor.set('Card.vue', card.replace('title', 'titel'))
  await soon(() => editor.warningsIn('app.css')).toEqual([`${UNUSED} .card__title`])
  await editor.set('Card.vue', card)
  await soon(() => editor.warningsIn('app.css')).toEqual([])
})

it('follows the suppressions as they come, break and go', async () => {
  const editor = await editorWith({ 'Card.vue': BADGE })
  const path = 'vue-bem-suppressions.json'
  expect(await editor.set('Card.vue')).toHaveLength(1)
  await cli(editor.root, ['check', '--suppress'])
  await soon(() => editor.warningsIn('Card.vue')).toEqual([])

  write(editor.root, { [path]: '{ oops' })
  await soon(() => editor.warningsIn(path)).toEqual(['vue-bem/suppressions o'])
  expect(editor.warningsIn('Card.vue')).toHaveLength(1)
  rmSync(join(editor.root, path))
  await soon(() => editor.warningsIn(path)).toEqual([])
})
