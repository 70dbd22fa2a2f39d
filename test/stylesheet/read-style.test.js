import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import manifest from '../../package.json'
import { check } from '../../src/entries/api.ts'
import { dedent } from '../support/dedent.js'
import { outside } from '../support/outside.js'
import { project, REPOSITORY, run, WORKSPACE } from '../support/project.js'
import { only } from '../support/rule.js'

/** Copies the built package to `root/package`, where it finds its dependencies and no peer. */
function installWithoutPeers(root) {
  const built = join(WORKSPACE, 'node_modules/unplugin-vue-bem')
  cpSync(built, join(root, 'package'), { recursive: true })
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(root, 'node_modules', name)
    mkdirSync(dirname(link), { recursive: true })
    symlinkSync(join(REPOSITORY, 'node_modules', name), link)
  }
}

it.each([
  ['is missing', {}, 'its parser is missing. Install it with "npm install -D postcss-less@6".'],
  [
    'lacks one of its own imports',
    { 'node_modules/postcss-less/index.js': `require('gone')` },
    `its parser, postcss-less, is installed but does not load (Cannot find module 'gone').`,
  ],
])('warns once of a parser that %s, and says what to do', async (_, files, message) => {
  const root = outside({ 'card.less': '.card {}', ...files })
  installWithoutPeers(root)

  const { stdout } = await run(
    process.execPath,
    ['package/dist/cli/cli.js', 'check', 'card.less', '--format', 'json'],
    { cwd: root, env: { NODE_PATH: '' } },
  )

  expect(JSON.parse(stdout)).toMatchObject([
    { severity: 'warn', message: expect.stringContaining(message) },
  ])
})

it('reports a problem of <style src> in that file, after its byte-order mark', async () => {
  const root = project({ 'card.scss': '\uFEFF.card {\n  &__z { top: 0 }\n}' })
  const source = dedent(`
    <template>
      <p v-bem />
    </template>

    <style src="./card.scss" />
  `)

  const { diagnostics } = await check(source, {
    filename: join(root, 'Card.vue'),
    check: only('bem/no-unused-selector'),
  })

  expect(diagnostics).toMatchObject([
    { file: join(root, 'card.scss'), line: 2, column: 3, endColumn: 7 },
  ])
})

describe('CSS Modules', () => {
  async function checkStrictly(filename, source) {
    const { diagnostics } = await check(dedent(source), { filename, check: { preset: 'strict' } })
    return diagnostics
  }

  it('reports nothing in <style module>', async () => {
    const source = `
      <template>
        <p v-bem :class="$style.myTitle" />
      </template>

      <style module>
      .myTitle { margin: 1px }
      a {}
      </style>
    `
    expect(await checkStrictly('Card.vue', source)).toEqual([])
  })

  it('reports nothing in a .module.css file', async () => {
    const source = `
      .myTitle { margin: 1px }
      .other {}
    `
    expect(await checkStrictly('card.module.css', source)).toEqual([])
  })
})

// Each source breaks off in the middle of its second line.
it.each([
  { lang: 'css', source: '.a {\n  top' },
  { lang: 'scss', source: '.a {\n  top: #{' },
  { lang: 'less', source: '.a {\n  top: "' },
  { lang: 'styl', source: '.a\n  top: (' },
  { lang: 'sass', source: '.a\n  top: (' },
])('warns once of broken $lang, at the line where it breaks', async ({ lang, source }) => {
  const { diagnostics } = await check(source, { filename: `a.${lang}` })
  expect(diagnostics).toMatchObject([{ rule: 'vue-bem/syntax', severity: 'warn', line: 2 }])
})
