import { expect, it } from 'vitest'
import { isSlipOf, looksLikeTypo } from '../../../../src/style-check/support/typos.ts'
import { testProjects } from '../../../support/project-cases.js'
import { sfc } from '../../../support/sfc.js'

const card = (inner, style = '.card__title { top: 0 }', script) =>
  sfc({ template: `<div v-bem><h2 v-bem:title />${inner}</div>`, style, script })

testProjects('bem/no-unknown-class reports a slip', {
  cases: [
    {
      description: 'while another tag has the right name',
      files: { 'Card.vue': card('<h3 «v-bem:titel» />') },
      says: '"card__titel" has no style. Did you mean "card__title"? It is styled at line 5.',
    },
    {
      description: 'once for an element and its modifiers',
      files: {
        'Card.vue': card(
          '<h3 class="«card__titel» card__titel--big" />',
          '.card__title, .card__title--big { top: 0 }',
        ).replace(':title', ':title="{ big }"'),
      },
    },
    {
      description: 'and not the modifier that lost its base by it',
      files: {
        'Card.vue': card(
          '<h3 class="«card__titel» card__title--big" />',
          '.card__title { top: 0 } .card__title--big { left: 0 }',
        ),
      },
    },
    {
      description: 'in the name of the block',
      files: { 'Card.vue': card('<h3 class="«crad__title»" />') },
    },
    { description: 'in the delimiter', files: { 'Card.vue': card('<h3 class="«card_title»" />') } },
    {
      description: 'in a bound class',
      files: { 'Card.vue': card(`<h3 :class="{ '«card__tilte»': on }" />`) },
    },
    {
      description: 'while another file has the right name, and the style is global',
      files: {
        'Card.vue': card('', ''),
        'Page.vue': sfc({ template: '<div class="card"><h2 class="«card__titel»" /></div>' }),
        'app.css': '.card__title { top: 0 }',
      },
      says: 'It is styled at line 1 of app.css.',
    },
    {
      description: 'in one of two components that share a sheet',
      files: {
        'Login.vue': sfc({
          template: '<h1 «v-bem:titel» />',
          style: `@use './sign';`,
          script: `defineOptions({ block: 'sign' })`,
        }),
        'SignUp.vue': sfc({
          template: '<h1 v-bem:title />',
          style: `@use './sign';`,
          script: `defineOptions({ block: 'sign' })`,
        }),
        '_sign.scss': '.sign { &__title { top: 0 } }',
      },
    },
    {
      description: 'in place of bem/no-unstyled-class',
      options: { check: { preset: 'strict' } },
      rules: ['bem/no-unknown-class', 'bem/no-unstyled-class'],
      files: { 'Card.vue': card('<h3 «v-bem:titel» />') },
      says: 'bem/no-unknown-class',
    },
  ],
})

testProjects('bem/no-unknown-class accepts', {
  rules: ['bem/no-unknown-class'],
  cases: [
    { description: 'a hook with no style', files: { 'Card.vue': card('<a v-bem:close />') } },
    {
      description: 'a class that another sheet styles',
      files: { 'Card.vue': card('<h3 v-bem:titel />'), 'de.css': '.card__titel { top: 0 }' },
    },
    {
      description: 'a word that the component uses',
      files: { 'Card.vue': card('<h3 v-bem:titel>{{ buch.titel }}</h3>') },
    },
    {
      description: 'a class that it is told to ignore',
      options: {
        check: { rules: { 'bem/no-unknown-class': ['warn', { ignore: ['card__titel'] }] } },
      },
      files: { 'Card.vue': card('<h3 v-bem:titel />') },
    },
    {
      description: 'a slip that bem/no-unused-selector points to',
      files: {
        'Card.vue': sfc({
          template: '<p v-bem:titel /><p v-bem:titel />',
          style: '.card__title { top: 0 }',
        }),
      },
    },
  ],
})

it.each(['titel', 'titl', 'tittle', 'titke', 'Title'])('%s is a slip of title', name => {
  expect(isSlipOf(`card__${name}`, 'card__title')).toBe(true)
})

it.each([
  ['col2', 'col1'],
  ['axis-y', 'axis-x'],
  ['items', 'item'],
  ['slide', 'slider'],
  ['line', 'link'],
  ['tile', 'title'],
  ['min', 'mid'],
  ['a--sm', 'a--xs'],
])('%s is a name of its own beside %s', (written, styled) => {
  expect(isSlipOf(`card__${written}`, `card__${styled}`)).toBe(false)
})

it.each([
  ['table', 'title'],
  ['row', 'grow'],
  ['selected', 'disabled'],
  ['unchecked', 'checked'],
  ['desc--dark', 'text--dark'],
])('%s is not suggested for %s', (a, b) => {
  expect(looksLikeTypo(`card__${a}`, `card__${b}`)).toBe(false)
})
