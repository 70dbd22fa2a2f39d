// Files as people save them.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { decode, encode } from '../../src/source/encoding.ts'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { outside } from '../support/outside.js'
import { diagnosticsIn } from '../support/project.js'
import { entryFor, runInVite } from '../support/render.js'

const latin1 = text => Buffer.from(text, 'latin1')
const utf16 = text => Buffer.from(`\uFEFF${text}`, 'utf16le')
const utf32 = text => Buffer.from(Uint32Array.from(text, sign => sign.codePointAt(0)).buffer)
/** "表示" in Shift JIS. Its second byte is a backslash. */
const SHIFT_JIS = '\x95\x5C\x8E\xA6'

const UTF_16_WARNING = '1:1 vue-bem/syntax'
/** Each saves a text with a © in a comment. */
const FORMS = [
  { name: 'UTF-8 with a byte-order mark', save: text => Buffer.from(`\uFEFF${text}`) },
  { name: 'Windows-1252', save: latin1 },
  { name: 'Shift JIS', save: text => latin1(text.replace('©', SHIFT_JIS)) },
  {
    name: 'UTF-8 with one byte of Windows-1252',
    save: text => latin1(text.replace('©', '\xC3\xA9 ©')),
  },
  { name: 'UTF-16LE', save: utf16, warning: UTF_16_WARNING },
  { name: 'UTF-16BE', save: text => utf16(text).swap16(), warning: UTF_16_WARNING },
]

const TEMPLATE = '<template><p v-bem><b v-bem:title /></p></template>\n'
const SHEET = dedent(`
  /* © Acme */
  .card {
    top: 0;
    top: 0;
  }
  .card__titel { top: 0 }
`)
const FIXED_SHEET = SHEET.replace('  top: 0;\n', '')
const USERS = {
  'a <style src>': `${TEMPLATE}<style src="./card.css"></style>`,
  'an import of a style': `${TEMPLATE}<style>@import './card.css';</style>`,
  'an import of a script': `${TEMPLATE}<script setup>import './card.css'</script>`,
}

async function reportsIn(root, ...flags) {
  const { stdout } = await cli(root, ['check', '--format', 'json', ...flags])
  return JSON.parse(stdout).map(({ line, column, rule }) => `${line}:${column} ${rule}`)
}

it('any bytes come back as they were', () => {
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom('a', 'é', '€', '📀', '\uFEFF', '\uFFFD').map(text => Buffer.from(text)),
    fc.constantFrom('\xFF\xFE', '\xFE\xFF').map(latin1),
  )
  const property = fc.property(fc.array(piece), pieces => {
    const bytes = Buffer.concat(pieces)
    expect(encode(decode(bytes))).toEqual(bytes)
  })
  fc.assert(property, { seed: 17, numRuns: 2000 })
})

it('reads the signs that Windows-1252 adds to Latin-1', () => {
  expect(decode(latin1('\x80 \x93a\x94 \x99 \x9F')).text).toBe('€ “a” ™ Ÿ')
})

describe.each(FORMS)('in $name', ({ save, warning = [] }) => {
  const withWarning = (...reports) => [warning, reports].flat()

  it('a sheet is checked, and a fix keeps its other bytes', async () => {
    const root = outside({ 'card.css': save(SHEET) })
    expect(await reportsIn(root)).toEqual(withWarning('3:3 css/no-duplicate-properties'))
    expect(await reportsIn(root, '--fix')).toEqual(withWarning())
    expect(readFileSync(join(root, 'card.css'))).toEqual(save(FIXED_SHEET))
  })

  it.each(Object.keys(USERS))('%s is checked and fixed with its SFC', async user => {
    const root = outside({ 'Card.vue': USERS[user], 'card.css': save(SHEET) })
    expect(await reportsIn(root, '--fix')).toEqual(withWarning('5:1 bem/no-unused-selector'))
    expect(readFileSync(join(root, 'card.css'))).toEqual(save(FIXED_SHEET))
  })

  it('an SFC is checked and fixed', async () => {
    const sfcWith = sheet => save(`<!-- © -->${TEMPLATE}<style>\n${sheet}</style>`)
    const root = outside({ 'Card.vue': sfcWith(SHEET) })
    expect(await reportsIn(root, '--fix')).toEqual(withWarning('7:1 bem/no-unused-selector'))
    expect(readFileSync(join(root, 'Card.vue'))).toEqual(sfcWith(FIXED_SHEET))
  })

  it('another component writes the classes that it has, and no others', async () => {
    const root = outside({
      'Card.vue': `${TEMPLATE}<style>\n.card__badge { top: 0 }\n.card__gone { top: 0 }</style>`,
      'Page.vue': save(
        dedent(`
        <!-- © -->
        <script>export default { name: 'Card' }</script>
        <template><b v-bem:badge /></template>
      `),
      ),
    })
    expect(await reportsIn(root, 'Card.vue')).toEqual(['4:1 bem/no-unused-selector'])
  })
})

