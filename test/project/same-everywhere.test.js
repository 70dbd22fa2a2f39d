// One reading gives the classes of every file. So a snippet that writes a class in the component's
// own file does so in any other file too, and so for a snippet that does not.
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { check } from '../../src/entries/api.ts'
import { project } from '../support/project.js'

const STYLE = '<style>.card__badge { top: 0 }</style>'

const component = (root, { markup = '', script = '' }) =>
  `<template><div class="${root}">${markup}</div></template><script setup>${script}\n</script>`

async function isInUse(card, others) {
  const root = project({ 'Card.vue': card, ...others })
  const { diagnostics } = await check(card, { filename: join(root, 'Card.vue') })
  return !diagnostics.some(({ rule }) => rule === 'bem/no-unused-selector')
}

it.each([
  [true, { markup: '<p class="card__badge" />' }],
  [true, { markup: '<p :class="{ card__badge: on }" />' }],
  [true, { markup: '<Link active-class="card__badge" />' }],
  [true, { script: `el.classList.add('card__badge')` }],
  [true, { script: 'const name = `card__${part}`' }],
  [true, { script: `const html = '<b class="card__badge">'` }],
  [true, { script: `provide('badge', 'card__badge')` }],
  [false, { markup: '<!-- card__badge was removed -->' }],
  [false, { markup: '<p data-cy="card__badge" />' }],
  [false, { markup: '<Button data-cy="card__badge" />' }],
  [false, { markup: '<a href="#card__badge" />' }],
  [false, { markup: '<p :id="`card__${part}`" />' }],
  [false, { markup: '<p aria-describedby="hint card__badge" />' }],
  [false, { script: '/* card__badge was removed */' }],
  [false, { script: 'run() // not card__badge' }],
  [false, { script: `document.querySelector('ul .card__badge')` }],
  [false, { script: `document.getElementById('card__badge')` }],
  [false, { script: `const attrs = { 'data-cy': 'card__badge' }` }],
  [false, { script: `el.setAttribute('data-cy', 'card__badge')` }],
  [false, { markup: '<p data-cy="list:card__badge" />' }],
  [false, { markup: '<p data-cy = "card__badge" />' }],
  [false, { script: `emit('card__badge')` }],
  [false, { script: `const icon = './icons/card__badge.svg'` }],
  [false, { script: `const html = '<b id="card__badge">'` }],
])('in use is %s for %j', async (expected, snippet) => {
  const plainCard = component('card', { markup: '<p class="card__title" />' }) + STYLE
  const ownMarkup = `<p class="card__title" />${snippet.markup ?? ''}`
  const outsideSfc = snippet.markup ? { 'page.html': snippet.markup } : { 'a.js': snippet.script }
  // A page of HTML has no parser that would know the props of a component, or a binding.
  const isPlainHtml = !/<[A-Z]| :/.test(snippet.markup ?? '')

  expect({
    own: await isInUse(component('card', { ...snippet, markup: ownMarkup }) + STYLE),
    otherSfc: await isInUse(plainCard, { 'Page.vue': component('page', snippet) }),
    otherKind: isPlainHtml ? await isInUse(plainCard, outsideSfc) : expected,
  }).toEqual({ own: expected, otherSfc: expected, otherKind: expected })
})

it.each([
  [true, 'a.json', '{ "class": ["wide", "card__badge"] }'],
  [true, 'a.json', '[{ "kind": "card__badge" }]'],
  [true, 'a.yaml', 'classes:\n  - card__badge'],
  [true, 'a.toml', 'look = "card__badge"'],
  [true, 'a.html', '<script>const name="card__badge"</script>'],
  [true, 'a.pug', 'i.card__badge.js'],
  [true, 'a.xhtml', '<i class="card__badge" />'],
  [true, 'a.svelte', '{#if on}<i class="card__badge" />{/if} {# a #}'],
  [false, 'a.json', '{ "card__badge": "New" }'],
  [false, 'a.yaml', '# class: card__badge'],
  [false, 'a.twig', '{# <i class="card__badge" /> #}'],
  [false, 'a.hbs', '{{!-- <i class="card__badge" /> --}}'],
  [false, 'a.blade.php', '{{-- <i class="card__badge" /> --}}'],
  [false, 'a.erb', '<%# card__badge %>'],
  [false, 'a.cshtml', '@* <i class="card__badge" /> *@'],
  [false, 'a.liquid', '{% comment %}<i class="card__badge" />{% endcomment %}'],
  [false, 'a.haml', '-# .card__badge'],
  [false, 'a.astro', '{/* <i class="card__badge" /> */}'],
  [false, 'a.html', '<script>run() // not card__badge\n</script>'],
])('in use is %s for %s with %j', async (expected, name, text) => {
  const card = component('card', { markup: '<p class="card__title" />' }) + STYLE
  expect(await isInUse(card, { [name]: text })).toBe(expected)
})
