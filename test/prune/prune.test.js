import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { analyse } from '../../src/core/analyse.ts'
import { viewWithoutRun } from '../../src/core/open-workspace.ts'
import { resolveOptions } from '../../src/options/resolve.ts'
import { planPrune } from '../../src/prune/prune.ts'
import { applyEdits } from '../../src/source/problem.ts'
import { isDeadProblem } from '../../src/style-check/dead-selectors.ts'
import { project } from '../support/project.js'

const TEMPLATE = `<template>
  <div v-bem><h2 v-bem:title="{ big: true }" /><p v-bem:text /><i v-bem:row-end /><Child /></div>
</template>
`

/** In a text, «» marks what a prune removes. */
const before = text => text.replace(/[«»]/g, '')
const after = text => text.replace(/«[^]*?»/g, '')

async function prune(files, path) {
  const root = project(files)
  const view = viewWithoutRun(join(root, path))
  const file = view.read(join(root, path))
  const options = resolveOptions({}, { root, scope: 'all' })
  const { problems } = await analyse(file, { options, view })
  const { edits, left } = await planPrune(problems.filter(isDeadProblem), view)
  return { text: applyEdits(file.text, edits), left: left.map(({ reason }) => reason) }
}

const inSfc = (style, lang) => `${TEMPLATE}<style lang="${lang}" scoped>\n${style}</style>\n`

describe.each([
  ['LF', text => text],
  ['CRLF', text => text.replaceAll('\n', '\r\n')],
])('with %s', (_, saved) => {
  it.each([
    [
      'each place',
      'css',
      '.card { top: 0 }\n«.card__old { top: 0 }\n».card__text { top: 0 }\n«.card__old:hover,\n.card__old--big { top: 0 }\n»',
    ],
    [
      'one blank line',
      'css',
      '«.card__old { top: 0 }\n\n».card { top: 0 }\n\n«.card__a { top: 0 }\n\n.card__b { top: 0 }\n\n».card__text { top: 0 }\n«\n.card__c { top: 0 }\n»',
    ],
    [
      'a rule on a shared line',
      'scss',
      '.card { top: 0; «&__old { top: 0 } »&__text { top: 0 } «&__gone { top: 0 } »}\n',
    ],
    [
      'members of a list',
      'css',
      '«.card__a, ».card__text,\n«.card__b,\n».card__title«,\n.card__c» { top: 0 }\n',
    ],
    [
      'a member, and not the comment of another',
      'scss',
      '.card__text«,» // The text\n«.card__old» { top: 0 }\n',
    ],
    [
      'its comments',
      'scss',
      '// Cards\n\n.card {\n  top: 0;\n«  // Old\n  /* Very */\n  &__old { top: 0 } // Yes\n»  // Live\n  &__text { top: 0 }\n}\n',
    ],
    ['no licence', 'css', '/*! MIT */\n«.card__old { top: 0 }\n».card { top: 0 }\n'],
    [
      'an emptied at-rule',
      'css',
      '.card { top: 0 }\n«@media print {\n  @supports (top: 0) { .card__old { top: 0 } }\n}\n»',
    ],
    ['no layer', 'css', '.card { top: 0 }\n@layer base {\n«  .card__old { top: 0 }\n»}\n'],
    [
      'no @if that has an @else',
      'scss',
      '.card {\n  @if false {\n«    &__old { top: 0 }\n»  } @else {\n    top: 0;\n  }\n}\n',
    ],
    [
      'only the declarations of a rule that lends its name',
      'scss',
      '.card {\n  &__row {\n    $gap: 1px;\n«    top: 0;\n    &:hover { top: 0 }\n»    &-end { top: $gap }\n  }\n}\n',
    ],
    [
      'no global variable',
      'scss',
      '$gap: 0;\n.card__old {\n  $gap: 1px !global;\n«  top: 0;\n»}\n.card { top: $gap }\n',
    ],
    [
      'no keyframes',
      'scss',
      '.card { top: 0 }\n.card__old {\n«  top: 0;\n»  @keyframes spin { to { top: 0 } }\n}\n',
    ],
    [
      'no target of an @extend',
      'scss',
      '.card__base { top: 0 }\n.card { @extend .card__base }\n«.card__old { @extend .card__text }\n».card__text { top: 0 }\n',
    ],
    [
      'a call of a mixin',
      'scss',
      '@mixin pad { padding: 0 }\n.card { top: 0 }\n«.card__old { @include pad }\n»',
    ],
    [
      'a rule that a mixin makes',
      'scss',
      '@mixin e($name) { &__#{$name} { @content } }\n.card {\n«  @include e(old) {\n    top: 0;\n  }\n»  @include e(text) { top: 0 }\n}\n',
    ],
    [
      'a member with its nested rules',
      'scss',
      '.card {\n  «&__old, »&__title {\n    top: 0;\n    &--big { top: 0 }\n    &:hover { top: 0 }\n  }\n}\n',
    ],
    [
      'an impossible selector',
      'scss',
      '.card__title {\n  top: 0;\n«  > .card__text { top: 0; &:hover { top: 0 } }\n»}\n',
    ],
    [
      'no disabled place',
      'scss',
      '.card { top: 0 }\n«.card__old { top: 0 }\n»// bem-disable-next-line bem/no-unused-selector\n.card__old:hover { top: 0 }\n',
    ],
    ['no :not()', 'css', '.card:not(.card--old) { top: 0 }\n«.card--old { top: 0 }\n»'],
    [
      'indented Sass',
      'sass',
      '.card\n  top: 0\n«  // Old\n  &__old\n    top: 0\n    &:hover\n      top: 0\n»  &__text\n    top: 0\n',
    ],
    [
      'Less, but no mixin',
      'less',
      '.card__base { top: 0 }\n.card {\n  .card__base();\n«  &__old { top: 0; }\n»}\n',
    ],
    [
      'Stylus',
      'stylus',
      '.card\n  top 0\n«  &__old\n    top 0\n»  &__text«\n  &__gone»\n    top 0\n',
    ],
  ])('removes %s', async (_, lang, style) => {
    const text = saved(`${TEMPLATE}<style lang="${lang}" scoped>\n${style}</style>\n`)
    expect(await prune({ 'Card.vue': before(text) }, 'Card.vue')).toEqual({
      text: after(text),
      left: [],
    })
  })

  it('removes an emptied section', async () => {
    const text = saved(
      `${TEMPLATE}\n<style>\n.card { top: 0 }\n</style>\n«\n<style scoped>\n.card__old { top: 0 }\n</style>\n»`,
    )
    expect((await prune({ 'Card.vue': before(text) }, 'Card.vue')).text).toBe(after(text))
  })
})

