// What Stylelint learns from a project's other files.
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { diagnosticsIn, project, succeed } from '../support/project.js'
import { entryFor, runInVite } from '../support/render.js'
import { badgeOf, withBadge } from '../support/watch.js'

const PRELUDE = dedent(`
  import { readFileSync, rmSync, writeFileSync } from 'node:fs'
  import { relative } from 'node:path'
  import stylelint from 'stylelint'
  import { check } from 'unplugin-vue-bem/api'

  const config = {
    plugins: ['unplugin-vue-bem/stylelint'],
    overrides: [{ files: ['**/*.vue'], customSyntax: 'postcss-html' }],
    rules: { 'bem/no-unused-selector': true },
  }
  async function lint(files) {
    const { results } = await stylelint.lint({ files, config })
    return results.flatMap(({ source, warnings }) =>
      warnings.map(({ line, column, text }) => \`\${relative('.', source)}:\${line}:\${column} \${text}\`),
    )
  }
  const print = value => console.log(JSON.stringify(value))
`)

/** Runs a script in one process, and gives what it printed. */
async function runScript(root, script) {
  const args = ['--input-type=module', '--eval', PRELUDE + script]
  const { stdout } = await succeed(process.execPath, args, { cwd: root })
  return JSON.parse(stdout)
}

const placeOf = line => line.split(' ')[0]

it('the CLI, Stylelint, the API and Vite agree, in any order of modules', async () => {
  const user = name =>
    `<template><p v-bem class="field ${name}" /></template>\n<style src="./field.css"></style>`
  const files = {
    'Card.vue': withBadge('card'),
    'Tile.vue': withBadge('tile'),
    'Page.vue': `<template>${badgeOf('card')}</template>`,
    'Email.vue': user('field__at'),
    'Phone.vue': user('field__code'),
    'field.css': '.field__at { top: 0 }\n.field__code { top: 0 }\n.field__gone { top: 0 }\n',
    'vue-bem.config.js': `export default { check: { rules: { 'bem/block-name': 'off' } } }`,
  }
  const expected = ['Tile.vue:3:1', 'field.css:3:1']
  const root = project(files)

  const { stdout } = await cli(root, ['check', '--format', 'json'])
  const inCli = JSON.parse(stdout).map(
    ({ file, line, column }) => `${file.replace(`${root}/`, '')}:${line}:${column}`,
  )
  expect(inCli.sort()).toEqual(expected)

  const linted = await runScript(root, `print(await lint('*.{vue,css}'))`)
  expect(linted.map(placeOf).sort()).toEqual(expected)

  const inApi = await runScript(
    root,
    dedent(`
      const places = []
      for (const filename of ['Card.vue', 'Tile.vue', 'field.css']) {
        const { diagnostics } = await check(readFileSync(filename, 'utf8'), { filename })
        places.push(...diagnostics.map(({ line, column }) => [filename, line, column].join(':')))
      }
      print(places)
    `),
  )
  expect(inApi).toEqual(expected)

  const components = ['Card', 'Tile', 'Page', 'Email', 'Phone'].map(name => ({
    path: `${name}.vue`,
  }))
  const jobs = [components, components.toReversed()].map(order => ({
    files: { ...files, 'entry.js': entryFor(order) },
  }))
  const builds = await runInVite(jobs, 'production')
  const inVite = builds.map(({ logs }) => diagnosticsIn(logs.join('\n')).map(placeOf).sort())
  expect(inVite).toEqual([expected, expected])
})

it('the next lint of a process sees that another file was added, edited or deleted', async () => {
  const counts = await runScript(
    project({ 'Card.vue': withBadge('card') }),
    dedent(`
      const counts = []
      for (const change of [
        () => {},
        () => writeFileSync('notes.md', '<b class="card__badge" />'),
        () => writeFileSync('notes.md', '<b class="card__label" />'),
        () => writeFileSync('notes.md', '<b class="card__badge" />'),
        () => rmSync('notes.md'),
      ]) {
        change()
        counts.push((await lint('Card.vue')).length)
      }
      print(counts)
    `),
  )
  expect(counts).toEqual([1, 0, 1, 0, 1])
})

it('a run of many files sees an edit that came right after the last run', async () => {
  const blocks = Array.from({ length: 30 }, (_, index) => `card${index}`)
  const counts = await runScript(
    project(Object.fromEntries(blocks.map(block => [`${block}.vue`, withBadge(block)]))),
    dedent(`
      const before = await lint('*.vue')
      writeFileSync('notes.md', ${JSON.stringify(blocks.map(badgeOf).join(''))})
      print([before.length, (await lint('*.vue')).length])
    `),
  )
  expect(counts).toEqual([30, 0])
})

it('a process says once that the project is too large', async () => {
  const root = project({
    'Card.vue': withBadge('card'),
    'ui/Tile.vue': withBadge('tile'),
    'ui/vue-bem.config.json': '{}',
    'data/0.js': '',
  })
  onTestFinished(() => rmSync(root, { recursive: true }))
  for (let index = 1; index <= 100_000; index++) writeFileSync(join(root, `data/${index}.js`), '')
  const warnings = await runScript(
    root,
    `print([await lint('Card.vue'), await lint('ui/Tile.vue'), await lint('Card.vue')])`,
  )
  expect(warnings).toEqual([[expect.stringContaining('(vue-bem/limit)')], [], []])
})
