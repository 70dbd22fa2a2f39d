import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { check } from '../src/entries/api.ts'
import { BUILT_IN_RULES } from '../src/options/rules.ts'
import { RULES } from '../src/style-check/rules/index.ts'
import { REPOSITORY } from './support/project.js'
import { only } from './support/rule.js'

const read = path => readFileSync(join(REPOSITORY, path), 'utf8')
const blocksIn = text => [...text.matchAll(/(.*)\n\n```(\w+)\n([^]*?)\n```/g)].map(([, lead, lang, code]) => ({ lead, lang, code }))
const evaluate = code => new Function(`return ${code}`)()

describe('docs/rules.md', () => {
  const sections = new Map(read('docs/rules.md').split('\n## ').slice(1).map(text => [text.split('\n')[0], text]))

  it('has every rule, and no other', () => expect([...sections.keys()].sort()).toEqual(BUILT_IN_RULES.map(({ name }) => name).sort()))

  it.each(BUILT_IN_RULES.map(rule => [rule.name, rule]))('%s', async (name, rule) => {
    const text = sections.get(name)
    const blocks = Object.fromEntries(blocksIn(text).map(block => [block.lead, block]))
    const rulesFor = async ({ lang, code }) =>
      (await check(code, { filename: `Card.${lang}`, check: only(name, blocks['With:'] && evaluate(blocks['With:'].code)) })).diagnostics.map(item => item.rule)
    expect([await rulesFor(blocks['Fails:']), await rulesFor(blocks['Passes:'])]).toEqual([[name], []])
    expect(text).toContain(`Preset: ${Object.keys(RULES).find(preset => RULES[preset].includes(rule)).replace('off', 'none')}.`)
    for (const key of [...Object.keys(rule.options?.entries ?? {}), ...Object.keys(rule.messages ?? {})]) expect(text).toContain(`\`${key}`)
  })
})
