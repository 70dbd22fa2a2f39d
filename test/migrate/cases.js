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
  flag('list.includes(a)', 'list.includes(a)'),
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
  stays(`v-bem:a class="card__b"`, 'a second name'),
]

const file = (description, from, to = from, more = {}) => ({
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

const TILE = '<template><p class="tile"><b class="tile__a" /></p></template>'
const TILED = '<template><p v-bem><b v-bem:a /></p></template>'
const script = (description, from, to, more) =>
  file(description, `${TILE}\n${from}`, `${TILED}\n${to}`, more)
const refused = (description, text, left) =>
  file(description, `${TILE}\n${text}`, undefined, { left })
const config = options => ({ 'vue-bem.config.json': JSON.stringify(options) })
const typed = (props, attributes) =>
  `<template><p ${attributes} /></template>\n<script setup lang="ts">\n${props}\n</script>\n`
const BY_SIZE = 'class="card" :class="`card--size-${size}`"'

export const FILES = [
  script(
    'the block option follows name, in the quotes and the indent of the script',
    `<script>\nexport default {\n\tname: "Card", // Kept\n\tprops: [],\n};\n</script>`,
    `<script>\nexport default {\n\tname: "Card", // Kept\n\tblock: "tile",\n\tprops: [],\n};\n</script>`,
  ),
  script(
    'and follows a spread, which could overrule it',
    `<script>export default defineComponent({ ...base, props: [] })</script>`,
    `<script>export default defineComponent({ ...base, block: 'tile', props: [] })</script>`,
  ),
  script(
    'in <script setup> it is a defineOptions after the imports',
    `<script setup>\nimport a from 'a';\n\nconst c = a;\n</script>`,
    `<script setup>\nimport a from 'a';\n\ndefineOptions({ block: 'tile' });\n\nconst c = a;\n</script>`,
  ),
  script(
    'or joins the one that is there',
    `<script setup>\ndefineOptions({ inheritAttrs: false })\n</script>`,
    `<script setup>\ndefineOptions({ block: 'tile', inheritAttrs: false })\n</script>`,
  ),
  script(
    'in Vue 2.7, which has no defineOptions, it gets a script of its own',
    `<script setup lang="ts">\nconst a = 1\n</script>`,
    `\n<script lang="ts">\nexport default { block: 'tile' }\n</script>\n<script setup lang="ts">\nconst a = 1\n</script>`,
    { files: { 'package.json': '{ "dependencies": { "vue": "^2.7.0" } }' } },
  ),
  script(
    'and so it does with no script',
    '',
    `\n<script>\nexport default { block: 'tile' }\n</script>\n`,
  ),
  refused('a script in another file', '<script src="./card.js"></script>', 'at run time'),
  refused('a wrapped component', '<script>export default wrap({})</script>', 'the block option'),
  refused(
    'another block option',
    `<script>export default { block: 'x' }</script>`,
    'the block option',
  ),
  refused(
    'options in a variable',
    '<script>const a = {}\nexport default a</script>',
    'the block option',
  ),
  refused(
    'a block that b() has already',
    '<script setup>const b = useBem(); b("x")</script>',
    'a second block',
  ),
  file(
    'lines, a byte-order mark and CRLF stay',
    `\uFEFF<template>\r\n  <p\r\n    class="card"\r\n    :class="{\r\n      'card--a': !a,\r\n      on,\r\n      'card--b': !b,\r\n    }"\r\n  />\r\n</template>\r\n`,
    `\uFEFF<template>\r\n  <p\r\n    v-bem="{\r\n      a: !a,\r\n      b: !b,\r\n    }"\r\n    :class="{\r\n      on,\r\n    }"\r\n  />\r\n</template>\r\n`,
  ),
  file(
    'a required prop with a type has known values',
    typed(`defineProps<{ size: 's' | 'm' }>()`, BY_SIZE),
    typed(`defineProps<{ size: 's' | 'm' }>()`, 'v-bem="{ size }"'),
  ),
  file(
    'an optional one gives "undefined" by hand',
    typed(`defineProps<{ size?: 's' | 'm' }>()`, BY_SIZE),
    typed(`defineProps<{ size?: 's' | 'm' }>()`, BY_SIZE.replace('class="card"', 'v-bem')),
    { left: 'with a value' },
  ),
  file(
    'unless it has a default',
    typed(`const { size = 's' } = defineProps<{ size?: 's' | 'm' }>()`, BY_SIZE),
    typed(`const { size = 's' } = defineProps<{ size?: 's' | 'm' }>()`, 'v-bem="{ size }"'),
  ),
  file(
    'a ref is a boolean until other code gets hold of it',
    typed(
      'const a = ref(false), c = ref(false); useThing({ c })',
      `class="card" :class="{ 'card--a': a, 'card--c': c }"`,
    ),
    typed('const a = ref(false), c = ref(false); useThing({ c })', 'v-bem="{ a, c: !!c }"'),
  ),
  file(
    "the project's config is followed",
    '<template><p class="ui-card ui-card_size_big"><b class="ui-card-title" /></p></template>',
    `<template><p v-css="{ size: 'big' }"><b v-css:title /></p></template>`,
    {
      files: config({
        directiveName: 'v-css',
        bemOptions: {
          namespace: 'ui-',
          delimiters: { element: '-', modifier: '_', modifierValue: '_' },
        },
      }),
    },
  ),
  file(
    'a file that the plugin would not compile',
    '<template><p class="card" /></template>',
    undefined,
    {
      files: config({ include: 'src/**' }),
      left: '"include"',
    },
  ),
  file(
    'a <template src>',
    '<template src="./tile.html" />',
    `<template src="./tile.html" />\n\n<script>\nexport default { block: 'tile' }\n</script>`,
    {
      files: { 'tile.html': '<p class="tile"><b class="tile__a"></b></p>' },
      expected: { 'tile.html': '<p v-bem><b v-bem:a></b></p>' },
    },
  ),
  file('but not one that another component has too', '<template src="./card.html" />', undefined, {
    files: { 'card.html': '<p class="card"></p>', 'Other.vue': '<template src="./card.html" />' },
    left: 'several files',
  }),
  {
    description: "Nuxt's name needs no option",
    files: {
      'nuxt.config.js': 'export default defineNuxtConfig({})',
      'package.json': '{ "dependencies": { "nuxt": "3" } }',
      'components/base/Button.vue': '<template><p class="base-button" /></template>',
    },
    expected: { 'components/base/Button.vue': '<template><p v-bem /></template>' },
  },
]
