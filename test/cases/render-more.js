// More cases in the shape of render.js: the block's sources, templates in other files and text that must stay text.
import { card } from './render.js'

const sfc = (template, script, attributes = '') =>
  `<template>${template}</template>\n<script${attributes}>\n${script}\n</script>\n`
const pug = (template, body) =>
  card(`\n${template}\n`, body).replace('<template>', '<template lang="pug">')
const USE_BEM = `import { useBem } from 'unplugin-vue-bem/vue'`

/** A component that asks for its block in all three ways. */
const agrees = (name, fields, block, { head = '', ...extra } = {}) => ({
  name,
  mixin: true,
  ...extra,
  source: sfc(
    `<p v-bem:a :id="own('a')" :title="b('a')" />`,
    `${USE_BEM}\n${head}\nexport default { ${fields} setup: () => ({ own: useBem() }) }`,
  ),
  html: `<p class="${block}__a" id="${block}__a" title="${block}__a"></p>`,
})

export default [
  agrees('all agree on the file name', '', 'user-card', { file: 'UserCard.vue' }),
  agrees('all agree on the folder name', '', 'user-card', { file: 'UserCard/index.vue' }),
  agrees('all agree without .client', '', 'user-card', { file: 'UserCard.client.vue' }),
  agrees('all agree on a leading capital', `name: 'VXMLBtn',`, 'vxml-btn'),
  agrees('all agree on a spread', '...base,', 'tile', { head: `const base = { name: 'tile' }` }),
  agrees('all agree on a spread without a name', '...base,', 'card', { head: `const base = {}` }),
  agrees('all agree on a block from a mixin', `name: 'card', mixins: [{ block: 'tile' }],`, 'tile'),
  agrees('all agree on an extended name', `extends: { name: 'tile' },`, 'tile'),
  agrees('all agree on a constant', 'name: NAME,', 'tile', { head: `const NAME = 'Tile'` }),
  agrees('all agree on an empty block option', `block: '', name: 'tile',`, 'tile'),
  agrees('all agree on other option names', `name: 'x', bem: 'Tile',`, 'ui-tile', {
    options: { priorityBlockName: 'bem', bemOptions: { namespace: 'ui-' } },
  }),
  {
    name: 'a composable in another file',
    file: 'UserCard/index.vue',
    source: sfc(
      `<p :class="names" />`,
      `import { useNames } from '../names.js'\nconst names = useNames()`,
      ' setup',
    ),
    files: { 'names.js': `${USE_BEM}\nexport const useNames = () => useBem()('a', { on: true })` },
    html: `<p class="user-card__a user-card__a--on"></p>`,
  },
  {
    name: 'useBem with a block, and a factory with options',
    source: card(
      `<p :class="[useBem('MainMenu')('a'), useOwn()({ on: 1 })]" />`,
      `${USE_BEM}\nimport { useBemFactory } from 'unplugin-vue-bem/use-bem-factory'\nconst useOwn = useBemFactory({ bemOptions: { delimiters: { modifier: '_' } } })`,
    ),
    html: `<p class="main-menu__a card card_on-1"></p>`,
  },
  {
    name: 'a script in another file',
    file: 'UserCard.vue',
    source: `<template><p v-bem:a="{ on }" /></template>\n<script src="./card.js"></script>`,
    files: { 'card.js': `export default { name: 'tile', data: () => ({ on: true }) }` },
    html: `<p class="tile__a tile__a--on"></p>`,
  },
  {
    name: 'options that are changed after they are written',
    source: sfc(
      `<p v-bem />`,
      `const options = { name: 'card' }\noptions.name = 'tile'\nexport default options`,
    ),
    html: `<p class="tile"></p>`,
  },
  {
    name: 'a prop called b, with the mixin installed',
    ownB: true,
    mixin: true,
    props: { b: 7 },
    source: card(`<p v-bem="{ b }" />`, `defineProps(['b'])`),
    html: `<p class="card card--b-7"></p>`,
  },

  {
    name: 'a template in another file',
    source: `<template src="./card.html"></template>\n<script>\nexport default { data: () => ({ size: 'xLarge' }) }\n</script>`,
    files: { 'card.html': `<p v-bem><i class="a" v-bem:x="{ size }" /></p>` },
    html: `<p class="card"><i class="a card__x card__x--size-x-large"></i></p>`,
  },
  {
    name: 'a Pug template in another file',
    source: `<template lang="pug" src="./card.pug"></template>`,
    files: { 'card.pug': `p(v-bem)\n  i(v-bem:x="{ n: 1 + 1 }")` },
    html: `<p class="card"><i class="card__x card__x--n-2"></i></p>`,
  },
  {
    name: 'indented Pug with CRLF, commas, backticks and quotes',
    source: pug(
      '  .a(v-bem, id="i")\n    i(\n      :class=`{\n        c: on }`,\n      v-bem:x=\'{ tone: on ? "red" : "" }\',\n      id="j")\n    p: b(v-bem:y class="d")\n    p #[u(v-bem:z) t]',
      'const on = true',
    ).replaceAll('\n', '\r\n'),
    html: `<div class="a card" id="i"><i class="c card__x card__x--tone-red" id="j"></i><p><b class="card__y d"></b></p><p><u class="card__z">t</u></p></div>`,
  },
  {
    name: 'Pug with escapes, HTML lines, comments and v-pre',
    source: pug(
      'div(v-bem="{ tone: \\"a\\" + n }")\n  //- i(v-bem:no)\n  <i v-bem:x="{ n }"></i>\n  p(v-pre)\n    b(v-bem:y)',
      'const n = 1',
    ),
    html: `<div class="card card--tone-a1"><i class="card__x card__x--n-1"></i><p><b v-bem:y></b></p></div>`,
  },

  {
    name: 'entities in both expressions',
    source: card(
      `<p :class="&quot;a&quot;" v-bem="{ on: 1 &lt; 2 &amp;&amp; true, tone: &quot;red&quot; + '' }" />`,
    ),
    html: `<p class="a card card--on card--tone-red"></p>`,
  },
  {
    name: 'comments in both expressions',
    source: card(
      `<p :class="'a' /* one */" v-bem="{\n  on, // two\n  /* three */ off: !on,\n}" />`,
      'const on = true',
    ),
    html: `<p class="a card card--on"></p>`,
  },
  {
    name: 'a prop called class',
    source: card(`<p v-bem="{ n }" :class="class" />`, `defineProps(['class', 'n'])`),
    props: { class: 'a', n: 1 },
    html: `<p class="a card card--n-1"></p>`,
  },
  {
    name: 'unquoted values',
    source: card(
      `<p class=a v-bem:x><i :class=extra v-bem:y={on} /></p>`,
      `const on = true, extra = 'c'`,
    ),
    html: `<p class="a card__x"><i class="c card__y card__y--on"></i></p>`,
  },
  {
    name: 'an empty class and an empty value',
    source: card(`<p class="" v-bem=""><i class=" " v-bem:x /></p>`),
    html: `<p class="card"><i class="card__x"></i></p>`,
  },
  {
    name: 'a dynamic extra class read from a member',
    source: card(`<p v-bem.[item.kind].a />`, `const item = { kind: 'row' }`),
    html: `<p class="card row a"></p>`,
  },
  {
    name: 'a string value is an extra class',
    source: card(`<p v-bem="extra"><i v-bem="'c'" /></p>`, `const extra = 'a'`),
    html: `<p class="card a"><i class="card c"></i></p>`,
  },
  {
    name: 'each value is evaluated once',
    source: card(`<p v-bem="{ a: next(), c: next() }" />`, `let n = 0\nconst next = () => ++n`),
    html: `<p class="card card--a-1 card--c-2"></p>`,
  },
  {
    name: 'quotes, backticks and a script tag in names stay text',
    source: sfc(
      `<p v-bem:x="{ on }"><i v-bem:y /></p>`,
      `export default { name: 'a"\\'\`\${1}\\\\<\\/script>&amp;', data: () => ({ on: 'v' }) }`,
    ),
    html: `<p class="${['', '--on-v'].map(end => `a&quot;&#39;\`\${1}\\&lt;/script&gt;&amp;amp;__x${end}`).join(' ')}"><i class="a&quot;&#39;\`\${1}\\&lt;/script&gt;&amp;amp;__y"></i></p>`,
  },
  {
    name: 'and so they do in options and file names',
    file: "it's `a` ${b} [c]/index.vue",
    options: { bemOptions: { namespace: '"\\$&', hyphenate: false } },
    source: sfc(
      `<p v-bem="{ n }" :id="own()" />`,
      `${USE_BEM}\nconst n = 1, own = useBem()`,
      ' setup',
    ),
    html: `<p class="${['', '--n-1'].map(end => `&quot;\\$&amp;it&#39;s-\`a\`-\${b}-[c]${end}`).join(' ')}" id="&quot;\\$&amp;it&#39;s-\`a\`-\${b}-[c]"></p>`,
  },

  {
    name: 'v-bem-transformer: options given to vuePlugin apply',
    mixin: { bemOptions: { delimiters: { modifier: '_' } } },
    options: { compat: 'v-bem-transformer' },
    source: card(
      `<p v-bem="{ h1Title: true }" :id="own({ on: true })" />`,
      `${USE_BEM}\nconst own = useBem()`,
    ),
    html: `<p class="card card_h1title" id="card card_on"></p>`,
  },
  {
    name: 'vue-simple-bem: self on an imported, unnamed child',
    options: { compat: 'vue-simple-bem' },
    source: card(
      `<p><Alias v-bem:self="{ on: 'yes' }" /><component :is="Alias" v-bem:self.bold /></p>`,
      `import Alias from './TheIcon.vue'`,
    ),
    files: { 'TheIcon.vue': `<template><i v-bem /></template>` },
    html: `<p><i class="the-icon the-icon--on"></i><i class="the-icon the-icon--bold"></i></p>`,
  },
]
