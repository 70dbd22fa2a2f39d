import { chmodSync, readFileSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { read } from '../support/migrate.js'
import { outside } from '../support/outside.js'
import { project, write } from '../support/project.js'
import { entryFor, runInVite } from '../support/render.js'

const CARD = dedent(`
  <template>
    <p class="card">
      <b class="card__mainTitle" />
    </p>
  </template>
`)

it('shows a diff, what stays and what is left to do, and writes nothing', async () => {
  const cwd = outside({ 'src/Card.vue': CARD, 'vite.config.js': '' })
  expect(await cli(cwd, ['migrate'])).toMatchObject({
    code: 0,
    stdout: dedent(`
      --- src/Card.vue
      +++ src/Card.vue
      @@ -1,3 +1,3 @@
       <template>
      -  <p class="card">
      +  <p v-bem>
           <b class="card__mainTitle" />

      Would convert 1 of 2 elements with a class of their block, in 1 file.

      These classes stay as they are, and work as before. Add --verbose for their places.
        1  with a name that hyphenation or the namespace would change

      Left to do:
        1. Run this again with --write. Nothing has changed yet.
        2. Install unplugin-vue-bem as a development dependency.
        3. In vite.config.js, add bem() from 'unplugin-vue-bem/vite' to the plugins. Without it, v-bem gives no class.
        4. Review the changes, and run your formatter and your tests.
    `),
  })
  expect(read(cwd, 'src/Card.vue')).toBe(CARD)
  expect((await cli(cwd, ['migrate', '--verbose'])).stdout).toContain(
    'src/Card.vue:3:15  card__mainTitle',
  )
  expect((await cli(cwd, ['migrate'], { env: { FORCE_COLOR: '1' } })).stdout).toContain(
    '\x1B[32m+  <p v-bem>',
  )
})

it('asks for no set-up that is done', async () => {
  const cwd = outside({
    'Card.vue': CARD,
    'package.json': '{ "devDependencies": { "unplugin-vue-bem": "*" } }',
    'nuxt.config.ts': `export default { modules: ['unplugin-vue-bem/nuxt'] }`,
  })
  expect((await cli(cwd, ['migrate', '--write'])).stdout).toMatch(
    /Left to do:\n {2}1\. Review[^\n]*\n$/,
  )
})

it('names the files that it skips, and goes on', async () => {
  const files = {
    'a/Card.vue': CARD.replace('</p>', ''),
    'b/Card.vue': `${CARD}<script>export default {</script>`,
    'c/Card.vue': CARD,
    'd/Card.vue': CARD,
  }
  const cwd = outside(files)
  chmodSync(join(cwd, 'c/Card.vue'), 0o444)
  const { code, stdout } = await cli(cwd, ['migrate', '--write'])
  expect(stdout.match(/^\S+ .* Skipped\. \w+ \w+ \w+ [\w-]+/gm)).toEqual([
    'a/Card.vue:2:3  warning  Skipped. The markup does not',
    'b/Card.vue:6:9  warning  Skipped. The script does not',
    'c/Card.vue:1:1  error  Skipped. The file is read-only',
  ])
  expect(code).toBe(1)
  expect(Object.keys(files).filter(path => read(cwd, path) !== files[path])).toEqual(['d/Card.vue'])
})

it('keeps the bytes of a file in Windows-1252', async () => {
  const bytes = attribute =>
    Buffer.from(`<template><p ${attribute}>\xE9\x80</p></template>`, 'latin1')
  const cwd = outside({ 'Card.vue': bytes('class="card"') })
  await cli(cwd, ['migrate', '--write'])
  expect(readFileSync(join(cwd, 'Card.vue'))).toEqual(bytes('v-bem'))
})

describe('prints the config that would fit', () => {
  it.each([
    ['a prefix', 'ui-$', 'ui-$__a', `{ namespace: 'ui-' }`],
    [
      'delimiters',
      '$ $_size_big',
      '$-a',
      `{ delimiters: { element: '-', modifier: '_', modifierValue: '_' } }`,
    ],
    ['names in camel case', '$', '$__mainTitle', '{ hyphenate: false }'],
  ])('%s', async (_, root, inner, options) => {
    const source = `<template><p class="${root}"><b class="${inner}" /></p></template>`
    const cwd = outside({
      'Card.vue': source.replaceAll('$', 'card'),
      'Tile.vue': source.replaceAll('$', 'tile'),
    })
    const [config] = /export default \{ bemOptions.*/.exec((await cli(cwd, ['migrate'])).stdout)
    expect(config).toBe(`export default { bemOptions: ${options} }`)

    write(cwd, { 'vue-bem.config.js': config })
    const { stdout } = await cli(cwd, ['migrate'])
    expect(stdout).toContain(
      'Would convert 4 of 4 elements with a class of their block, in 2 files.',
    )
    expect(stdout).not.toContain('would fit')
  })

  const OPTIONS = { bemOptions: { delimiters: { modifier: '_' } }, check: { preset: 'essential' } }
  async function adviceFor(files) {
    const sfc = block => `<template><p class="${block}"><b class="${block}__a" /></p></template>`
    const cwd = outside({ 'Card.vue': sfc('ui-card'), 'Tile.vue': sfc('ui-tile'), ...files })
    return /would fit.*\n\n([^]*?)\n\n/.exec((await cli(cwd, ['migrate'])).stdout)[1]
  }

  it('as JSON, with all that the file has', async () => {
    const advice = await adviceFor({ 'vue-bem.config.json': `\uFEFF${JSON.stringify(OPTIONS)}` })
    expect(JSON.parse(advice)).toEqual({
      ...OPTIONS,
      bemOptions: { namespace: 'ui-', delimiters: { modifier: '_' } },
    })
  })

  it('as one option, for a script that has others', async () => {
    const config = `export default ${JSON.stringify(OPTIONS)}`
    expect(await adviceFor({ 'vue-bem.config.ts': config })).toBe(
      "  bemOptions: { namespace: 'ui-', delimiters: { modifier: '_' } },",
    )
  })
})

it.each([[['src']], [['.']]])(
  'keeps the classes of a component that is a link to a file of another name, for %j',
  async paths => {
    const root = project({ 'shared/BaseCard.vue': CARD, 'src/main.js': '' })
    symlinkSync('../shared/BaseCard.vue', join(root, 'src/Card.vue'))
    await cli(root, ['migrate', '--write', ...paths])
    expect(read(root, 'shared/BaseCard.vue')).toContain('<p v-bem-block:card>')

    // Vite names a module after the file that the link leads to.
    const files = {
      'BaseCard.vue': read(root, 'src/Card.vue'),
      'entry.js': entryFor([{ path: 'BaseCard.vue' }]),
    }
    const [{ result }] = await runInVite([{ files }], 'production')
    expect(result).toEqual(['<p class="card"><b class="card__mainTitle"></b></p>'])
  },
)

it.each([
  [['migrate', '--fix'], '--fix is an option of check.'],
  [['check', '--write'], '--write is an option of migrate, init, prune, rename.'],
  [['migrate', 'nowhere'], 'No .vue file or stylesheet matches "nowhere".'],
  [['migrate', 'card.css'], 'No .vue file matches. Stylesheets need no migration.'],
])('%j is a wrong call', async (args, message) => {
  expect(await cli(outside({ 'card.css': '' }), args)).toMatchObject({
    code: 2,
    stderr: `vue-bem: ${message}\n`,
  })
})
