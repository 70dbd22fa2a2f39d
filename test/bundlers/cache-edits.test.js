// A seeded walk through edits, each of which changes what a cold build gives.
import { cpSync, readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import fc from 'fast-check'
import { globSync } from 'tinyglobby'
import { expect, it } from 'vitest'
import { buildWith, INSTALLED, tracingConfig } from '../support/cached-build.js'
import { project, write } from '../support/project.js'
import { sfc } from '../support/sfc.js'

const SEED = Number(process.env.FUZZ_SEED ?? 27)

const css = (style, template = '<p v-bem />') => sfc({ template, style, lang: 'css' })
const withBadge = (block, template) => css(`.${block}__badge { top: 0 }`, template)
const UNNAMED = css('.renamed { top: 0 }')

const FIXED = {
  'entry.js': `
    import './global.css'
    export default import.meta.glob('./*.vue', { eager: true })
  `,
  'Card.vue': withBadge('card'),
  'Quiet.vue': withBadge('quiet'),
  'Note.vue': css(`@import './note.css';`),
  'Aliased.vue': css(`@import 'theme/aliased.css';`),
  'one/aliased.css': '.aliased__badge { top: 0 }',
  'two/aliased.css': '.aliased { top: 0 }',
  'Outer.vue': '<template src="./outer.html" /><style>.outer__badge { top: 0 }</style>',
  'Scripted.vue': '<template><p v-bem /></template><script src="./scripted.js"></script>',
  'Loop.vue': sfc({
    template: '<p v-bem><b v-bem:icon /></p>',
    style: '.loop { @each $part in $parts { &__#{$part} { top: 0 } } }',
  }),
  'Typed.vue': `
    <template><p v-bem="{ size }" /></template>
    <script setup lang="ts">import type { Size } from './size'; defineProps<{ size: Size }>()</script>
    <style>.typed--size-big { top: 0 }</style>
  `,
  'Tagged.vue': `<template><p v-bem /></template><script>export default { tag: 'label' }</script>`,
  'Panel.vue': '<template><p v-bem><b v-bem:title /></p></template>',
  'Stamped.vue': `
    <template><p :class="b()" /></template>
    <script>import { useBem } from 'unplugin-vue-bem/vue'
    export default { setup: () => ({ b: useBem() }) }</script>
  `,
}

const suppressing = files => JSON.stringify({ version: 1, files })
const unchanged = { name: 'idle' }
/** Another plugin, which changes a component before we get it. */
const rewriting = {
  name: 'rewrite',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('Panel.vue') ? { code: code.replace('<p ', '<p id="a" '), map: null } : null,
}

/** For each file, its two states. `undefined` is no file. */
const FILES = {
  'Own.vue': [withBadge('own'), withBadge('own', '<p v-bem:badge />')],
  'note.css': ['.note__badge { top: 0 }', '.note { top: 0 }'],
  'size.ts': [`export type Size = 'big'`, `export type Size = 'small'`],
  'page.html': ['<b class="card__badge">', '<b class="card__label">'],
  'outer.html': ['<p v-bem:badge></p>', '<p v-bem></p>'],
  'scripted.js': [`export default { name: 'one' }`, `export default { name: 'two' }`],
  'global.css': ['.panel__title { top: 0 }', '.panel__titel { top: 0 }'],
  'vue-bem.config.js': [tracingConfig(), tracingConfig({ priorityBlockName: 'tag' })],
  'vue-bem-suppressions.json': [
    undefined,
    suppressing({ 'Quiet.vue': { 'bem/no-unused-selector': { '.quiet__badge': 1 } } }),
  ],
}
const SETTINGS = ['name', 'options', 'alias', 'additionalData', 'plugin', 'release']

/** A release with the same chunks, whose rule has other words. */
function laterRelease() {
  const copy = join(project({}), 'node_modules/unplugin-vue-bem')
  cpSync(INSTALLED, copy, { recursive: true })
  const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'))
  write(copy, { 'package.json': JSON.stringify({ ...manifest, version: '99.0.0' }) })
  for (const path of globSync('dist/*.js', { cwd: copy })) {
    const code = readFileSync(join(copy, path), 'utf8')
    write(copy, { [path]: code.replaceAll('matches nothing in', 'matches no element in') })
  }
  return copy
}

function writeFiles(root, state) {
  const texts = Object.entries(FILES).map(([path, texts]) => [path, texts[state[path]]])
  texts.push(
    ['Renamed.vue', [UNNAMED][state.name]],
    ['Moved.vue', [undefined, UNNAMED][state.name]],
  )
  for (const [path, text] of texts) {
    if (text === undefined) rmSync(join(root, path), { force: true })
    else write(root, { [path]: text })
  }
}

it('a cached build gives what a cold build does, after each of many edits', async () => {
  const root = project(FIXED)
  const releases = [INSTALLED, laterRelease()]
  const names = [...Object.keys(FILES), ...SETTINGS]
  const state = Object.fromEntries(names.map(name => [name, 0]))
  const build = cache =>
    buildWith(root, {
      options: { cache, precompute: state.options === 0 },
      install: releases[state.release],
      plugins: [[unchanged, rewriting][state.plugin]],
      vite: {
        resolve: { alias: { theme: join(root, ['one', 'two'][state.alias]) } },
        css: {
          preprocessorOptions: {
            scss: {
              additionalData: ['$parts: icon;', '$parts: icno;'][state.additionalData],
            },
          },
        },
      },
    })

  const thereAndBack = [...names, ...names]
  const shuffled = fc.shuffledSubarray(thereAndBack, { minLength: thereAndBack.length })
  const [walk] = fc.sample(shuffled, { seed: SEED, numRuns: 1 })

  writeFiles(root, state)
  let before = await build(true)
  for (const name of walk) {
    state[name] = 1 - state[name]
    writeFiles(root, state)
    const cold = await build(false)
    const cached = await build(true)
    expect(cold.result.errors).toBeUndefined()
    expect(cold.result, `${name} makes a difference`).not.toEqual(before.result)
    expect(cached.result, `after ${name}`).toEqual(cold.result)
    if (name === 'Own.vue') expect(cached.checked).toEqual(['.own__badge'])
    before = cold
  }
}, 300_000)
