import { expect, it } from 'vitest'
import { entryFor, runInVite } from '../support/render.js'

const CARD = `<template>
  <Teleport v-bem:a to="body"><p v-bem:b /></Teleport>
  <suspense v-bem:c><p v-bem:d /></suspense>
  <Transition v-bem:e><p /></Transition>
</template>`

it('a build warns of a directive on a component that drops its class', async () => {
  const files = { 'Card.vue': CARD, 'entry.js': entryFor([{ path: 'Card.vue' }]) }
  const [{ logs, result }] = await runInVite([{ files }], 'production')
  expect(logs.filter(log => log.includes('vue-bem/directive'))).toEqual([
    expect.stringContaining('Card.vue:2:13  v-bem gives no class on <Teleport>'),
    expect.stringContaining('Card.vue:3:13  v-bem gives no class on <suspense>'),
  ])
  expect(result[0]).toContain('<p class="card__d">')
})
