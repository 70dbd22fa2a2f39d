import { readFileSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { diagnosticsIn, project } from '../support/project.js'
import { entryFor, runInVite } from '../support/render.js'
import { installStylelint, VERSIONS } from '../support/stylelint.js'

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
        'bem/no-orphan-modifier': ['warn', { always: true }],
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

describe.each(VERSIONS)('Stylelint %s', version => {
  const stylelint = installStylelint(version)

  /** Stylelint's result for the one component or stylesheet in `files`, and its text afterwards. */
  async function lint(files, rules, ...flags) {
    const config = { plugins: ['unplugin-vue-bem/stylelint'], overrides: SYNTAXES, rules }
    const { results } = await stylelint(files, config, ...flags)
    return { ...results[0], text: readFileSync(results[0].source, 'utf8') }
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

  it('follows each kind of disable comment, in every style of an SFC', async () => {
    const source = dedent(`
      <template><p v-bem /></template>
      <style>
      /* stylelint-disable-line bem/no-side-effects */
      .card a { top: 0 }
      /* stylelint-disable-next-line bem/no-side-effects */
      .card b { top: 0 }
      </style>
      <style lang="scss">
      // stylelint-disable bem/no-side-effects
      .card i { top: 0 }
      // stylelint-enable bem/no-side-effects
      .card u { top: 0 }
      </style>
    `)
    const { warnings } = await lint(
      { 'Card.vue': source },
      { 'bem/no-side-effects': true },
      '--report-needless-disables',
    )
    expect(warnings.map(({ line, rule }) => `${line} ${rule}`).sort()).toEqual([
      '12 bem/no-side-effects',
      '3 --report-needless-disables',
      '4 bem/no-side-effects',
    ])
  })

  it('follows disable comments on lines that a fix has moved', async () => {
    const source = dedent(`
      .card {
        top: 0;
        top: 0;
        /* stylelint-disable-next-line length-zero-no-unit */
        left: 0px;
      }
      /* stylelint-disable-next-line bem/no-side-effects */
      .card a { top: 0 }
      .card b { top: 0 }
    `)
    const rules = {
      'css/no-duplicate-properties': true,
      'bem/no-side-effects': true,
      'length-zero-no-unit': true,
    }
    const { text, warnings } = await lint({ 'card.css': source }, rules, '--fix')
    expect(text).toBe(source.replace('  top: 0;\n', ''))
    expect(warnings).toMatchObject([{ line: 8, endLine: 8, rule: 'bem/no-side-effects' }])
  })

  it('makes no fix on a disabled line', async () => {
    const kept = '.card {\n  /* stylelint-disable-next-line */\n  top: 0;\n  top: 0;\n'
    const files = { 'card.css': `${kept}  left: 0;\n  left: 0;\n}\n` }
    const result = await lint(files, { 'css/no-duplicate-properties': true }, '--fix')
    expect(result).toMatchObject({ text: `${kept}  left: 0;\n}\n`, warnings: [] })
  })

  it('calls only the problems of fixable rules fixable', async () => {
    const rules = { 'css/no-duplicate-properties': true, 'bem/no-side-effects': true }
    const config = { plugins: ['unplugin-vue-bem/stylelint'], rules }
    const files = { 'card.css': '.card { top: 0; top: 0 }\n.card a { top: 0 }\n' }
    const { output } = await stylelint(files, config, '--formatter', 'string')
    expect(output).toMatch(/2 problems[^]* 1 error potentially fixable/)
  })

  it.each([
    ['a removal', 'card.css', '.card {\n  top: 0;\n  top: 0;\n}\n', 'css/no-duplicate-properties'],
    ['an insertion', 'card.scss', '/* 🙂 */\r\n.card { top: 0 }\r\n', 'bem/block-variable'],
    [
      'a replacement in an SFC',
      'Card.vue',
      CARD.replace('margin: 1px', '$b: #{&}'),
      'bem/block-variable',
    ],
    ['a move', 'card.css', '.card {\n  top: 0;\n  &__a { top: 0 }\n}\n', 'css/no-suffix-nesting'],
  ])('computes the edit of %s', async (_, name, source, rule) => {
    const { warnings } = await lint({ [name]: source }, { [rule]: true }, '--compute-edit-info')
    const edits = warnings.flatMap(({ fix }) => fix ?? []).sort((a, b) => b.range[0] - a.range[0])
    let edited = source
    for (const { range, text } of edits) {
      edited = edited.slice(0, range[0]) + text + edited.slice(range[1])
    }
    expect(edited).not.toBe(source)
    expect(edited).toBe((await lint({ [name]: source }, { [rule]: true }, '--fix')).text)
  })

  it('makes the fix of a custom rule that does not say that it has any', async () => {
    const config = dedent(`
      const noTop = {
        name: 'team/no-top',
        check({ declarations, report }) {
          for (const { property, propertyRange: range } of declarations) {
            if (property === 'top') report(range, 'No top.', { range, text: 'inset' })
          }
        },
      }
      export default { check: { customRules: [noTop] } }
    `)
    const files = { 'card.css': '.card { top: 0 }', 'vue-bem.config.js': config }
    expect((await lint(files, { 'team/no-top': true }, '--fix')).text).toBe('.card { inset: 0 }')
  })

  it('reports a sheet in Windows-1252, and does not have it saved as UTF-8', async () => {
    const bytes = Buffer.from('/* © */\n.card { top: 0; top: 0 }\n', 'latin1')
    const { source, warnings } = await lint(
      { 'card.css': bytes },
      { 'css/no-duplicate-properties': true },
      '--fix',
    )
    expect(warnings).toMatchObject([{ line: 2, rule: 'css/no-duplicate-properties' }])
    expect(readFileSync(source)).toEqual(bytes)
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
