// A seeded walk through edits, each of which changes what a cold run prints.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { project, write } from '../support/project.js'
import { sfc } from '../support/sfc.js'

const SEED = Number(process.env.FUZZ_SEED ?? 14)

const withBadge = (block, template = '<p v-bem />') =>
  sfc({ template, style: `.${block}__badge { top: 0 }` })
const importing = request => sfc({ template: '<p v-bem />', style: `@use '${request}';` })
const badgeRule = block => `.${block} { &__badge { top: 0 } }`
const aliasTo = folder =>
  JSON.stringify({ compilerOptions: { paths: { '@/*': [`./${folder}/*`] } } })
const sharing = template => `<template>${template}</template><style src="./field.css"></style>`
const ruleAgainst = property => `
  import { message } from './message.cjs'
  export default {
    name: 'team/no',
    check({ declarations, report }) {
      for (const item of declarations) if (item.property === banned) report(item.range, message)
    },
  }
  const banned = '${property}'
`
const configWith = level => `
  import rule from './rule.mjs'
  const rules = { 'team/no': '${level}', 'tokens/no-undefined-vars': ['warn', { files: ['*.css'] }] }
  export default { check: { customRules: [rule], rules } }
`

const FIXED = {
  'Card.vue': withBadge('card'),
  'Tile.vue': withBadge('tile'),
  'Menu.vue': withBadge('menu'),
  'Chip.vue': withBadge('chip'),
  'Ignored.vue': withBadge('ignored'),
  'drafts/page.html': '<b class="ignored__badge">',
  'Note.vue': importing('./note'),
  'Late.vue': importing('./late'),
  'Aliased.vue': importing('@/aliased'),
  'one/_aliased.scss': badgeRule('aliased'),
  'two/_aliased.scss': '.aliased { top: 0 }',
  'Outer.vue': '<template src="./outer.html" /><style>.outer__badge { top: 0 }</style>',
  'Loop.vue': sfc({
    template: '<p v-bem:a />',
    style: `@use './parts';\n.loop { @each $part in parts.$all { &__#{$part} { top: 0 } } }`,
  }),
  'Typed.vue': `
    <template><p v-bem="{ size }" /></template>
    <script setup lang="ts">import type { Size } from './size'; defineProps<{ size: Size }>()</script>
    <style>.typed--size-big { top: 0 }</style>
  `,
  'Field.vue': sharing('<p v-bem />'),
  'field.css': '.field__badge { top: 0 }',
  'plain/list.css': '.list { &__item { top: 0 } }',
  'app/components/base/Button.vue': withBadge('base-button', '<p v-bem:badge />'),
  'team/box.css': '.box { top: 0; left: var(--gap) }',
}

/** For each file, its two states. `undefined` is no file. */
const EDITS = {
  'Own.vue': [withBadge('own'), withBadge('own', '<p v-bem:badge />')],
  'New.vue': [undefined, withBadge('new')],
  'page.html': ['<b class="card__badge">', '<b class="card__label">'],
  'notes.md': [undefined, '<b class="tile__badge">'],
  // The scan gives the same facts for both, and only the component's model differs.
  'MenuRow.vue': ['badge', 'label'].map(name =>
    sfc({ template: `<p v-bem:${name} />`, script: `defineOptions({ block: 'menu' })` }),
  ),
  'chip.js': [`export const name = 'chip__badge'`, undefined],
  '.gitignore': ['', 'drafts'],
  '_note.scss': [badgeRule('note'), '.note { top: 0 }'],
  '_late.scss': [undefined, badgeRule('late')],
  'tsconfig.json': [aliasTo('one'), aliasTo('two')],
  'outer.html': ['<p v-bem:badge></p>', '<p v-bem></p>'],
  '_parts.scss': ['$all: a;', '$all: c;'],
  'size.ts': [`export type Size = 'big'`, `export type Size = 'small'`],
  'Email.vue': [undefined, sharing('<p class="field"><b class="field__badge" /></p>')],
  'plain/postcss.config.js': [undefined, `export default { plugins: { 'postcss-nested': {} } }`],
  'app/nuxt.config.js': ['export default {}', undefined],
  'team/vue-bem.config.js': [configWith('warn'), configWith('error')],
  'team/rule.mjs': [ruleAgainst('top'), ruleAgainst('left')],
  'team/message.cjs': [`exports.message = 'No.'`, `exports.message = 'Never.'`],
  'team/tokens.css': [':root { --gap: 0 }', ':root { --pad: 0 }'],
}

function setState(cwd, path, state) {
  const text = EDITS[path][state]
  if (text === undefined) rmSync(join(cwd, path), { force: true })
  else write(cwd, { [path]: text })
}

it('a cached run prints what a cold run does, after each of many edits', async () => {
  const cwd = project(FIXED)
  const paths = Object.keys(EDITS)
  const states = Object.fromEntries(paths.map(path => [path, 0]))
  for (const path of paths) setState(cwd, path, 0)

  const thereAndBack = [...paths, ...paths]
  const shuffled = fc.shuffledSubarray(thereAndBack, { minLength: thereAndBack.length })
  const [walk] = fc.sample(shuffled, { seed: SEED, numRuns: 1 })

  let before = await cli(cwd, ['check', '--cache'])
  for (const path of walk) {
    states[path] = 1 - states[path]
    setState(cwd, path, states[path])
    const [cold, cached] = await Promise.all([cli(cwd, ['check']), cli(cwd, ['check', '--cache'])])
    expect(cold.output, `${path} makes a difference`).not.toBe(before.output)
    expect(cached, `after ${path}`).toEqual(cold)
    before = cold
  }
}, 300_000)
