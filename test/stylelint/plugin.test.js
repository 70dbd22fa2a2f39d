import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { diagnosticsIn, project, REPOSITORY, run } from '../support/project.js'
import { entryFor, runInVite } from '../support/render.js'

const CARD = dedent(`
  <template>
    <p v-bem class="menu__item card--On"><b v-bem:title title="🙂" class="card__a--on" /></p>
  </template>
  <style lang="scss">
  .card {
    margin: 1px;
    &__titel { top: 0 }
    &__title { .card--On & { top: 0 } }
  }
  </style>
  <style>.card span { top: 0 } /* bem-disable */ a { top: 0 }</style>
`)
const CONFIG = dedent(`
  const noSpan = {
    name: 'team/no-span',
    check({ rules, report }) {
      for (const rule of rules) {
        if (rule.selectors[0].text.endsWith('span')) report(rule.range, 'No span.')
      }
    },
  }

  export default {
    check: {
      preset: 'strict',
      customRules: [noSpan],
      rules: {
        'team/no-span': 'warn',
        'bem/no-block-properties': ['warn', { messages: { unexpected: name => 'Shared: ' + name } }],
      },
    },
  }
`)
const SYNTAXES = [
  { files: ['**/*.vue'], customSyntax: 'postcss-html' },
  { files: ['**/*.scss'], customSyntax: 'postcss-scss' },
]

async function cliJson(root, command) {
  const { stdout } = await cli(root, [command, '--format', 'json'])
  return JSON.parse(stdout)
}

const withRange = ({ line, column, endLine, endColumn }, text) =>
  `${line}:${column}-${endLine}:${endColumn} ${text}`

describe.each(['stylelint', 'stylelint16'])('%s', version => {
  const bin = join(REPOSITORY, 'node_modules', version, 'bin/stylelint.mjs')

  /** Stylelint's result for the one component or stylesheet in `files`, and its text afterwards. */
  async function lint(files, rules, ...flags) {
    const config = { plugins: ['unplugin-vue-bem/stylelint'], overrides: SYNTAXES, rules }
    const root = project({ '.stylelintrc.json': JSON.stringify(config), ...files })
    const args = [bin, '*.{vue,scss,css}', '--formatter', 'json', ...flags]
    const { stderr } = await run(process.execPath, args, { cwd: root })
    const [result] = JSON.parse(stderr)
    return { ...result, root, text: readFileSync(result.source, 'utf8') }
  }

  it('gives the diagnostics of the CLI and of Vite', async () => {
    const files = { 'Card.vue': CARD, 'vue-bem.config.js': CONFIG }
    const root = project(files)
    const expected = await cliJson(root, 'check')
    expect(new Set(expected.map(({ rule }) => rule)).size).toBeGreaterThanOrEqual(8)

    const active = (await cliJson(root, 'rules')).filter(({ severity }) => severity !== 'off')
    const rules = Object.fromEntries(active.map(({ name }) => [name, true]))
    const { warnings } = await lint(files, rules)
    expect(warnings.map(item => withRange(item, item.text)).sort()).toEqual(
      expected.map(item => withRange(item, `${item.message} (${item.rule})`)).sort(),
    )

    const job = { files: { ...files, 'entry.js': entryFor([{ path: 'Card.vue' }]) } }
    const [{ logs }] = await runInVite([job], 'production')
    expect(diagnosticsIn(logs.join('\n'))).toEqual(
      expected.map(item => `Card.vue:${item.line}:${item.column}  ${item.message}  (${item.rule})`),
    )
  })

  it('takes options, severities and its own disable comments, in a stylesheet', async () => {
    const files = {
      'card.css': dedent(`
        .card { margin: 1px }
        .card a {}
        .card b {} /* stylelint-disable-line bem/no-side-effects */
        .card i {}
      `),
    }
    const { warnings } = await lint(files, {
      'bem/no-block-properties': true,
      'bem/no-side-effects': [true, { ignore: ['a'], severity: 'warning' }],
    })
    expect(warnings).toMatchObject([
      { line: 1, severity: 'error' },
      { line: 4, severity: 'warning' },
    ])
  })

  it('fixes an SFC, beside one of its own rules', async () => {
    const source = CARD.replace('top: 0', 'top: 0px').replaceAll('\n', '\r\n')
    const { text, warnings } = await lint(
      { 'Card.vue': source },
      { 'bem/block-variable': true, 'length-zero-no-unit': true },
      '--fix',
    )
    expect(text).toBe(
      source
        .replace('0px', '0')
        .replace('.card {', '.card {\r\n  $b: #{&};')
        .replace('.card--On', '#{$b}--On'),
    )
    expect(warnings).toEqual([])
  })

  it('fixes a stylesheet, unless told not to', async () => {
    const files = { 'card.scss': '// note\n.card { top: 0 }\n' }
    const fixed = await lint(files, { 'bem/block-variable': true }, '--fix')
    expect(fixed.text).toBe('// note\n.card { $b: #{&}; top: 0 }\n')

    const left = await lint(files, { 'bem/block-variable': [true, { disableFix: true }] }, '--fix')
    expect(left).toMatchObject({ text: files['card.scss'], warnings: [{ line: 2 }] })
  })

  it('explains a wrong option', async () => {
    const { invalidOptionWarnings } = await lint(
      { 'card.css': '.card {}' },
      { 'bem/no-side-effects': [true, { ignor: [] }] },
    )
    expect(invalidOptionWarnings).toEqual([
      { text: expect.stringContaining('Did you mean "ignore"') },
    ])
  })
})
