// The cases that are about a whole file or its project, in the shape of cases.js.
import { file } from './cases.js'

/** No tag has the class `tile`, so only the `block` option can name that block. */
const TILE = '<template><p class="tile__a"><b class="tile__b" /></p></template>'
const TILED = '<template><p v-bem:a><b v-bem:b /></p></template>'
const script = (description, from, to, more) =>
  file(description, `${TILE}\n${from}`, `${TILED}\n${to}`, more)
const refused = (description, text, left) =>
  file(description, `${TILE}\n${text}`, undefined, { left })
const config = options => ({ 'vue-bem.config.json': JSON.stringify(options) })
const typed = (props, attributes) =>
  `<template><p ${attributes} /></template>\n<script setup lang="ts">\n${props}\n</script>\n`
const BY_SIZE = 'class="card" :class="`card--size-${size}`"'

const withState = (code, attributes) =>
  `<template><p ${attributes} /></template>\n<script>\nexport default {\n` +
  `  data: () => ({ open: false }),\n  created() { ${code} },\n}\n</script>\n`
const setBy = code =>
  file(
    `state that is set by ${code} keeps its !!`,
    withState(code, `class="card" :class="{ 'card--open': open }"`),
    withState(code, 'v-bem="{ open: !!open }"'),
  )

export const FILES = [
  setBy('const vm = this; vm.open = 1'),
  setBy('this.$data.open = 1'),
  setBy('Object.assign(this, saved)'),
  setBy('this[key] = 1'),
  setBy('[this.open] = list'),
  file(
    'in Vue 2, a child keeps its static classes apart from its bound ones',
    `<template><p class="card"><Icon class="card__a" :class="{ 'card__a--on': on }" /></p></template>`,
    `<template><p v-bem><Icon v-bem:a :class="{ 'card__a--on': on }" /></p></template>`,
    { files: { 'package.json': '{ "dependencies": { "vue": "2.7.16" } }' }, left: 'in Vue 2' },
  ),
  file('no block option is added that a component with v-bem would inherit', TILE, undefined, {
    files: {
      'Wide.vue': `<template><p v-bem /></template><script>import Card from './Card.vue'; export default { extends: Card }</script>`,
    },
    left: 'would inherit',
  }),
  file("options in the bundler's config, which we cannot read", TILE, undefined, {
    files: { 'vite.config.js': `import bem from 'unplugin-vue-bem/vite'; bem({ bemOptions })` },
    left: "the bundler's config",
  }),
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
    `\n<script lang="ts">\nexport default { block: 'tile' }\n</script>\n\n<script setup lang="ts">\nconst a = 1\n</script>`,
    { files: { 'package.json': '{ "dependencies": { "vue": "^2.7.0" } }' } },
  ),
  script(
    'and so it does with no script',
    '',
    `\n<script>\nexport default { block: 'tile' }\n</script>\n`,
  ),
  refused('a script in another file', '<script src="./card.js"></script>', 'with <script src>'),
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
      files: { 'tile.html': '<p class="tile__a"><b class="tile__b"></b></p>' },
      expected: { 'tile.html': '<p v-bem:a><b v-bem:b></b></p>' },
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
