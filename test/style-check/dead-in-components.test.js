import { testProjects } from '../support/project-cases.js'

const rules = ['bem/no-unused-selector']
const component = (template, style, attributes = 'scoped', script = '') =>
  `<template>${template}</template>\n<script setup>${script}</script>\n<style lang="scss" ${attributes}>${style}</style>`
const WITH_KIT = { 'package.json': '{ "dependencies": { "no-such-kit": "1" } }' }

testProjects("another block in a component's style", {
  rules,
  cases: [
    {
      description: 'is one warning if it was left behind',
      files: {
        ...WITH_KIT,
        'Bill.vue': component(
          '<p class="bill"><Total /></p>',
          '.coupon { «&__code», &__hint { top: 0 } }',
        ),
      },
      says: 'no file of the project writes any class of "coupon"',
    },
    {
      description: 'may lack :deep()',
      files: {
        'Total.vue': '<template><p class="total"><b class="total__sum" /></p></template>',
        'Bill.vue': component('<p class="bill"><Total /></p>', '.total, «.total__sum» { top: 0 }'),
      },
      says: 'use :deep() if it is inside a child',
    },
    {
      description: "may be on the root of a library's component",
      files: {
        ...WITH_KIT,
        'Bill.vue': component(
          '<p class="bill"><Picker /><v-card-title /></p>',
          '.select--open, .v-card__title { top: 0 }',
        ),
      },
    },
    {
      description: "may be a library's where the style is not scoped",
      files: {
        ...WITH_KIT,
        'Bill.vue': component('<p class="bill" />', '.toast, .toast__text { top: 0 }', ''),
      },
    },
    {
      description: 'may be on an ancestor',
      files: {
        ...WITH_KIT,
        'Bill.vue': component('<p class="bill" />', '.theme--dark .bill { top: 0 }'),
      },
    },
    {
      description: "is the project's in the slot of its own component",
      files: {
        'Sheet.vue': '<template><section><slot /></section></template>',
        'Trip.vue': component(
          '<div class="trip"><Sheet><h1 class="voyage__name" /></Sheet></div>',
          '.voyage { &__name, «&__weather» { top: 0 } }',
          '',
        ),
      },
    },
    {
      description: 'may name a part that the child no longer has',
      files: {
        'Lane.vue': '<template><div class="lane"><b class="lane__title" /></div></template>',
        'Board.vue': component(
          '<div class="board"><Lane /></div>',
          ':deep(.lane__title), :deep(«.lane__count») { top: 0 }',
        ),
      },
    },
    {
      description: "is the embedding page's in :host()",
      files: {
        'Card.ce.vue': component('<p class="card" />', ':host(.card--big) .card { top: 0 }', ''),
      },
    },
  ],
})

const FLIGHTS = (inner, style) =>
  component(`<ul class="hit"><li class="hit__price" />${inner}</ul>`, style)

testProjects('a scoped rule', {
  rules,
  cases: [
    {
      description: 'cannot reach an unrelated component',
      files: {
        'Flights.vue': FLIGHTS('', '«.hit__stars» { top: 0 }'),
        'Hotels.vue': '<template><ul class="hit"><li class="hit__stars" /></ul></template>',
      },
    },
    {
      description: 'reaches the root of a child, also through a wrapper',
      files: {
        'Flights.vue': FLIGHTS('<Rating />', '.hit__stars { top: 0 }'),
        'Rating.vue': '<template><Stars /></template>',
        'Stars.vue': '<template><li class="hit__stars" /></template>',
      },
    },
    {
      description: 'reaches what fills its slot, in Vue 2',
      files: {
        'Flights.vue': FLIGHTS('<slot />', '.hit__stars { top: 0 }'),
        'Page.vue': '<template><Results><li class="hit__stars" /></Results></template>',
      },
    },
    {
      description: 'reaches all tags of a functional child',
      files: {
        'Flights.vue': FLIGHTS('<Stars />', '.hit__stars { top: 0 }'),
        'Stars.vue':
          '<template><li><b class="hit__stars" /></li></template><script>export default { functional: true }</script>',
      },
    },
    {
      description: 'may start from an ancestor in another component',
      files: {
        'Flights.vue': FLIGHTS('', '.hit__group .hit__price { top: 0 }'),
        'Page.vue': '<template><main><div class="hit__group"><Flights /></div></main></template>',
      },
    },
  ],
})

