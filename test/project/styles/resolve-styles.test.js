import { KIT, TITLE } from '../../support/kit.js'
import { testProjects } from '../../support/project-cases.js'
import { sfc } from '../../support/sfc.js'

const withKit = (style, template = TITLE) => ({
  'Card.vue': sfc({ template, style: `@use './kit' as *;\n${style}` }),
  '_kit.scss': KIT,
})

testProjects('a selector that only the compiler knows', {
  cases: [
    {
      description: 'is checked under a breakpoint mixin',
      files: withKit(`.card { @include wide { &__title, «&__titel» { top: 0 } } }`),
    },
    {
      description: 'under a mixin that wraps it',
      files: withKit(`.card { @include hover { «.card__gone», .card__title { top: 0 } } }`),
    },
    {
      description: 'where BEM mixins make it',
      files: withKit(`
        @include b(card) {
          @include e(title) { top: 0 }
          «@include e(foter)» { top: 0; @include m(on) { top: 1px } }
        }
      `),
      says: '".card__foter"',
    },
    {
      description: 'where only the element is made by one',
      files: withKit(`.card { top: 0; «@include m(gone)» { top: 0 } }`),
    },
    {
      description: 'behind a prefix from another file',
      files: withKit(
        `.#{$prefix}-card { «&__titel» { top: 0 } }`,
        `<p class="ui-card"><i class="ui-card__title" /></p>`,
      ),
    },
    {
      description: 'in a loop, which is unused only when all that it makes is',
      files: withKit(
        `
          .card {
            @each $n in s, m { &--size-#{$n} { top: 0 } }
            @each $n in s, m { «&--szie-#{$n}» { top: 0 } }
          }
        `,
        `<p v-bem="{ size: 's' }" />`,
      ),
    },
    {
      description: "for one misspelt item of a loop's list",
      files: withKit(
        `.card { @each $name in body, titel, spare { «&__#{$name}» { top: 0 } } }`,
        `<p class="card"><i class="card__body" /><i class="card__title" /></p>`,
      ),
      says: 'Did you mean ".card__title"?',
    },
    {
      description: 'in a mixin of the style itself',
      files: withKit(`@mixin parts { «&__titel» { top: 0 } }\n.card { @include parts; }`),
      says: 'Did you mean ".card__title"?',
    },
    {
      description: 'in a sheet that holds the whole block as a mixin',
      files: {
        ...withKit(`@use 'card';\n@include card.styles;`),
        '_card.scss': `@mixin styles { .card { top: 0; «&__titel» { top: 0 } } }`,
      },
    },
    ...[
      [
        'under a breakpoint mixin of Less',
        `.wide(@rules) { @media print { @rules(); } }\n.card { .wide({ «&__titel» { top: 0; } }); }`,
      ],
      [
        'where a BEM mixin of Less makes it',
        `.e(@name, @rules) { &__@{name} { @rules(); } }\n.card { «.e(titel,» { top: 0; }); }`,
      ],
      ['in a loop of Less', `.card { top: 0; }\neach(titel, { «.card__@{value}» { top: 0; } });`],
    ].map(([description, style]) => ({
      description,
      files: { 'Card.vue': sfc({ template: TITLE, lang: 'less', style }) },
      says: 'Did you mean ".card__title"?',
    })),
    {
      description: 'in a sheet that Stylus imports by a pattern',
      files: {
        'Card.vue': sfc({ template: TITLE, lang: 'stylus', style: `@import './parts/*'` }),
        'parts/card.styl': `.card\n  top 0\n  «&__titel»\n    top 0\n`,
      },
    },
    {
      description: 'in an imported sheet',
      files: {
        ...withKit(`@use 'card';`),
        '_card.scss': `@use 'kit' as k;\n@include k.b(card) { «@include k.e(titel)» { top: 0 } }`,
      },
    },
    {
      description: 'in a sheet that is imported inside a rule',
      files: {
        'Card.vue': sfc({ template: TITLE, style: `.card { @import 'parts'; }` }),
        '_parts.scss': `«&__titel» { top: 0 }`,
      },
    },
    {
      description: 'in indented Sass',
      files: {
        'Card.vue': sfc({
          template: TITLE,
          lang: 'sass',
          style: `
            @use './kit' as *
            +b(card)
              «+e(titel)»
                top: 0
          `,
        }),
        '_kit.scss': KIT,
      },
    },
    {
      description: 'in Less',
      files: {
        'Card.vue': sfc({
          template: `<p class="ui-card"><i class="ui-card__title" /></p>`,
          lang: 'less',
          style: `@import (reference) 'kit';\n.@{prefix}-card { «&__titel» { top: 0 } }`,
        }),
        'kit.less': `@prefix: ui;`,
      },
    },
    {
      description: 'with mixins from check.additionalData',
      files: {
        'Card.vue': sfc({ template: TITLE, style: `@include b(card) { «&__titel» { top: 0 } }` }),
        'styles/_kit.scss': KIT,
        'vue-bem.config.json': JSON.stringify({
          check: { loadPaths: ['styles'], additionalData: { scss: `@use 'kit' as *;` } },
        }),
      },
    },
    {
      description: 'in a sheet that no component imports',
      files: {
        '_kit.scss': KIT,
        'menu.scss': `
          @use 'kit' as *;
          @include b(menu) {
            «margin»: 4px;
            @include e(item) { «a» { top: 0 } }
            «@include e(subItem)» { top: 0 }
          }
        `,
      },
      says: ['no-block-properties', 'no-side-effects', 'selector-pattern'],
    },
  ],
})

testProjects('nothing is reported', {
  cases: [
    {
      description: "for what a shared mixin makes beyond the component's needs",
      files: withKit(`.card { @include sizes; }`),
    },
    {
      description: 'under a mixin of a package that is not installed',
      files: {
        'Card.vue': sfc({
          template: TITLE,
          style: `@use 'missing' as *;\n.card { @include wide { &__gone { top: 0 } } }`,
        }),
      },
    },
    {
      description: 'beyond the static reading, where the style does not compile',
      files: withKit(`@include b(card) { &__a { top: $missing } }\n«.card__gone» { top: 0 }`),
    },
    {
      description: 'for an element that only lends its name to a modifier',
      files: withKit(
        `@include b(card) { top: 0; @include e(item) { @include m(dots) { top: 0 } } }`,
        `<p class="card"><i class="card__item--dots" /></p>`,
      ),
    },
    {
      description: 'in a mixin that nothing includes',
      files: withKit(`@mixin parts { .card__gone { top: 0 } }\n.card { top: 0 }`),
    },
    {
      description: 'for a branch that is not taken',
      files: withKit(`@if false { @include b(card) { &__gone { top: 0 } } }`),
    },
  ],
})
