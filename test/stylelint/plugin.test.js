import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { diagnosticsIn, project, REPOSITORY, run } from '../support/project.js'
import { entryFor, runInVite } from '../support/render.js'

const CARD = `<template>
  <p v-bem class="menu__item"><b v-bem:title title="🙂" class="card__a--on" /></p>
</template>
<style lang="scss">
.card {
  margin: 0;
  &__titel { top: 0 }
  &__title { .card--On & { top: 0 } }
}
</style>
<style>.card span { top: 0 } /* bem-disable */ a { top: 0 }</style>
`
const CONFIG = `export default { check: {
  preset: 'strict',
  customRules: [{ name: 'team/no-span', check: ({ rules, report }) => rules.forEach(rule => rule.selectors[0].text.endsWith('span') && report(rule.range, 'No span.')) }],
  rules: { 'team/no-span': 'warn', 'bem/no-block-properties': ['warn', { messages: { unexpected: name => 'Shared: ' + name } }] },
} }`

describe.each(['stylelint', 'stylelint16'])('%s', version => {
  async function lint(files, rules, ...args) {
    const overrides = [
      { files: ['**/*.vue'], customSyntax: 'postcss-html' },
      { files: ['**/*.scss'], customSyntax: 'postcss-scss' },
    ]
    const root = project({
      '.stylelintrc.json': JSON.stringify({
        plugins: ['unplugin-vue-bem/stylelint'],
        overrides,
        rules,
      }),
      ...files,
    })
    const { stderr } = await run(
      process.execPath,
      [
        join(REPOSITORY, 'node_modules', version, 'bin/stylelint.mjs'),
        '*.{vue,scss,css}',
        '--formatter',
        'json',
        ...args,
      ],
      { cwd: root },
    )
    const [result] = JSON.parse(stderr)
    return { ...result, root, text: readFileSync(result.source, 'utf8') }
  }

  it('gives the diagnostics of the CLI and of Vite', async () => {
    const files = { 'Card.vue': CARD, 'vue-bem.config.js': CONFIG }
    const root = project(files)
    const rules = JSON.parse((await cli(root, ['rules', '--format', 'json'])).stdout).filter(
      ({ severity }) => severity !== 'off',
    )
    const expected = JSON.parse((await cli(root, ['check', '--format', 'json'])).stdout)
    expect(new Set(expected.map(({ rule }) => rule)).size).toBeGreaterThanOrEqual(8)

    const { warnings } = await lint(
      files,
      Object.fromEntries(rules.map(({ name }) => [name, true])),
    )
    const line = ({ line, column, endLine, endColumn }, text) =>
      `${line}:${column}-${endLine}:${endColumn} ${text}`
    expect(warnings.map(item => line(item, item.text)).sort()).toEqual(
      expected.map(item => line(item, `${item.message} (${item.rule})`)).sort(),
    )

    const [{ logs }] = await runInVite(
      [{ files: { ...files, 'entry.js': entryFor([{ path: 'Card.vue' }]) } }],
      'production',
    )
    expect(diagnosticsIn(logs.join('\n'))).toEqual(
      expected.map(item => `Card.vue:${item.line}:${item.column}  ${item.message}  (${item.rule})`),
    )
  })

  it('takes options, severities and its own disable comments, in a stylesheet', async () => {
    const files = {
      'card.css':
        '.card { margin: 0 }\n.card a {}\n.card b {} /* stylelint-disable-line bem/no-side-effects */\n.card i {}',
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
    const source = CARD.replace('margin: 0', 'margin: 0px').replaceAll('\n', '\r\n')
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
    expect((await lint(files, { 'bem/block-variable': true }, '--fix')).text).toBe(
      '// note\n.card { $b: #{&}; top: 0 }\n',
    )
    expect(
      await lint(files, { 'bem/block-variable': [true, { disableFix: true }] }, '--fix'),
    ).toMatchObject({ text: files['card.scss'], warnings: [{ line: 2 }] })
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