const MEMO = html => `<article class="memo"><div class="memo__body" v-html="${html}" /></article>`

testProjects('v-html', {
  rules,
  cases: [
    {
      description: 'may hold an element',
      files: { 'Memo.vue': component(MEMO('html'), '.memo__quote { top: 0 }', '') },
    },
    {
      description: 'cannot match a scoped rule, but for :deep()',
      files: {
        'Memo.vue': component(MEMO('html'), '«.memo__quote», :deep(.memo__link) { top: 0 }'),
      },
    },
    {
      description: 'puts no modifier on a tag of the template',
      files: { 'Memo.vue': component(MEMO('html'), '«.memo--pinned» { top: 0 }', '') },
    },
    {
      description: 'of a translation holds what the translations have',
      files: {
        'Memo.vue': component(MEMO("$t('terms')"), '.memo__link, «.memo__timer» { top: 0 }', ''),
        'en.json': `{ "terms": "Read <a class='memo__link'>this</a>" }`,
      },
    },
    {
      description: 'holds no element of a block that it is not in',
      files: {
        'Memo.vue': component(
          '<main class="memo"><p v-html="html" /><ul class="tags"><li class="tags__item" /></ul></main>',
          '.tags__item, «.tags__more» { top: 0 }',
          '',
        ),
      },
    },
  ],
})

const STATES = '.card { &.is-open, &.is-disabled { top: 0 } }'
const DEAD_STATE = STATES.replace('.is-disabled', '«.is-disabled»')
const card = (attributes, style, script) =>
  component(
    `<div class="card" :class="{ 'is-open': open }" ${attributes} />`,
    style,
    'scoped',
    script,
  )

testProjects('a state class beside a BEM class', {
  rules,
  cases: [
    {
      description: 'is dead if nothing sets it',
      files: { 'Card.vue': card('', DEAD_STATE) },
      says: '".card.is-disabled"',
    },
    {
      description: 'is dead if it is only set on other tags',
      files: {
        'Card.vue': card('', DEAD_STATE),
        'Tab.vue': '<template><a class="tab is-disabled" /></template>',
      },
    },
    {
      description: 'is dead in a global sheet too',
      files: { 'Card.vue': card('', ''), 'app.scss': `${DEAD_STATE}\n«.card__a» { top: 0 }` },
    },
    {
      description: 'may come from a parent',
      files: {
        'Card.vue': card('', STATES),
        'Page.vue': '<template><Card :class="`is-${state}`" /></template>',
      },
    },
    {
      description: 'may come from a script',
      files: { 'Card.vue': card('', STATES), 'lock.js': `el.classList.add('is-disabled')` },
    },
    { description: 'may come from a directive', files: { 'Card.vue': card('v-lock', STATES) } },
    { description: 'may come from v-bind', files: { 'Card.vue': card('v-bind="extra"', STATES) } },
    {
      description: 'may come from a library that gets the tag',
      files: { 'Card.vue': card('ref="root"', STATES, `import Slider from 'slider'`) },
    },
    {
      description: 'may come from a library that finds the tag by a selector',
      files: { 'Card.vue': card('', STATES, `import Spy from 'spy'\nnew Spy('.card a')`) },
    },
    {
      description: 'may come from the child that has the BEM class',
      files: {
        'Card.vue': component(
          '<p class="card"><Tab class="card__tab" /></p>',
          '.card__tab.is-active { top: 0 }',
        ),
      },
    },
  ],
})

testProjects('a list', {
  rules,
  cases: [
    {
      description: 'that a mixin is given may have one dead member',
      files: {
        'Album.vue': component(
          '<p class="album"><b class="album__artist" /></p>',
          `@use './kit' as *; .album { «@include parts(artist, producer)» { top: 0 } }`,
        ),
        '_kit.scss': '@mixin parts($names...) { @each $n in $names { &__#{$n} { @content } } }',
      },
      says: '".album__producer"',
    },
    {
      description: 'of a loop may have more members than are needed',
      files: {
        'Album.vue': component(
          '<p class="album album--s" />',
          '@each $size in s, m, l { .album--#{$size} { top: 0 } }',
        ),
      },
    },
  ],
})
