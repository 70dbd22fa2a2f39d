import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { cli } from '../support/cli.js'
import { project } from '../support/project.js'

const user = markup => `<template>${markup}</template><style src="./all.css"></style>`

const FILES = {
  'Card.vue': user('<div v-bem><p v-bem:title /></div>'),
  'Tile.vue': user('<div v-bem><p v-bem:title /></div>'),
  'all.css': [
    '.card__title { top: 0; top: 0 }',
    '.card__dead { top: 0 }',
    '@media print { .tile__dead { top: 0 } .card__title { top: 1px } }',
    '.tile__title { left: 0; left: 0 }',
    '.card .tile__title { top: 0 }',
    '.nobodys { right: 0; right: 0 }',
  ].join('\n'),
}

async function reportsOf(root, name, { source = FILES[name], ...options } = {}) {
  const { diagnostics } = await check(source, { filename: join(root, name), ...options })
  return diagnostics.map(({ line, rule }) => `${line} ${rule}`)
}

const ESSENTIAL = { check: { preset: 'essential' } }

it("each user of a <style src> checks its own block's rules, and those of nobody's", async () => {
  const root = project(FILES)
  expect(await reportsOf(root, 'Card.vue', ESSENTIAL)).toEqual([
    '1 css/no-duplicate-properties',
    '2 bem/no-unused-selector',
    '6 css/no-duplicate-properties',
  ])
  expect(await reportsOf(root, 'Tile.vue', ESSENTIAL)).toEqual([
    '3 bem/no-unused-selector',
    '4 css/no-duplicate-properties',
    '6 css/no-duplicate-properties',
  ])
})

it('the sheet itself gets the reports of all its users', async () => {
  const lines = (await reportsOf(project(FILES), 'all.css', ESSENTIAL)).map(text => text[0])
  expect(lines).toEqual(['1', '2', '3', '4', '6'])
})

it('a user whose unsaved text has another block still checks the block that it had', async () => {
  const source = user('<div class="panel" />')
  expect(await reportsOf(project(FILES), 'Card.vue', { source, ...ESSENTIAL })).toContain(
    '1 css/no-duplicate-properties',
  )
})

it('a custom rule sees the whole sheet', async () => {
  const rule = {
    name: 'team/all',
    check: ({ rules, report }) => rules.forEach(({ range }) => report(range, 'Seen.')),
  }
  const check = { preset: 'none', customRules: [rule], rules: { 'team/all': 'warn' } }
  expect(await reportsOf(project(FILES), 'Card.vue', { check })).toHaveLength(7)
})

it.each([[['.']], [['Card.vue', 'all.css']], [['.', '!Tile.vue']]])(
  'vue-bem check %j reports each problem of the sheet once',
  async patterns => {
    const args = ['check', '--preset', 'essential', '--format', 'json', ...patterns]
    const diagnostics = JSON.parse((await cli(project(FILES), args)).stdout)
    expect(diagnostics.map(({ line }) => line).sort()).toEqual([1, 2, 3, 4, 6])
  },
)

it('a user that loads the sheet through a link of another name counts', async () => {
  const files = {
    'Card.vue': user('<div v-bem />'),
    'Tile.vue': user('<div v-bem />').replace('all.css', 'theme.css'),
    'all.css': '.card { top: 0 }\n.tile { top: 0 }\n.tile__dead { top: 0 }',
  }
  const root = project(files)
  symlinkSync('all.css', join(root, 'theme.css'))
  const source = files['all.css']
  expect(await reportsOf(root, 'all.css', { source, ...ESSENTIAL })).toEqual([
    '3 bem/no-unused-selector',
  ])
})

it("one package's warning does not hide the error that another gives for the same problem", async () => {
  const component = user('<div v-bem />').replace('./all', '../all')
  const root = project({
    'all.css': '.card { top: 0; top: 0 }',
    'a/Card.vue': component,
    'b/Card.vue': component,
    'b/vue-bem.config.json': '{ "check": { "rules": { "css/no-duplicate-properties": "error" } } }',
  })
  expect((await cli(root, ['check'])).code).toBe(1)
})

it("a package's own name for the directive is known when its files are scanned", async () => {
  const source = '<template><p v-bem /></template><style>.card__badge { top: 0 }</style>'
  const root = project({
    'Card.vue': source,
    'old/Card.vue': '<template><p v-block:badge /></template>',
    'old/vue-bem.config.json': '{ "directiveName": "v-block" }',
  })
  expect(await reportsOf(root, 'Card.vue', { source })).toEqual([])
})
