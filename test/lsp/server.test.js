import { once } from 'node:events'
import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { Editor } from '../support/editor.js'
import { project, write } from '../support/project.js'
import { CARD, editorWith, sfc, soon } from './open.js'

const TYPO = CARD.replace('&__title', '&__titel')

it.each([
  [['lsp'], 'Run it as "vue-bem lsp --stdio"'],
  [['lsp', '--stdio', '--fix'], '--fix is an option of check'],
  [['check', '--stdio'], '--stdio is an option of lsp'],
])('refuses %j', async (args, message) => {
  const { code, stderr } = await cli(project({}), args)
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)])
})

it('ends when the editor is gone', async () => {
  const editor = await Editor.start(project({ 'Card.vue': CARD }))
  await editor.set('Card.vue')
  editor.process.stdin.end()
  expect((await once(editor.process, 'close'))[0]).toBe(1)
})

it('refuses a request after shutdown, and still exits with 0', async () => {
  const editor = await Editor.start(project({ 'Card.vue': CARD }))
  await editor.set('Card.vue')
  await editor.connection.sendRequest('shutdown')
  await expect(editor.ask('hover', 'Card.vue', 'v-bem:‸title')).rejects.toMatchObject({
    code: -32600,
  })
  await editor.connection.sendNotification('exit')
  expect((await once(editor.process, 'close'))[0]).toBe(0)
})

it.each([
  [{}, { renameProvider: true, codeActionProvider: false }],
  [
    {
      rename: { prepareSupport: true },
      codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
    },
    {
      renameProvider: { prepareProvider: true },
      codeActionProvider: { codeActionKinds: ['quickfix', 'source.fixAll.vue-bem'] },
    },
  ],
])('offers a client that declares %j only what it supports', async (textDocument, offered) => {
  const editor = await editorWith({}, { capabilities: { textDocument } })
  expect(editor.initialized.capabilities).toMatchObject(offered)
})

it.each(['', 'node_modules/kit'])(
  'never runs the config of an installed package, in the workspace "%s"',
  async folder => {
    const editor = await editorWith(
      {
        'vue-bem.config.json': '{ "bemOptions": { "namespace": "app-" } }',
        'node_modules/kit/package.json': '{}',
        'node_modules/kit/Card.vue': CARD,
        'node_modules/kit/vue-bem.config.js': `
          import { writeFileSync } from 'node:fs'
          writeFileSync(new URL('../../ran', import.meta.url), '')
          export default {}`,
      },
      { folders: [folder] },
    )
    await editor.set('node_modules/kit/Card.vue')
    const hover = await editor.ask('hover', 'node_modules/kit/Card.vue', 'v-bem:‸title')
    await editor.connection.sendRequest('workspace/symbol', { query: 'card' })
    expect(hover.contents.value).toContain('.app-card__title')
    expect(existsSync(join(editor.root, 'ran'))).toBe(false)
  },
)

it('shows one message for a wrong config, and recovers when that is mended', async () => {
  const editor = await editorWith({
    'Card.vue': TYPO,
    'Other.vue': CARD,
    'vue-bem.config.json': '{ "chek": false }',
    'kit/Card.vue': TYPO,
    'kit/vue-bem.config.json': '{ "check": false }',
  })
  expect(await editor.set('Card.vue')).toEqual([])
  await editor.set('Other.vue')
  await editor.replace('Card.vue', 'Night', 'Day')
  expect(await editor.ask('hover', 'Card.vue', 'v-bem:‸title')).toBeNull()

  // The kit's new warning shows that the server has reloaded its settings. The hover then needs the
  // wrong config again.
  expect(await editor.set('kit/Card.vue')).toEqual([])
  write(editor.root, { 'package.json': '{}', 'kit/vue-bem.config.json': '{}' })
  await soon(() => editor.warningsIn('kit/Card.vue')).toHaveLength(1)
  expect(await editor.ask('hover', 'Card.vue', 'v-bem:‸title')).toBeNull()
  expect(editor.messages).toEqual([expect.stringMatching(/vue-bem\.config\.json.*"chek"/)])

  write(editor.root, { 'vue-bem.config.json': '{}' })
  await soon(() => editor.warningsIn('Card.vue')).toHaveLength(1)
  write(editor.root, { 'vue-bem.config.json': '{ "check": false }' })
  await soon(() => editor.warningsIn('Card.vue')).toEqual([])
  rmSync(join(editor.root, 'vue-bem.config.json'))
  await soon(() => editor.warningsIn('Card.vue')).toHaveLength(1)
  expect(editor.messages).toHaveLength(1)
})

