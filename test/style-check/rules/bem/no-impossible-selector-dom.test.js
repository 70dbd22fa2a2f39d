// @vitest-environment happy-dom
// Real Vue renders generated components in all their states, and the DOM says which selectors match.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import * as Vue from 'vue'
import { compileStyle, compileTemplate } from 'vue/compiler-sfc'
import { check } from '../../../../src/entries/api.ts'
import { only } from '../../../support/rule.js'

const seed = Number(process.env.FUZZ_SEED ?? 7)
const numRuns = Number(process.env.FUZZ_RUNS ?? 80)

const SCOPE = 'data-v-card'
const NAMES = ['card__a', 'card__b', 'card__c', 'card__d']
const STATES = [true, false].flatMap(x => [true, false].map(y => ({ x, y })))

const name = fc.constantFrom(...NAMES)
const mostly = (usual, ...others) =>
  fc.oneof({ weight: 3, arbitrary: usual }, fc.constantFrom(...others))

const classes = fc.oneof(
  { weight: 4, arbitrary: name.map(a => `class="${a}"`) },
  fc.tuple(name, name).map(([a, b]) => `class="${a}" :class="{ '${b}': y }"`),
  fc.tuple(name, name).map(([a, b]) => `:class="x ? '${a}' : '${b}'"`),
)
const directive = mostly(fc.constant(''), 'v-if="x"', 'v-if="y"', 'v-for="n in (x ? 2 : 0)"')

const SHAPES = {
  plain: (own, when, content) => `<div ${own} ${when}>${content}</div>`,
  branches: (own, _, content) => `<div v-if="x" ${own} /><template v-else>${content}</template>`,
  loop: (own, _, content) => `<template v-for="n in 2"><div ${own} />${content}</template>`,
  slot: (_, when, content) => `<slot ${when}>${content}</slot>`,
  child: (own, when, content) =>
    `<Frame ${when}><template #foot><div ${own} /></template>${content}</Frame>`,
  itself: (own, _, content) => `<Card v-if="!inner" inner :x="y" :y="x" ${own}>${content}</Card>`,
  transition: (own, when, content) =>
    `<Transition ${own}><div class="card__a" ${when.includes('for') ? '' : when}>${content}</div></Transition>`,
  teleport: (_, __, content) => `<Teleport defer to=".card > div">${content}</Teleport>`,
}

function markup(depth) {
  if (!depth) return fc.constant('')
  const shape = mostly(fc.constant('plain'), ...Object.keys(SHAPES))
  const tag = fc
    .tuple(shape, classes, directive, fc.oneof(fc.constant(''), markup(depth - 1)))
    .map(([kind, ...pieces]) => SHAPES[kind](...pieces))
  return fc.array(tag, { minLength: 1, maxLength: 3 }).map(tags => tags.join(''))
}

const template = fc
  .tuple(markup(3), fc.oneof(fc.constant(''), fc.constant(''), markup(1)))
  .map(([content, otherRoots]) => `<div class="card"><div />${content}</div>${otherRoots}`)

const compound = fc.oneof(
  { weight: 8, arbitrary: fc.constantFrom('card', ...NAMES).map(a => `.${a}`) },
  fc.tuple(name, name).map(([a, b]) => `.${a}.${b}`),
  fc.tuple(name, fc.constantFrom('not', 'is', 'has'), name).map(([a, f, b]) => `.${a}:${f}(.${b})`),
)
const combinator = mostly(fc.constantFrom(' ', ' > ', ' + ', ' ~ '), ' > div > ', ' + div ')
const ending = fc.oneof(
  { weight: 6, arbitrary: fc.constant('') },
  fc.tuple(combinator, compound).map(pieces => pieces.join('')),
  fc.tuple(fc.constantFrom('deep', 'slotted'), name).map(([f, a]) => ` :${f}(.${a})`),
)
const selector = fc.tuple(compound, combinator, compound, ending).map(pieces => pieces.join(''))

function renderOf(source, scoped) {
  const compilerOptions = { mode: 'function', prefixIdentifiers: true, cacheHandlers: false }
  const { code, errors } = compileTemplate({
    source,
    id: SCOPE,
    filename: 'a.vue',
    compilerOptions,
  })
  expect(errors).toEqual([])
  return { render: new Function('Vue', code)(Vue), __scopeId: scoped ? SCOPE : undefined }
}

/** It renders its slots in the opposite order, with no element around them. */
const Frame = renderOf('<slot /><slot name="foot" />')

/** The page has two cards side by side, and a third in the slot of the first. */
async function matchingIn(Card, state, selectors) {
  const card = (props, content) => Vue.h(Card, props, content)
  const inner = () => card({ x: state.y, y: state.x })
  const app = Vue.createApp(() => [card(state, inner), card(state)])
  app.component('Card', Card).component('Frame', Frame)
  // Vue warns of a class on a component with several roots.
  app.config.warnHandler = () => {}
  app.mount(document.body)
  await Vue.nextTick()
  const matching = selectors.map(text => !!document.querySelector(text))
  app.unmount()
  return matching
}

async function everMatch(source, selectors, scoped) {
  const props = { x: Boolean, y: Boolean, inner: Boolean }
  const Card = { ...renderOf(source, scoped), props }
  const compiled = selectors.map(text =>
    compileStyle({ source: `${text} {}`, id: SCOPE, scoped })
      .code.split('{')[0]
      .trim(),
  )
  const byState = []
  for (const state of STATES) byState.push(await matchingIn(Card, state, compiled))
  return selectors.map((_, index) => byState.some(matching => matching[index]))
}

async function areReported(source, selectors, scoped) {
  const rules = selectors.map(text => `${text} { top: 0 }\n`).join('')
  const text = `<template>${source}</template><style${scoped ? ' scoped' : ''}>\n${rules}</style>`
  const settings = { filename: 'Card.vue', check: only('bem/no-impossible-selector') }
  const { diagnostics } = await check(text, settings)
  expect(diagnostics.filter(({ line }) => line === 1)).toEqual([])
  return selectors.map((_, index) => diagnostics.some(({ line }) => line === index + 2))
}

it('reports no selector that matches, and a fair share of the others', async () => {
  const counts = { live: 0, dead: 0, reported: 0 }
  const selectors = fc.array(selector, { minLength: 30, maxLength: 30 })
  await fc.assert(
    fc.asyncProperty(template, selectors, fc.boolean(), async (source, texts, scoped) => {
      const live = await everMatch(source, texts, scoped)
      const reported = await areReported(source, texts, scoped)
      expect(texts.filter((_, index) => live[index] && reported[index])).toEqual([])

      // A selector with a class that is not written belongs to another rule.
      const isWritten = text => NAMES.every(a => !text.includes(a) || source.includes(a))
      counts.live += live.filter(Boolean).length
      counts.dead += texts.filter((text, index) => !live[index] && isWritten(text)).length
      counts.reported += reported.filter(Boolean).length
    }),
    { seed, numRuns },
  )
  expect(counts.live).toBeGreaterThan(numRuns * 2)
  expect(counts.reported / counts.dead).toBeGreaterThan(0.3)
})
