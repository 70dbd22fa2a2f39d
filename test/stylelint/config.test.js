import { readFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'
import { installStylelint, VERSIONS } from '../support/stylelint.js'

const [EXTENDS, PLUGIN_ONLY] = snippetsUnder('Stylelint', 'docs/cli.md')
const withRules = rules => ({ ...JSON.parse(EXTENDS), rules })

const TEMPLATE = '<template><p v-bem><b v-bem:title /></p></template>\n'
const CARD = `${TEMPLATE}<style lang="scss">\n.card {\n  &__titel { top: 0 } // note\n  a { top: 0 }\n}\n</style>\n`
const IN_SASS = dedent(`
  <template><p v-bem><b v-bem:title /></p></template>
  <style lang="sass">
  .tile
    top: 0
    top: 0
    &__titel
      top: 0
  </style>
`)

const reportsOf = ({ root, results }) =>
  results
    .flatMap(({ source, warnings }) =>
      warnings.map(
        ({ line, rule, severity }) => `${relative(root, source)}:${line} ${rule} ${severity}`,
      ),
    )
    .sort()

describe.each(VERSIONS)('Stylelint %s', version => {
  const stylelint = installStylelint(version)

  it('reports what the CLI does, in each language and by the nearest config', async () => {
    const check = { preset: 'essential', rules: { 'bem/no-unused-selector': 'error' } }
    const files = {
      'Card.vue': CARD,
      'Tile.vue': IN_SASS,
      'Bare.vue': '<template><p v-bem="1 +" /></template>\n',
      'a.css': '.a { top: 0; top: 0 }\n',
      'b.scss': '// note\n.b { top: 0; top: 0 }\n',
      'c.less': '// note\n.c { .mixin(); top: 0; top: 0 }\n',
      'd.styl': '.d\n  top 0\n  top 0\n',
      'admin/Card.vue': CARD,
      'admin/vue-bem.config.json': JSON.stringify({ check }),
      'old/Card.vue': CARD,
      'old/vue-bem.config.json': JSON.stringify({ check: false }),
    }
    const linted = await stylelint(files, EXTENDS)
    expect(reportsOf(linted)).toEqual([
      'Bare.vue:1 vue-bem/directive error',
      'Card.vue:4 bem/no-unused-selector warning',
      'Card.vue:5 bem/no-side-effects warning',
      'Tile.vue:4 css/no-duplicate-properties warning',
      'Tile.vue:6 bem/no-unused-selector warning',
      'a.css:1 css/no-duplicate-properties warning',
      'admin/Card.vue:4 bem/no-unused-selector error',
      'b.scss:2 css/no-duplicate-properties warning',
      'c.less:2 css/no-duplicate-properties warning',
      'd.styl:2 css/no-duplicate-properties warning',
    ])
    const { stdout } = await cli(linted.root, ['check', '--format', 'json'])
    const inCli = JSON.parse(stdout).map(({ file, line, rule }) => `${file}:${line} ${rule}`)
    expect(reportsOf(linted).map(text => text.replace(/ \w+$/, ''))).toEqual(inCli.sort())
  })

  it("gives way to the rules of Stylelint's config", async () => {
    const config = withRules({
      'bem/no-unused-selector': null,
      'bem/no-side-effects': ['auto', { severity: 'error' }],
      'bem/block-variable': true,
    })
    expect(reportsOf(await stylelint({ 'Card.vue': CARD }, config))).toEqual([
      'Card.vue:3 bem/block-variable error',
      'Card.vue:5 bem/no-side-effects error',
    ])
  })

  it('fixes an SFC in indented Sass, and leaves one without styles as it is', async () => {
    const files = { 'Tile.vue': IN_SASS, 'Bare.vue': `\uFEFF${TEMPLATE}\r\n`, 'Empty.vue': '' }
    const { root } = await stylelint(files, EXTENDS, '--fix')
    const after = Object.keys(files).map(name => [name, readFileSync(join(root, name), 'utf8')])
    expect(Object.fromEntries(after)).toEqual({
      ...files,
      'Tile.vue': IN_SASS.replace('  top: 0\n', ''),
    })
  })

  it("gives Stylelint's own rules nothing to report in an SFC whose styles it does not read", async () => {
    const config = withRules({ 'no-empty-source': true, 'no-irregular-whitespace': true })
    const files = { 'Bare.vue': '<template><p>10\u00A0km</p></template>\n' }
    expect(await stylelint(files, config)).toMatchObject({ code: 0, results: [{ warnings: [] }] })
  })

  it("runs the manual's config with only the plugin", async () => {
    expect(reportsOf(await stylelint({ 'Card.vue': CARD }, PLUGIN_ONLY))).toEqual([
      'Card.vue:4 bem/no-unused-selector error',
      'Card.vue:5 bem/no-side-effects warning',
    ])
  })
})
