import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('css/no-duplicate-selectors', {
  accept: [
    {
      description: 'minds the order around a combinator, a pseudo-element and an escape',
      source: `
        .a .b {}
        .b .a {}

        .a:hover::before {}
        .a::before:hover {}

        .a:focus:after {}
        .a:after:focus {}

        .a:deep(.b) {}
        :deep(.b).a {}

        .a::v-deep.b {}
        .b::v-deep.a {}
      `,
    },
    {
      description: 'allows a class that is doubled for its specificity',
      source: `
        .a.b {}
        .a.b.a {}
      `,
    },
    {
      description: 'allows one selector of an earlier list, and a class in other letter case',
      source: `
        .a,
        .b {}

        .a {}
        .A {}
      `,
    },
    {
      description: 'allows selectors that cannot be resolved, and & alone',
      source: `
        .#{$a} {}
        .#{$b} {}

        .c {
          .d {}
          & { top: 0 }
        }
      `,
    },
    {
      description: 'allows one selector under different Less guards',
      filename: 'a.less',
      source: `
        .a when (@x) { top: 0 }
        .a when (@y) { top: 0 }
      `,
    },
  ],

  reject: [
    {
      description: 'lets the resolved selectors of ignoreSelectors repeat, and lists that hold one',
      options: { ignoreSelectors: [':root', '.card__a', '/^\\.is-/', /^html/] },
      source: `
        :root {}
        :root, :root {}

        .card { &__a {} }
        .card__a {}

        .is-on, .b {}
        .b, .is-on {}

        html.dark {}
        html.dark {}

        :root .c {}
        «:root .c» {}
      `,
    },
    {
      description: 'takes * in ignoreSelectors for itself, and any spacing around a combinator',
      options: { ignoreSelectors: ['*', '.a>.b', '.c + *'] },
      source: `
        * {}
        * {}

        .a > .b {}
        .a > .b {}

        .c+* {}
        .c+* {}

        .c + .d {}
        «.c + .d» {}
      `,
    },
    {
      description: 'ignores only the named selector of a list under disallowInList',
      options: { disallowInList: true, ignoreSelectors: '.a' },
      source: `
        .a, .b {}
        .a, «.b» {}
      `,
    },
    {
      description: 'reports a repeat whose classes, attributes and states are in another order',
      source: `
        .a.b {}
        «.b.a» {}

        p.a[open]:hover > .b.c::before {}
        «p:hover[open].a > .c.b::before» {}

        .a :deep(.b.c) {}
        «.a :deep(.c.b)» {}
      `,
    },
    {
      description: 'reports a repeat of a nested selector, and names the line of the first',
      source: `
        div.a {
          .b {}
        }

        «div.a .b» {}
      `,
      says: '"div.a .b" is already styled at line 2',
    },
    {
      description: 'reports a repeat whatever its spacing, order, quotes or escapes',
      source: `
        .a>.b, [x="y"], :is(.c, .d) {}
        «:is(.d,.c), [x=y],
        .\\61  > .b» {}
      `,
    },
    {
      description: 'reports a selector that is twice in one list',
      source: `
        .a,
        .b,
        «.a» {
          &__c {}
        }
      `,
    },
    {
      description: 'compares each selector of a list under disallowInList',
      options: { disallowInList: true },
      source: `
        .a,
        .b {}

        «.a»,
        .c,
        «.c» {
          &,
          &:hover {}
        }
      `,
    },
    {
      description: 'compares selectors only within one at-rule',
      source: `
        .a {}

        @media print {
          .a {}
          «.a» {}
        }

        @media print {
          .a {}
        }

        @keyframes k {
          to {}
          to {}
        }
      `,
    },
    {
      description: 'compares selectors only within one mixin',
      source: `
        @mixin m {
          &:hover {}
          «&:hover» {}
        }

        @mixin n {
          &:hover {}
        }
      `,
    },
    {
      description: 'compares scoped sections with each other, but not with unscoped ones',
      source: `
        <style scoped>
        .a {}
        </style>

        <style>
        .a {}
        </style>

        <style scoped>
        «.a» {}
        </style>
      `,
    },
    {
      description: 'tells :deep() from a descendant, and reports a repeat of it',
      source: `
        .a :deep(.b) {}
        .a .b {}
        «.a :deep( .b )» {}
      `,
    },
    {
      description: 'reports a repeat only when no #ifdef keeps the two apart',
      source: `
        /* #ifdef H5 */
        .a {}
        /* #endif */
        .a {}
        /* #ifdef H5 */ /* #endif */
        «.a» {}
      `,
    },
    {
      description: 'reports a resolved repeat in a component, but none in another context',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            &__a { top: 0 }
          }

          «.card__a» { left: 0 }

          @media print {
            .card { top: 0 }
          }

          @mixin m {
            &:hover { top: 0 }
          }

          @mixin n {
            &:hover { top: 0 }
          }
        `,
      }),
    },
  ],
})
