import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { transform } from '../../src/entries/api.ts'
import { configFor } from '../../src/options/config-file.ts'
import { resolveOptions } from '../../src/options/resolve.ts'
import { dedent } from '../support/dedent.js'
import { project } from '../support/project.js'

const CARD = dedent(`
  <template>
    <p v-css>
      <b v-css:title.isOpen />
    </p>
  </template>
  <script>
  export default { bemName: 'Card', bemBlock: 'Tile' }
  </script>
  <style lang="scss">
  .ui-tile {
    $self: &;
    color: var(--ink);

    &__title { z-index: 3 !important; top: 0 }
    &__title_is-open { min-width: 400px; color: var(--ui-text-muted) }
    &__titel { top: 1px; left: 1px }
    &__legacy { top: 2px; left: 2px }
  }
  </style>
`)

const FORMATS = [
  { version: 1, optionCount: 13, ruleCount: 25 },
  { version: 2, optionCount: 14, ruleCount: 26 },
]

function projectWith(version, files) {
  return project({
    'vue-bem.config.js': readFileSync(join(import.meta.dirname, `frozen/format-${version}.js`)),
    'theme.scss': ':root { --ink: #111; --ui-text-muted: #777 }',
    'removed.json': '{ "text.muted": "text.soft" }',
    'utilities.css': '.hidden { display: none }',
    'node_modules/@primer/css/dist/utilities.css': '.d-flex { display: flex }',
    ...files,
  })
}

describe.each(FORMATS)('a config file of format version $version', format => {
  const { version, optionCount, ruleCount } = format
  let root, config, resolved
  beforeAll(() => {
    root = projectWith(version)
    config = configFor(root)
    resolved = resolveOptions({}, { config, root, scope: 'directive' })
  })

  it('keeps every option', () => {
    expect(Object.keys(config.options)).toHaveLength(optionCount)
    expect(resolved.merged).toEqual(config.options)
    expect(resolved).toMatchObject({
      directiveName: 'v-css',
      composableName: 'useClasses',
      precompute: true,
      scope: 'all',
    })
  })

  it('chooses the files to handle', () => {
    const paths = ['src/Card.vue', 'src/old/Card.vue', 'src/Card.story.vue']
    expect(paths.filter(path => resolved.includes(join(root, path)))).toEqual(['src/Card.vue'])
  })

  it('turns on each of its rules, with its severity and its messages', () => {
    const written = Object.entries(config.options.check.rules)
    // Its preset may also turn on rules that were added after the format's release.
    expect(written).toHaveLength(ruleCount)

    for (const [key, setting] of written) {
      const [severity, { messages = {} } = {}] = [setting].flat()
      const active = resolved.rules.find(({ rule }) => rule.name === key.replace('no-autofix/', ''))
      expect(active?.severity, key).toBe(severity)
      for (const name of Object.keys(messages)) expect(active.messages[name](), key).toBe(name)
    }
  })

  it('names the classes of a component, and checks it', async () => {
    const { code, diagnostics } = await transform(CARD, { filename: join(root, 'src/Card.vue') })
    expect(code).toContain('class="ui-tile__title ui-tile__title_is-open"')
    expect(diagnostics.map(({ line, rule, message }) => [line, rule, message])).toEqual([
      [14, 'team/no-important', 'Do without !important.'],
      [14, 'css/strict-value', 'Want a variable or an allowed value, not 3, in z-index.'],
      [15, 'css/responsive-widths', 'tooWide'],
      [15, 'tokens/no-deprecated-vars', 'deprecated'],
      [16, 'bem/no-unused-selector', 'unused'],
    ])
  })
})

it('follows the alias, the load path and the rule options of format version 2', async () => {
  const root = projectWith(2, {
    'src/_title.scss': '.ui-card__titel { top: 0; left: 0 }',
    'styles/_icon.scss': '.ui-card__ikon { top: 0; left: 0 }',
  })
  const source = dedent(`
    <template>
      <p v-css>[[ (count as number) < max ]]</p>
    </template>
    <style lang="scss">
    @use '@/title';
    @use 'icon';
    .ui-card { $self: &; margin: 0; display: block !important }
    </style>
  `)
  const { diagnostics } = await transform(source, { filename: join(root, 'src/Card.vue') })
  expect(diagnostics.map(({ file, line, rule }) => [basename(file), line, rule])).toEqual([
    ['Card.vue', 7, 'bem/no-block-properties'],
    ['_title.scss', 1, 'bem/no-unused-selector'],
    ['_icon.scss', 1, 'bem/no-unused-selector'],
  ])
})
