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
