import { describe } from 'vitest'
import { sfc } from '../cases/check.js'
import { testRule } from '../support/rule.js'

const options = (template, fields, style) =>
  `<template>${template}</template><script>export default { ${fields} }</script><style lang="scss">${style}</style>`

describe('bem/no-unused-selector', () =>
  testRule('bem/no-unused-selector', [
    [
      'a typo',
      sfc(`<p v-bem><b v-bem:title /></p>`, `.card {\n  «&__titel» { top: 0 }\n}`),
      { says: '".card__titel" matches nothing in the template. Did you mean ".card__title"?' },
    ],
    [
      'the modifiers of a misspelt element are one mistake',
      sfc(
        `<p v-bem:title="{ on }" />`,
        `.card { «&__titel» { top: 0; &--on { top: 0 } &:hover { top: 0 } } }`,
      ),
    ],
    [
      'a rule that only lends its name',
      sfc(`<p v-bem:a-row />`, `.card { &__a { &-row { top: 0 } } }`),
    ],
    ['one selector of a list', sfc(`<p v-bem:a />`, `.card__a, «.card__z» > i { top: 0 }`)],
    [
      'a suffix that one of its parents uses',
      sfc(
        `<p v-bem:a="{ on }"><i v-bem:c /></p>`,
        `.card__a, .card__c { &--on { top: 0 } «&--off» { top: 0 } }`,
      ),
    ],
    [
      ':not() matches without the class, :is() does not',
      sfc(`<p v-bem />`, `.card:not(.card--x), :is(«.card--y») { top: 0 }`),
    ],
    [
      'Vue 2 escapes',
      sfc(
        `<p v-bem />`,
        `.card >>> .card__a, .card /deep/ .card__c, .card::v-deep .card__d, :global(.card__e) { top: 0 }`,
      ),
    ],
    [
      'what @extend borrows',
      sfc(`<p v-bem:a />`, `.card__base { top: 0 }\n.card__a { @extend .card__base }`),
    ],
    [
      'a content block may be put anywhere',
      sfc(
        `<p v-bem />`,
        `.card { @include element(a) { &--on { top: 0 } «.card__z» { top: 0 } } }`,
      ),
    ],
    [
      'under @media and @at-root',
      sfc(
        `<p v-bem />`,
        `.card { @media print { «&__a» { top: 0 } } @at-root «#{&}__c» { top: 0 } }`,
      ),
    ],
    [
      'string variables',
      sfc(
        `<p v-bem:a />`,
        `$name: 'card';\n$part: '.' + $name + '__z';\n.#{$name}__a, «#{$part}», .#{$imported}__c { top: 0 }`,
      ),
    ],
    [
      'a variable that a condition sets',
      sfc(`<p v-bem:a />`, `$n: z; @if $x { $n: a }\n.card__#{$n} { top: 0 }`),
    ],
    [
      'native nesting',
      sfc(`<p v-bem="{ on }" />`, `.card { &.card--on { top: 0 } & «.card__z» { top: 0 } }`, {
        lang: 'css',
      }),
    ],
    [
      'a boolean gives no values',
      sfc(`<p v-bem="{ open: !shut }" />`, `.card--open, «.card--open-wide» { top: 0 }`),
    ],
    [
      'a prop may add modifiers, but no element',
      sfc(
        `<p v-bem :class="extra"><i v-bem:a /></p>`,
        `.card--any, «.card__a--any», «.card__z» { top: 0 }`,
        { script: `defineProps(['extra'])` },
      ),
    ],
    [
      'a computed that stays in the file adds only what it holds',
      options(
        `<p class="card" :class="names" />`,
        "computed: { names() { const all = [`card--size-${this.size}`]; all.push('card--on'); return all } }",
        `.card--size-l, .card--on, «.card--off» { top: 0 }`,
      ),
    ],
    [
      'a computed that passes a prop on',
      options(
        `<p class="card" :class="names" />`,
        'computed: { names() { return { [this.color]: true } } }',
        `.card--off { top: 0 }`,
      ),
    ],
    [
      'data that a mixin may write',
      options(
        `<p class="card" :class="names" />`,
        `mixins: [base], data: () => ({ names: '' })`,
        `.card--off, «.card__z» { top: 0 }`,
      ),
    ],
    [
      'this.b() and a useBem() under another name',
      options(
        `<p v-bem />`,
        `setup() { const $b = useBem(); $b('c') }, mounted() { this.b('a', { on: true }) }`,
        `.card__a--on, .card__c, «.card__z» { top: 0 }`,
      ),
    ],
    [
      'this.b() beside a local b',
      options(
        `<p v-bem />`,
        `mounted() { const b = 1; log(b); this.b('a') }`,
        `.card__a, «.card__z» { top: 0 }`,
      ),
    ],
    [
      "a b from a composable of one's own",
      sfc(`<p v-bem :class="b('a')" />`, `.card__a, «.card__z» { top: 0 }`, {
        script: 'const b = useClasses()',
      }),
    ],
    [
      'a useBem() that is handed on',
      sfc(`<p v-bem />`, `.card__a { top: 0 }`, { script: `const b = useBem()\nuseParts(b)` }),
    ],
    [
      'markup in a script string',
      sfc(`<p v-bem />`, `.card__mark { top: 0 }`, {
        script: `const html = '<i class="card__mark">'`,
      }),
    ],
    [
      'an id made of two unknowns excuses nothing',
      sfc(`<p v-bem />`, `«.card--a», «.card__z» { top: 0 }`, { script: 'const id = `${a}-${c}`' }),
    ],
    [
      'v-html may hold anything',
      sfc(`<p v-bem><i v-bem:a v-html="text" /></p>`, `.card__z, .card__link--on { top: 0 }`),
    ],
    [
      'but is no excuse for a typo',
      sfc(`<p v-bem:title v-html="text" />`, `«.card__titel» { top: 0 }`),
      { says: '.card__title' },
    ],
    [
      'a transition named by a prop',
      options(
        `<Transition :name="effect"><p v-bem /></Transition>`,
        `props: ['effect']`,
        `.card--fade-leave-to { top: 0 }`,
      ),
    ],
    [
      'a name from an import',
      `<template><p v-bem /></template><script>import { name } from './a'\nexport default { name }</script><style>.card__z { top: 0 }</style>`,
    ],
    [
      'hand-written BEM under a wrapper',
      sfc(
        `<Transition><p class="mt-2 tile"><i class="tile__a" /></p></Transition>`,
        `.tile { &__a, «&__z» { top: 0 } }`,
      ),
    ],
    [
      'CSS Modules',
      `<template><p v-bem :id="$style.card__a" /></template><style module>.card__a { top: 0 }</style>`,
    ],
    [
      'a custom block is no style',
      `<template><p v-bem /></template><docs><style>.card__a { top: 0 }</style></docs>`,
    ],
    [
      'ignore',
      sfc(`<p v-bem />`, `.card__js-a, .card--x, «.card__z» { top: 0 }`),
      { options: { ignore: ['card__js-*', '/--x$/'] } },
    ],
    [
      'other delimiters and a namespace',
      sfc(`<p v-bem:a="{ size }" />`, `.ui-card-a_size_l, «.ui-card-z» { top: 0 }`),
      {
        config: {
          bemOptions: {
            namespace: 'ui-',
            delimiters: { element: '-', modifier: '_', modifierValue: '_' },
          },
        },
      },
    ],
    [
      'a byte-order mark, CRLF, tabs and emoji',
      `\uFEFF<style>/* 🙂 */ «.card__z» { top: 0 }\r\n\t«.card__ы» { top: 0 }</style><template><p v-bem /></template>`,
    ],
  ]))

describe('bem/block-name', () =>
  testRule('bem/block-name', [
    [
      'once',
      sfc(`<p v-bem />`, `«.tile» { &__a { top: 0 } }\n.tile--on { top: 0 }`),
      { says: 'this component\'s block is "card"' },
    ],
    [
      'a transition that comes first',
      sfc(`<p v-bem />`, `.fade-enter-active { top: 0 }\n.card { top: 0 }`),
    ],
    ['a theme around the block', sfc(`<p v-bem />`, `.dark .card { top: 0 }`)],
    ['only escapes', sfc(`<p v-bem />`, `:deep(.tile) { top: 0 }`)],
    ['another class of the template', sfc(`<p v-bem class="wide" />`, `.wide { top: 0 }`)],
    [
      'a selector that cannot be resolved',
      sfc(`<p v-bem />`, `.tile { top: 0 }\n.#{$name} { top: 0 }`),
    ],
    ['a mixin may name the block', options(`<p v-bem />`, `mixins: [base]`, `.tile { top: 0 }`)],
    ['hand-written BEM', sfc(`<p class="menu" />`, `«.tile» { top: 0 }`), { says: '"menu"' }],
  ]))
