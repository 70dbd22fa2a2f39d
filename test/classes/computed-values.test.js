import { expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { only } from '../support/rule.js'

const STYLE = '<style>.card--left, .card--right, .card--top { top: 0 }</style>'
const inOptions = body => `<script>export default { computed: { side() { ${body} } } }</script>`
const inSetup = code => `<script setup>const props = defineProps(['left', 'to']); ${code}</script>`

async function deadWith(script) {
  const source = `<template><p class="card" :class="\`card--\${side}\`" /></template>${script}${STYLE}`
  const options = { filename: 'Card.vue', check: only('bem/no-unused-selector') }
  const { diagnostics } = await check(source, options)
  return diagnostics.map(({ message }) => message.split('"')[1])
}

it.each([
  inOptions(`return (this.left && 'left') || 'right'`),
  inOptions(`if (this.left) return 'left'; return this.right ? 'right' : null`),
  inSetup(`const side = computed(() => (props.left ? 'left' : 'right'))`),
])('a computed property that chooses between literals gives only those: %s', async script => {
  expect(await deadWith(script)).toEqual(['.card--top'])
})

it.each([
  inOptions(`return this.to || 'right'`),
  inOptions(`return this.left ? 'left' : this.pick()`),
  inOptions(`return this.to ?? 'right'`),
  inSetup(`let side = computed(() => 'left'); side = props.to`),
  inSetup(`const side = computed({ get: () => props.to })`),
  inSetup(`const side = ref('left'); useSide(side)`),
])('any other may give each modifier: %s', async script => {
  expect(await deadWith(script)).toEqual([])
})
