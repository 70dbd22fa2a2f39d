import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { toLog } from '../src/bundlers/format.ts'
import { check, transform } from '../src/entries/api.ts'
import { BUILT_IN_RULES } from '../src/options/rules.ts'
import { RULES } from '../src/style-check/rules/index.ts'
import { normalize, project, REPOSITORY } from './support/project.js'
import { renderCases } from './support/render.js'
import { only } from './support/rule.js'

const read = path => readFileSync(join(REPOSITORY, path), 'utf8')
const blocksIn = text =>
  [...text.matchAll(/(.*)\n\n```(\w+)\n([^]*?)\n```/g)].map(([, lead, lang, code]) => ({
    lead,
    lang,
    code,
  }))
const evaluate = code => new Function(`return ${code}`)()

describe('docs/rules.md', () => {
  const sections = new Map(
    read('docs/rules.md')
      .split('\n## ')
      .slice(1)
      .map(text => [text.split('\n')[0], text]),
  )

  it('has every rule, and no other', () =>
    expect([...sections.keys()].sort()).toEqual(BUILT_IN_RULES.map(({ name }) => name).sort()))

  it.each(BUILT_IN_RULES.map(rule => [rule.name, rule]))('%s', async (name, rule) => {
    const text = sections.get(name)
    const blocks = Object.fromEntries(blocksIn(text).map(block => [block.lead, block]))
    const rulesFor = async ({ lang, code }) =>
      (
        await check(code, {
          filename: `Card.${lang}`,
          check: only(name, blocks['With:'] && evaluate(blocks['With:'].code)),
        })
      ).diagnostics.map(item => item.rule)
    expect([await rulesFor(blocks['Fails:']), await rulesFor(blocks['Passes:'])]).toEqual([
      [name],
      [],
    ])
    expect(text).toContain(
      `Preset: ${Object.keys(RULES)
        .find(preset => RULES[preset].includes(rule))
        .replace('off', 'none')}.`,
    )
    for (const key of [
      ...Object.keys(rule.options?.entries ?? {}),
      ...Object.keys(rule.messages ?? {}),
    ])
      expect(text).toContain(`\`${key}`)
  })
})

const rowsIn = (text, heading) =>
  [
    ...text
      .split(heading)[1]
      .split('\n\n')[0]
      .matchAll(/^\| `(.*)` \| `(.*)` \|$/gm),
  ].map(row => row.slice(1))

it("the README's component renders and warns as it says", async () => {
  const readme = read('README.md')
  const [{ code: source }, { code: warning }] = blocksIn(readme)
  expect(
    toLog((await check(source, { filename: 'src/UserCard.vue' })).diagnostics, '.').message,
  ).toBe(warning)
  const [html] = (
    await renderCases(
      [{ file: 'UserCard.vue', source: `${source}<script setup>const open = true</script>` }],
      'production',
    )
  ).html
  expect(
    [...html.matchAll(/class="(.*?)"/g)].map(([, classes]) => readme.includes(`\`${classes}\``)),
  ).toEqual([true, true])
})

it('docs/directive.md has the classes and the code that the plugin makes', async () => {
  const text = read('docs/directive.md')
  const [classes, outputs] = [
    rowsIn(text, '| Attributes | Classes |'),
    rowsIn(text, '| You write | Vue compiles |'),
  ]
  expect([classes.length, outputs.length]).toEqual([8, 3])
  const script = `<script setup>const size = 'xLarge', part = 'body', extra = 'is-on'</script>`
  const { html } = await renderCases(
    classes.map(([attributes]) => ({
      file: 'UserCard.vue',
      source: `<template><p ${attributes} /></template>${script}`,
    })),
    'production',
  )
  expect(html.map(normalize)).toEqual(
    classes.map(([, names]) => normalize(`<p class="${names}"></p>`)),
  )
  for (const [written, compiled] of outputs)
    expect(
      (await transform(`<template><p ${written} /></template>`, { filename: 'UserCard.vue' })).code,
    ).toBe(`<template><p ${compiled} /></template>`)
})

it.each([
  [
    'docs/options.md',
    '<template><p v-bem /></template><style>.ui-card__a, .ui-card svg {}</style>',
    'bem/no-unused-selector',
  ],
  ['docs/custom-rules.md', '<style>a { z-index: 11 }</style>', 'team/z-index'],
])('the config file of %s works', async (page, source, rule) => {
  const filename = join(project({ 'vue-bem.config.ts': blocksIn(read(page))[0].code }), 'Card.vue')
  expect((await check(source, { filename })).diagnostics).toMatchObject([
    { rule, severity: 'error' },
  ])
})

it('the disable comment of docs/checks.md silences its rule', async () => {
  const { code } = blocksIn(read('docs/checks.md'))[0]
  const count = async text => (await check(text, { filename: 'card.scss' })).diagnostics.length
  expect([await count(code), await count(code.replace('bem-disable', ''))]).toEqual([0, 1])
})

it.each([
  'README.md',
  ...readdirSync(join(REPOSITORY, 'docs'))
    .filter(name => name.endsWith('.md'))
    .map(name => `docs/${name}`),
])('the links of %s lead somewhere', page => {
  const broken = [...read(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page
      return (
        !existsSync(join(REPOSITORY, target)) ||
        (anchor && !read(target).toLowerCase().replaceAll(' ', '-').includes(`#-${anchor}\n`))
      )
    },
  )
  expect(broken.map(([link]) => link)).toEqual([])
})
