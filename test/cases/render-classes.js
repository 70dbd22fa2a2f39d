// The directive beside an element's other classes. render.js describes a case.
import { card } from '../support/card.js'
import { sfc } from '../support/sfc.js'

export default [
  {
    description: 'beside class and :class',
    source: card({
      template: `<p class="a" v-bem:x="{ on }" :class="{ c: on }" />`,
      script: `const on = true`,
    }),
    html: `<p class="a c card__x card__x--on"></p>`,
  },
  {
    description: 'beside v-bind:class',
    source: card({ template: `<p v-bind:class="extra" v-bem:x />`, script: `const extra = 'a'` }),
    html: `<p class="a card__x"></p>`,
  },
  {
    description: 'beside an array with a trailing comma',
    source: card({
      template: `
        <p v-bem:x="{ on: true }" :class="[
          'a',
        ]" />
      `,
    }),
    html: `<p class="a card__x card__x--on"></p>`,
  },
  {
    description: 'beside an expression that only starts with a bracket',
    source: card({ template: `<p v-bem:x :class="['a', 'b'].join(' ')" />` }),
    html: `<p class="a b card__x"></p>`,
  },
  {
    description: 'beside an indexed array',
    source: card({ template: `<p v-bem:x :class="['a', 'b'][1]" />` }),
    html: `<p class="b card__x"></p>`,
  },
  {
    description: 'beside a single-quoted :class',
    source: card({ template: `<p v-bem:x="{ tone: 'red' }" :class='"a"' />` }),
    html: `<p class="a card__x card__x--tone-red"></p>`,
  },
  {
    description: 'beside an attribute whose name starts with class',
    source: card({ template: `<p v-bem:x :class-name="'n'" />` }),
    html: `<p class="card__x" class-name="n"></p>`,
  },
  {
    description: 'beside v-bind with an object',
    source: card({
      template: `<p v-bem:x v-bind="attrs" />`,
      script: `const attrs = { class: 'a', id: 'i' }`,
    }),
    html: `<p class="a card__x" id="i"></p>`,
  },
  {
    description: 'on a child component',
    source: card({
      template: `<Icon v-bem:icon="{ on: true }" />`,
      script: `import Icon from './Icon.vue'`,
    }),
    files: {
      'Icon.vue': sfc({ template: `<i v-bem />`, script: `defineOptions({ name: 'icon' })` }),
    },
    html: `<i class="icon card__icon card__icon--on"></i>`,
  },
  {
    description: 'entities in both expressions',
    source: card({
      template: `
        <p
          :class="&quot;a&quot;"
          v-bem="{ on: 1 &lt; 2 &amp;&amp; true, tone: &quot;red&quot; + '' }"
        />
      `,
    }),
    html: `<p class="a card card--on card--tone-red"></p>`,
  },
  {
    description: 'comments in both expressions',
    source: card({
      template: `
        <p :class="'a' /* one */" v-bem="{
          on, // two
          /* three */ off: !on,
        }" />
      `,
      script: 'const on = true',
    }),
    html: `<p class="a card card--on"></p>`,
  },
  {
    description: 'a prop called class',
    props: { class: 'a', n: 1 },
    source: card({
      template: `<p v-bem="{ n }" :class="class" />`,
      script: `defineProps(['class', 'n'])`,
    }),
    html: `<p class="a card card--n-1"></p>`,
  },
  ...[
    `data: () => ({ class: 'a', on: true })`,
    `computed: { class: () => 'a', on: () => true }`,
  ].map(options => ({
    description: `a same-name :class, from ${options.split(':')[0]}`,
    source: `<template><p v-bem="{ on }" :class /></template>\n<script>export default { ${options} }</script>`,
    html: `<p class="a card card--on"></p>`,
  })),
  {
    description: 'unquoted values',
    source: card({
      template: `
        <p class=a v-bem:x>
          <i :class=extra v-bem:y={on} />
        </p>
      `,
      script: `const on = true, extra = 'c'`,
    }),
    html: `<p class="a card__x"><i class="c card__y card__y--on"></i></p>`,
  },
  {
    description: 'an empty class and an empty value',
    source: card({
      template: `
        <p class="" v-bem="">
          <i class=" " v-bem:x />
        </p>
      `,
    }),
    html: `<p class="card"><i class="card__x"></i></p>`,
  },
]