it('recovers when a file that the config imports is mended', async () => {
  const editor = await editorWith({
    'Card.vue': TYPO,
    'vue-bem.config.ts': `export { default } from './tools/shared'`,
    'tools/shared.ts': 'export default {',
  })
  await editor.set('Card.vue')
  write(editor.root, { 'tools/shared.ts': 'export default {}' })
  await soon(() => editor.warningsIn('Card.vue')).toHaveLength(1)
  expect(editor.messages).toHaveLength(1)
})

it('tells once of a mistake that only shows when a rule runs', async () => {
  const rules = { 'tokens/no-undefined-vars': ['warn', { files: ['none/*.css'] }] }
  const editor = await editorWith({
    'a.css': '.a { color: var(--x) }',
    'vue-bem.config.json': JSON.stringify({ check: { rules } }),
  })
  await editor.set('a.css')
  await editor.replace('a.css', '--x', '--y')
  expect(editor.messages).toEqual([expect.stringContaining('"none/*.css" matches no file')])
})

it('does not run a config that is not saved', async () => {
  const editor = await editorWith({ 'Card.vue': TYPO, 'vue-bem.config.js': 'export default {}' })
  await editor.set('vue-bem.config.js', 'export default {')
  expect(await editor.set('Card.vue')).toHaveLength(1)
  expect(editor.messages).toEqual([])
})

it('writes nothing but the protocol to stdout, and outlives a rule that throws late', async () => {
  const config = `
    import { execSync } from 'node:child_process'
    import { writeSync } from 'node:fs'
    function check() {
      console.log('noise 1')
      process.stdout.write('noise 2')
      writeSync(1, 'noise 3')
      execSync('echo noise 4', { stdio: 'inherit' })
      Promise.reject(new Error('noise 5'))
    }
    console.info('noise 0')
    export default { check: { customRules: [{ name: 'a/b', check }], rules: { 'a/b': 'warn' } } }`
  const editor = await editorWith(
    { 'Card.vue': TYPO, 'vue-bem.config.js': config },
    { mayLog: true },
  )
  expect(await editor.set('Card.vue')).toHaveLength(1)
  expect(await editor.set('Card.vue', CARD)).toEqual([])
  await soon(() => new Set(editor.stderr.match(/noise \d/g)).size).toBe(6)
  expect(editor.stdout).not.toContain('noise')
})

it('gives each workspace folder its own config, also one that is added', async () => {
  const source = sfc('<p v-bem:title />', '.a-card__title { top: 0 }\n.b-card__title { top: 0 }')
  const files = ['a', 'b'].flatMap(name => [
    [`${name}/package.json`, '{}'],
    [`${name}/vue-bem.config.json`, JSON.stringify({ bemOptions: { namespace: `${name}-` } })],
    [`${name}/Card.vue`, source],
  ])
  const editor = await editorWith(Object.fromEntries(files), { folders: ['a'] })
  const symbols = () =>
    editor.connection.sendRequest('workspace/symbol', { query: 'a-card__title' })
  expect(await symbols()).toHaveLength(1)
  const event = { added: [{ name: 'b', uri: editor.uriOf('b') }], removed: [] }
  await editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', { event })
  expect(await symbols()).toHaveLength(2)

  const definitionIn = async path =>
    (await editor.ask('definition', path, 'v-bem:‸title')).map(editor.describe)
  expect(await definitionIn('a/Card.vue')).toEqual(['a/Card.vue:5 .a-card__title'])
  expect(await definitionIn('b/Card.vue')).toEqual(['b/Card.vue:6 .b-card__title'])
})

it('leaves alone what is no file, and what is not open', async () => {
  const { connection } = await editorWith({})
  const textDocument = { uri: 'untitled:Untitled-1', version: 1, languageId: 'vue', text: CARD }
  await connection.sendNotification('textDocument/didOpen', { textDocument })
  const position = { line: 2, character: 16 }
  expect(await connection.sendRequest('textDocument/hover', { textDocument, position })).toBeNull()
})

it('answers all through the typing of each line, with no flood of warnings', async () => {
  const editor = await editorWith({ 'Card.vue': CARD })
  for (const { 0: line, index } of CARD.matchAll(/.+/g)) {
    for (let typed = 1 + (index % 5); typed < line.length; typed += 5) {
      const offset = index + typed
      const text = CARD.slice(0, offset) + CARD.slice(index + line.length)
      const published = editor.set('Card.vue', text)
      for (const method of ['hover', 'completion', 'definition', 'references']) {
        await editor.ask(method, 'Card.vue', offset)
      }
      expect((await published).length, text).toBeLessThanOrEqual(3)
    }
  }
})