it('keeps the call of a mixin that makes live CSS', async () => {
  const style =
    '@mixin end { &-end { top: 0 } }\n@mixin pad { padding: 0 }\n.card__row {\n«  top: 0;\n»  @include end;\n}\n«.card__old { @include pad }\n»'
  const text = `${TEMPLATE}<style lang="scss">\n${style}</style>\n`
  expect((await prune({ 'Card.vue': before(text) }, 'Card.vue')).text).toBe(after(text))
})

it.each([
  [
    'scss',
    '.card { top: $from-the-bundler }\n.card__old { top: 0 }\n',
    /cannot be compiled here.*Undefined variable/,
  ],
  ['css', '.card { top: 0 }\n:global(.dark) .card__text { top: 0 }\n', /may still match/],
  ['css', '.card { top: 0 }\n:is(.card__old, .card__text) { top: 0 }\n', /./],
])('leaves %s with a reason: %j', async (lang, style, reason) => {
  const text = inSfc(style, lang)
  expect(await prune({ 'Card.vue': text }, 'Card.vue')).toEqual({
    text,
    left: [expect.stringMatching(reason)],
  })
})

it('keeps a class behind :deep() that only a scoped rule cannot reach', async () => {
  const text = `${TEMPLATE}<style scoped>\n.card { top: 0 }\n«.child__icon { top: 0 }\n».card :deep(.child__icon) { top: 0 }\n</style>\n`
  const files = {
    'Card.vue': before(text),
    'Child.vue': '<template><p v-bem><i v-bem:icon /></p></template>',
  }
  expect((await prune(files, 'Card.vue')).text).toBe(after(text))
})

it('verifies a partial through its entry', async () => {
  const partial = '.card {\n  top: $gap;\n«  &__old { top: $gap }\n»  &__text { top: 0 }\n}\n'
  const files = {
    'Card.vue': TEMPLATE,
    'main.scss': '$gap: 0;\n@import "card";',
    '_card.scss': before(partial),
  }
  expect(await prune(files, '_card.scss')).toEqual({ text: after(partial), left: [] })
})
