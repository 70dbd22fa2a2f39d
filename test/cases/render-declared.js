// Several blocks in one template. render.js describes the fields.
import { card } from '../support/card.js'

const STATE = `const on = true\nconst size = 'big'\nconst mods = { wide: true }`

export default [
  {
    description: 'v-bem-block names the block of the tags inside it',
    source: card({
      template: `<div v-bem><ul v-bem-block:tag-list="{ dense: true }"><li v-bem:item="{ on }" /></ul><p v-bem:foot /></div>`,
      script: STATE,
    }),
    html: `
      <div class="card">
        <ul class="tag-list tag-list--dense"><li class="tag-list__item tag-list__item--on"></li></ul>
        <p class="card__foot"></p>
      </div>
    `,
  },
  {
    description: 'a v-bem on the same tag belongs to the block around it',
    source: card({
      template: `<nav v-bem-block:menu><a v-bem:link v-bem-block:iconButton><i v-bem:icon /></a><hr v-bem:rule></nav>`,
    }),
    html: `<nav class="menu"><a class="menu__link icon-button"><i class="icon-button__icon"></i></a><hr class="menu__rule"></nav>`,
  },
  {
    description: 'both directives of a tag take values, beside its own classes',
    source: card({
      template: `<ul v-bem-block:menu="mods" class="a" :class="{ b: on }" v-bem:list="{ size }" />`,
      script: STATE,
    }),
    html: `<ul class="a b menu menu--wide card__list card__list--size-big"></ul>`,
  },
  {
    description: 'on a <template>, it gives no class',
    source: card({
      template: `<div v-bem><template v-if="on" v-bem-block:dialog><p v-bem:foot /><p v-bem /></template></div>`,
      script: STATE,
    }),
    html: `<div class="card"><p class="dialog__foot"></p><p class="dialog"></p></div>`,
  },
  {
    description: "it takes the namespace and the directive's name",
    options: { directiveName: 'v-css', bemOptions: { namespace: 'ui-' } },
    source: card({
      template: `<div v-css><ul v-css-block:menu><li v-css:item="mods" /></ul></div>`,
      script: STATE,
    }),
    html: `<div class="ui-card"><ul class="ui-menu"><li class="ui-menu__item ui-menu__item--wide"></li></ul></div>`,
  },
  {
    description: "b() keeps the component's block",
    mixin: true,
    source: card({ template: `<ul v-bem-block:menu><li :class="b('item')" /></ul>` }),
    html: `<ul class="menu"><li class="card__item"></li></ul>`,
  },
  {
    description: 'it needs no mixin, and no name of the component',
    mixin: false,
    source: `<template><ul v-bem-block:menu><li v-bem:item /></ul></template><script>export default { mixins: [{ name: 'Other' }] }</script>`,
    html: `<ul class="menu"><li class="menu__item"></li></ul>`,
  },
  {
    description: 'it works in a <template src> in Pug',
    source: `<template src="./card.pug" lang="pug"></template><script setup>${STATE}</script>`,
    files: {
      'card.pug': `div(v-bem)\n  ul(v-bem:list="{ on }", v-bem-block:menu="{ size }")\n    li(v-bem:item)`,
    },
    html: `<div class="card"><ul class="card__list card__list--on menu menu--size-big"><li class="menu__item"></li></ul></div>`,
  },
  {
    description: 'with the names of v-bem-transformer',
    options: { compat: 'v-bem-transformer' },
    source: card({
      template: `<ul v-bem-block:TagList="{ on }"><li v-bem:mainItem /></ul>`,
      script: STATE,
    }),
    html: `<ul class="TagList TagList--on"><li class="TagList__mainItem"></li></ul>`,
  },
  {
    description: 'with the modifiers of vue-simple-bem',
    options: { compat: 'vue-simple-bem' },
    source: card({
      template: `<ul v-bem-block:menu.dense><li v-bem:item="{ size }" /></ul>`,
      script: STATE,
    }),
    html: `<ul class="menu menu--dense"><li class="menu__item menu__item--size"></li></ul>`,
  },
]
