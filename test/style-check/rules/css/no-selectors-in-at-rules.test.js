import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('css/no-selectors-in-at-rules', {
  accept: [
    {
      description: 'allows an at-rule inside a selector',
      source: `
        .a {
          @media print { top: 0 }
        }
      `,
    },
    {
      description: 'allows selectors in control flow, mixins and keyframes',
      source: `
        @if $a {
          .a {}
        } @else {
          .b {}
        }

        @mixin m {
          .c {}
        }

        @each $a in b {
          .d {}
        }

        @keyframes k {
          to { top: 0 }
        }
      `,
    },
    {
      description: 'allows any layer, named or not, when ignore has a wildcard',
      options: { ignore: { layer: '*' } },
      source: `
        @layer base {
          .a {}
        }

        @layer {
          .b {}
        }
      `,
    },
    {
      description: 'allows any layer when ignore has a regular expression in a string',
      options: { ignore: { layer: '/.*/' } },
      source: `
        @layer base {
          .a {}
        }

        @layer {
          .b {}
        }
      `,
    },
    {
      description: 'allows any layer when ignore has a RegExp',
      options: { ignore: { layer: /.*/ } },
      source: `
        @layer base {
          .a {}
        }

        @layer {
          .b {}
        }
      `,
    },
  ],

  reject: [
    {
      description: 'reports the outermost selectors inside an at-rule or an @include',
      source: `
        @media print {
          «.a,
          .b» {
            .c {}
          }
        }

        @include wide {
          «.d» {}
        }

        .e {
          @supports (top: 0) {
            «&__f» {}
          }
        }
      `,
      says: ['".a, .b" stands inside @media', '@include', '@supports'],
    },
    {
      description: 'excuses only the media that ignore lists',
      options: { ignore: { media: ['print'] } },
      source: `
        @media print {
          .a {}
        }

        @media screen {
          «.b» {}
        }
      `,
    },
    {
      description: 'uses a custom message',
      options: { messages: { unexpected: (rule, atRule) => `${rule}@${atRule}` } },
      source: `
        @media print {
          «.a» {}
        }
      `,
      says: '.a@media',
    },
    {
      description: "reports a component's selector under a query that ignore does not list",
      options: { ignore: { media: ['print'] } },
      source: sfc({
        template: `<p v-bem />`,
        style: `
          @media (width > 1px) {
            «.card__a» { top: 0 }
          }

          @media print {
            .card__z { top: 0 }
          }
        `,
      }),
    },
  ],
})
