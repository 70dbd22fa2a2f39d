import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { toLog } from '../src/bundlers/format.ts'
import { check, transform } from '../src/entries/api.ts'
import { BUILT_IN_RULES } from '../src/options/rules.ts'
import { kindOf } from '../src/style-check/define-rule.ts'
import { RULES } from '../src/style-check/rules/index.ts'
import { normalize, project, REPOSITORY } from './support/project.js'
import { renderCases } from './support/render.js'
import { only } from './support/rule.js'
import { sfc } from './support/sfc.js'

/** A fenced example with the line that leads into it, such as `Fails:`. */
const EXAMPLE = /(.*)\n\n```(\w+)\n([^]*?)\n```/g
const ROW_OF_TWO_CODE_CELLS = /^\| `(.*)` \| `(.*)` \|$/gm
const LOCAL_LINK = /\]\((?!http)([^)#]*)#?([^)]*)\)/g

const read = path => readFileSync(join(REPOSITORY, path), 'utf8')
const evaluate = code => new Function(`return ${code}`)()
const examplesIn = text =>
  [...text.matchAll(EXAMPLE)].map(([, lead, lang, code]) => ({ lead, lang, code }))

function rowsIn(text, heading) {
  const [table] = text.split(heading)[1].split('\n\n')
  return [...table.matchAll(ROW_OF_TWO_CODE_CELLS)].map(row => row.slice(1))
}

function presetOf(rule) {
  const preset = Object.keys(RULES).find(name => RULES[name].includes(rule))
  return preset === 'off' ? 'none' : preset
}

describe('docs/rules.md', () => {
  const [, ...texts] = read('docs/rules.md').split('\n## ')
  const textByRule = new Map(texts.map(text => [text.split('\n')[0], text]))

  it('has every rule, and no other', () => {
    expect([...textByRule.keys()].sort()).toEqual(BUILT_IN_RULES.map(({ name }) => name).sort())
  })

  it.each(BUILT_IN_RULES.map(rule => [rule.name, rule]))('%s', async (name, rule) => {
    const text = textByRule.get(name)
    const examples = Object.fromEntries(examplesIn(text).map(example => [example.lead, example]))
    const options = examples['With:'] && evaluate(examples['With:'].code)

    async function rulesThatReport({ lang, code }) {
      const settings = { filename: `Card.${lang}`, check: only(name, options) }
      const { diagnostics } = await check(code, settings)
      return diagnostics.map(item => item.rule)
    }
    expect(await rulesThatReport(examples['Fails:'])).toEqual([name])
    expect(await rulesThatReport(examples['Passes:'])).toEqual([])

    expect(text).toContain(`Kind: ${kindOf(rule)}. Preset: ${presetOf(rule)}.`)
    const optionsAndMessages = Object.keys({ ...rule.options?.entries, ...rule.messages })
    for (const key of optionsAndMessages) expect(text).toContain(`\`${key}`)
  })
})

it("the README's component renders and warns as it says", async () => {
  const readme = read('README.md')
  const [{ code: source }, { code: warning }] = examplesIn(readme)
  const { diagnostics } = await check(source, { filename: 'src/UserCard.vue' })
  expect(toLog(diagnostics, '.').message).toBe(warning)

  const withState = `${source}<script setup>const open = true</script>`
  const { html } = await renderCases([{ file: 'UserCard.vue', source: withState }], 'production')
  const rendered = [...html[0].matchAll(/class="(.*?)"/g)].map(([, classes]) => classes)
  expect(rendered.map(classes => readme.includes(`\`${classes}\``))).toEqual([true, true])
})

it('docs/directive.md has the classes and the code that the plugin makes', async () => {
  const text = read('docs/directive.md')
  const classes = rowsIn(text, '| Attributes | Classes |')
  const outputs = rowsIn(text, '| You write | Vue compiles |')
  expect([classes.length, outputs.length]).toEqual([8, 3])

  const script = `const size = 'xLarge', part = 'body', extra = 'is-on'`
  const cases = classes.map(([attributes]) => ({
    file: 'UserCard.vue',
    source: sfc({ template: `<p ${attributes} />`, script }),
  }))
  const { html } = await renderCases(cases, 'production')
  expect(html.map(normalize)).toEqual(
    classes.map(([, names]) => normalize(`<p class="${names}"></p>`)),
  )

  for (const [written, compiled] of outputs) {
    const source = `<template><p ${written} /></template>`
    const { code } = await transform(source, { filename: 'UserCard.vue' })
    expect(code).toBe(`<template><p ${compiled} /></template>`)
  }
})

it.each([
  [
    'docs/options.md',
    sfc({ template: '<p v-bem />', style: '.ui-card__a, .ui-card svg {}', lang: 'css' }),
    'bem/no-unused-selector',
  ],
  ['docs/custom-rules.md', '<style>a { z-index: 11 }</style>', 'team/z-index'],
])('the config file of %s works', async (page, source, rule) => {
  const [{ code }] = examplesIn(read(page))
  const filename = join(project({ 'vue-bem.config.ts': code }), 'Card.vue')
  const { diagnostics } = await check(source, { filename })
  expect(diagnostics).toMatchObject([{ rule, severity: 'error' }])
})

it('the disable comment of docs/checks.md silences its rule', async () => {
  const { code } = examplesIn(read('docs/checks.md')).find(item => item.code.includes('disable'))
  const diagnosticsOf = async text => (await check(text, { filename: 'card.scss' })).diagnostics
  expect(await diagnosticsOf(code)).toHaveLength(0)
  expect(await diagnosticsOf(code.replace('bem-disable', ''))).toHaveLength(1)
})

/** As GitHub spells it: `add-a-rule`, and `bemblock-name` for `bem/block-name`. */
const anchorOf = heading =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

function leadsSomewhere(page, path, anchor) {
  const target = path ? join(dirname(page), path) : page
  if (!existsSync(join(REPOSITORY, target))) return false
  if (!anchor) return true
  const headings = [...read(target).matchAll(/^#+ (.+)$/gm)]
  return headings.some(([, heading]) => anchorOf(heading) === anchor)
}

const docs = readdirSync(join(REPOSITORY, 'docs')).filter(name => name.endsWith('.md'))
const PAGES = ['README.md', ...docs.map(name => `docs/${name}`)]

const linksOf = page => [...read(page).matchAll(LOCAL_LINK)]

// A single page may have none.
it('the pages have links to follow', () => {
  expect(PAGES.flatMap(linksOf).length).toBeGreaterThan(40)
})

it.each(PAGES)('the links of %s lead somewhere', page => {
  const broken = linksOf(page).filter(([, path, anchor]) => !leadsSomewhere(page, path, anchor))
  expect(broken.map(([link]) => link)).toEqual([])
})
