import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('bem/block-name', {
  accept: [
    {
      description: 'allows a transition class before the block',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .fade-enter-active { top: 0 }
          .card { top: 0 }
        `,
      }),
    },
    {
      description: 'allows a theme class around the block',
      source: sfc({
        template: `<p v-bem />`,
        style: `.dark .card { top: 0 }`,
      }),
    },
    {
      description: 'allows a style that only has :deep()',
      source: sfc({
        template: `<p v-bem />`,
        style: `:deep(.tile) { top: 0 }`,
      }),
    },
    {
      description: 'allows a style for another class of the template',
      source: sfc({
        template: `<p v-bem class="wide" />`,
        style: `.wide { top: 0 }`,
      }),
    },
    {
      description: 'reports nothing when a selector that cannot be resolved may be the block',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .tile { top: 0 }
          .#{$name} { top: 0 }
        `,
      }),
    },
    {
      description: 'reports nothing when a mixin may name the component',
      source: `
        <template>
          <p v-bem />
        </template>

        <script>
        export default { mixins: [base] }
        </script>

        <style lang="scss">
        .tile { top: 0 }
        </style>
      `,
    },
  ],

  reject: [
    {
      description: "reports another block once, and names the component's own",
      source: sfc({
        template: `<p v-bem />`,
        style: `
          «.tile» {
            &__a { top: 0 }
          }

          .tile--on { top: 0 }
        `,
      }),
      says: 'this component\'s block is "card"',
    },
    {
      description: 'compares the style with a hand-written block',
      source: sfc({
        template: `<p class="menu"><a class="menu__item" /></p>`,
        style: `«.tile» { top: 0 }`,
      }),
      says: '"menu"',
    },
    {
      description: 'reports a style that is written for another block',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          «.tile» {
            &__a { top: 0 }
          }
        `,
      }),
      says: 'card',
    },
  ],
})
