import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('bem/no-unstyled-class', {
  accept: [
    {
      description: 'allows an element of which only a modifier is styled',
      source: sfc({
        template: `<p v-bem:a="{ on: true }" />`,
        style: `.card__a--on { top: 0 }`,
      }),
    },
    {
      description: 'allows what a loop or a mixin may style',
      source: sfc({
        template: `
          <p v-bem="{ tone: 'red' }">
            <i v-bem:a />
            <i v-bem:c />
          </p>
        `,
        style: `
          @mixin m {
            &__a { top: 0 }
          }

          .card {
            @each $n in $all {
              &--tone-#{$n} { top: 0 }
            }

            @include element(c) { top: 0 }
          }
        `,
      }),
    },
    {
      description: 'allows modifiers and elements whose names are not known',
      source: sfc({
        template: `
          <p v-bem="mods">
            <i v-bem:[part] />
          </p>
        `,
        style: `.card { top: 0 }`,
      }),
    },
    {
      description: 'allows everything when the block is styled in another file',
      source: sfc({
        template: `<p v-bem:a />`,
        style: `@use './card';`,
      }),
    },
    {
      description: 'leaves CSS Modules alone',
      source: `
        <template>
          <p v-bem:a />
        </template>

        <style module>
        .card { top: 0 }
        </style>
      `,
    },
    {
      description: 'allows the classes in ignore',
      options: { ignore: '*__js-*' },
      source: sfc({
        template: `<p v-bem:js-hook />`,
        style: `.card { top: 0 }`,
      }),
    },
  ],

  reject: [
    {
      description: 'reports an unstyled element once, and not its modifier too',
      source: sfc({
        template: `
          <p v-bem>
            <i «v-bem:z="{ on: true }"» />
            <i class="«card__y»" />
          </p>
        `,
        style: `.card { top: 0 }`,
      }),
      says: ['"card__z"', '"card__y"'],
    },
    {
      description: 'reports a modifier of which no value is styled',
      source: sfc({
        template: `<p «v-bem="{ open, size }"» />`,
        style: `.card--size-l { top: 0 }`,
      }),
      says: '"card--open"',
    },
    {
      description: 'reports an unstyled element inside a styled one',
      source: sfc({
        template: `
          <p v-bem:a>
            <i «v-bem:z» />
          </p>
        `,
        style: `.card__a { top: 0 }`,
      }),
    },
  ],
})
