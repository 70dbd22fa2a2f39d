// Each case is a Card.vue. `tag` gives the attributes of a tag inside its root, before and after.
// `left` is part of the reason that the summary gives for what stays.

const PROPS = `
export default {
  props: {
    flat: Boolean,
    wide: { type: Boolean, default: false },
    label: [Boolean, String],
    size: { default: 'small', validator: value => ['small', 'x-large'].includes(value) },
    tone: { default: 'calm', validator: value => ['calm', 'veryLoud'].includes(value) },
    side: { validator: value => ['left', 'right'].includes(value) },
  },
  data: () => ({ shown: false, picked: false, count: 0 }),
  computed: {
    isEmpty() { return !this.count || this.flat },
    total() { return this.count + 1 },
  },
}
`

const inCard = attributes =>
  `<template>\n  <div v-bem @click="picked = $event">\n    <p ${attributes} />\n  </div>\n</template>\n` +
  `<script>${PROPS}</script>\n`

const tag = (from, to = from, left) => ({
  description: from,
  files: { 'Card.vue': inCard(from) },
  expected: { 'Card.vue': inCard(to) },
  left,
})
const stays = (attributes, left) => tag(attributes, attributes, left)
const flag = (from, to) =>
  tag(`class="card" :class="{ 'card--open': ${from} }"`, `v-bem="{ open: ${to} }"`)

export const TAGS = [
  tag(`class="card"`, `v-bem`),
  tag(`class=card__title`, `v-bem:title`),
  tag(`class="card__title wide"`, `v-bem:title class="wide"`),
  tag(`class="a  card__main-title  b"`, `v-bem:main-title class="a  b"`),
  tag(`class="card card--flat"`, `v-bem="{ flat: true }"`),
  tag(`class="card card--full-width card--2xl"`, `v-bem="{ fullWidth: true, '2xl': true }"`),
  tag(
    `class="card" :class="{ 'card--open': n > 0, 'is-on': on }"`,
    `v-bem="{ open: n > 0 }" :class="{ 'is-on': on }"`,
  ),
  tag(`:class='{"card--2xl": a === "b"}' id="a" class="card"`, `v-bem='{"2xl": a === "b"}' id="a"`),
  tag(
    `class="card" :class="{ 'card--flat': flat, 'card--wide': $props.wide }"`,
    `v-bem="{ flat, wide: $props.wide }"`,
  ),
  flag('items.length', '!!items.length'),
  flag('(a || b)', '!!(a || b)'),
  flag('label', '!!label'),
  flag('shown && isEmpty', 'shown && isEmpty'),
  flag('total', '!!total'),
  flag('picked', '!!picked'),
  flag('list.includes(a)', '!!list.includes(a)'),
  flag('[1, 2].includes(a)', '[1, 2].includes(a)'),
  tag(
    `v-for="flat in list" class="card" :class="{ 'card--flat': flat }"`,
    `v-for="flat in list" v-bem="{ flat: !!flat }"`,
  ),
  tag(`:class="['card__a', (a && 'card__a--on'), extra]"`, `v-bem:a="{ on: !!a }" :class="extra"`),
  tag(`class="card" :class="a ? '' : 'card--off'"`, `v-bem="{ off: !a }"`),
  tag(`class="card" :class="flat ? 'card--a' : 'card--b'"`, `v-bem="{ a: flat, b: !flat }"`),
  tag(':class="`card card--size-${size} ${extra}`"', 'v-bem="{ size }" :class="`${extra}`"'),
  tag(`class="card" :class="'card--' + size"`, `v-bem="{ [size]: true }"`),
  tag(
    'class="card" :class="`card--tone-${tone}`"',
    'v-bem :class="`card--tone-${tone}`"',
    'with a value',
  ),
  tag(
    'class="card" :class="`card--side-${side}`"',
    'v-bem :class="`card--side-${side}`"',
    'with a value',
  ),
  tag(
    `class="card" :class="a ? 'card--a' : 'other'"`,
    `v-bem :class="a ? 'card--a' : 'other'"`,
    'in an expression',
  ),
  tag(
    `class="card" :class="f() ? 'card--a' : 'card--b'"`,
    `v-bem :class="f() ? 'card--a' : 'card--b'"`,
    'in an expression',
  ),
  tag(
    `class="card" :class="{ 'card--a': a, ...more }"`,
    `v-bem :class="{ 'card--a': a, ...more }"`,
    'in an expression',
  ),
  tag(
    `class="card" :class="{ 'card--a': a /* why */ }"`,
    `v-bem :class="{ 'card--a': a /* why */ }"`,
    'in an expression',
  ),
  tag(
    `class="card card--a" :class="{ 'card--a': a }"`,
    `v-bem="{ a: true }" :class="{ 'card--a': a }"`,
    'in an expression',
  ),
  tag(
    `class="card__a card__b card__b--on"`,
    `v-bem:b="{ on: true }" class="card__a"`,
    'a second name',
  ),
  tag(`class="card card--isOn"`, `v-bem class="card--isOn"`, 'hyphenation'),
  stays(`class="card__mainTitle"`, 'hyphenation'),
  stays(`class="card__a--big"`, 'without its base'),
  stays(`class="menu__item"`, 'a second block'),
  stays(`:class="{ card__a: a }"`, 'under a condition'),
  stays(':class="`${prefix}__a`"', 'at run time'),
  stays(`class="card__a" v-pre`, 'no directive'),
  stays(`v-bem:a class="card__b"`, 'a directive already'),
]

export const file = (description, from, to = from, more = {}) => ({
  description,
  ...more,
  files: { 'Card.vue': from, ...more.files },
  expected: { 'Card.vue': to, ...more.expected },
})
const pug = lines => `<template lang="pug">\n${lines}\n</template>\n`
const inPug = (from, to, left) =>
  file(from, pug(`.card\n  ${from}`), pug(`div(v-bem)\n  ${to}`), { left })

export const PUG = [
  inPug('p.card__a.wide#top Text', 'p.wide#top(v-bem:a) Text'),
  inPug(
    '.card__a.card__a--on(id="a", title="b")',
    'div(v-bem:a="{ on: true }", id="a", title="b")',
  ),
  inPug(
    `.card__a(id="a" :class="{ 'card__a--on': !a }" title="b")`,
    'div(id="a" v-bem:a="{ on: !a }" title="b")',
  ),
  inPug('p.card__a(\n    id="a"\n    title="b")', 'p(\n    v-bem:a\n    id="a"\n    title="b")'),
  inPug(`p(class='card__a wide')`, `p(v-bem:a class='wide')`),
  inPug(
    'li.card__a: .card__b() Text #[b.card__c bold]',
    'li(v-bem:a): div(v-bem:b) Text #[b(v-bem:c) bold]',
  ),
  inPug('+row(1).card__a', '+row(1).card__a', 'no directive'),
]