describe('a legacy character outside a comment', () => {
  const PRICE = latin1('/* © */\n.card__title::after { content: "£ é" }\n')

  it('gets one warning, in Vite too', async () => {
    const files = { 'Card.vue': USERS['a <style src>'], 'card.css': PRICE }
    expect(await reportsIn(outside(files))).toEqual(['2:33 vue-bem/syntax'])

    const job = { files: { ...files, 'entry.js': entryFor([{ path: 'Card.vue' }]) } }
    const [{ logs }] = await runInVite([job], 'production')
    expect(diagnosticsIn(logs.join('\n'))).toEqual([
      expect.stringMatching(/^card.css:2:33 .*Windows-1252/),
    ])
  })

  it('is found in the text that a host has read as UTF-8', async () => {
    const filename = join(outside({ 'card.css': PRICE }), 'card.css')
    const { diagnostics } = await check(readFileSync(filename, 'utf8'), { filename })
    expect(diagnostics).toMatchObject([{ rule: 'vue-bem/syntax', line: 2, column: 33 }])
  })

  it('is told from the UTF-8 around it', async () => {
    const sheet = Buffer.concat([Buffer.from('.card::after { content: "é" }\n'), PRICE])
    expect(await reportsIn(outside({ 'card.css': sheet }))).toEqual(['3:33 vue-bem/syntax'])
  })

  it('is not a U+FFFD that is saved as UTF-8', async () => {
    expect(await reportsIn(outside({ 'card.css': '.card::after { content: "\uFFFD" }' }))).toEqual(
      [],
    )
  })
})

it.each([
  ['UTF-16', Buffer.from(SHEET, 'utf16le')],
  ['UTF-32', utf32(`\uFEFF${SHEET}`)],
])('%s that cannot be decoded is named, and left as it is', async (name, bytes) => {
  const root = outside({ 'card.css': bytes })
  const { stdout } = await cli(root, ['check', '--fix', '--format', 'json'])
  expect(JSON.parse(stdout)).toMatchObject([{ message: expect.stringContaining(name) }])
  expect(readFileSync(join(root, 'card.css'))).toEqual(bytes)
})

it("a fix that the file's encoding cannot hold is not made", async () => {
  const config = dedent(`
    const arrow = {
      name: 'team/arrow',
      fixable: true,
      check({ declarations, report }) {
        for (const { value, range } of declarations) {
          if (value === '"->"') report(range, 'Use an arrow.', { range, text: 'content: "→"' })
        }
      },
    }
    export default { check: { customRules: [arrow], rules: { 'team/arrow': 'warn' } } }
  `)
  const bytes = latin1('/* © */ .card::after { content: "->" }')
  const root = outside({ 'card.css': bytes, 'vue-bem.config.js': config })
  expect(await reportsIn(root, '--fix')).toContain('1:24 team/arrow')
  expect(readFileSync(join(root, 'card.css'))).toEqual(bytes)
})

describe('a config file', () => {
  const OPTIONS = JSON.stringify({ check: { preset: 'none' } })

  it.each([
    ['vue-bem.config.JSON', OPTIONS],
    ['vue-bem.config.TS', `export default ${OPTIONS} satisfies object`],
    ['vue-bem.config.json', utf16(OPTIONS)],
    ['vue-bem.config.js', utf16(`export default ${OPTIONS}`)],
  ])('is found and read: %s, case %#', async (name, content) => {
    const root = outside({ 'card.css': SHEET, [name]: content })
    expect(await reportsIn(root)).toEqual([])
    expect(await reportsIn(root, '--config', name)).toEqual([])
  })
})
