import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('bem/no-block-properties', {
  accept: [
    {
      description: 'allows a zero margin, however it is spelt',
      source: `
        .card {
          margin: 0;
          margin: 0px 0 -0.0em .0REM !important;
          margin-inline: 0% calc(0px);
          margin: { top: 0 }
          &--on { MARGIN-LEFT: +0 /* reset */ }
        }
      `,
    },
    {
      description: 'allows a zero margin in Stylus',
      filename: 'card.styl',
      source: `
        .card
          margin 0 0
      `,
    },
    {
      description: 'allows margins on elements, pseudo-elements and children',
      source: `
        .card {
          &__a,
          &::before,
          &:after,
          .icon,
          a { margin: 1px }
        }

        .page__card { margin: 1px }
      `,
    },
    {
      description: 'allows a margin in the body of an @include, which may style an element',
      source: `
        .card {
          @include element(a) { margin: 1px }
        }
      `,
    },
    {
      description: 'allows margins on the blocks in ignoreBlocks',
      options: { ignoreBlocks: ['old', 'swiper-*'] },
      source: `
        .old { margin: 1px }
        .swiper-dots--on { margin: 1px }
      `,
    },
  ],

  reject: [
    {
      description: 'reports a margin with a side that is not zero, or may not be',
      source: `
        .card {
          «margin»: 0 auto;
          «margin»: 0 0 0.5em;
          «margin-top»: 05px;
          «margin-top»: $gap;
          «margin-top»: var(--gap, 0);
          «margin-top»: calc(0px + 1em);
        }
      `,
    },
    {
      description: 'reports a zero margin when allowZeroMargin is false',
      options: { allowZeroMargin: false },
      source: `.card { «margin»: 0 }`,
    },
    {
      description: 'reports margins on a block, its modifier and its state, and under @media',
      source: `
        .card {
          «margin-block-start»: 1px;
          &--on { «MARGIN»: 1px }
          &.is-on { «margin-left»: 1px }
          @media print { «margin»: 1px }
        }
      `,
    },
    {
      description: 'checks every block that a stylesheet defines',
      source: `
        .card {}
        .menu { «margin»: 1px }
      `,
    },
    {
      description: 'reports a nested property by its full name',
      source: `
        .card {
          margin: { «top»: 1px }
        }
      `,
      says: '"margin-top"',
    },
    {
      description: 'reports the properties of every listed preset',
      options: { presets: ['EXTERNAL_GEOMETRY', 'CONTEXT', 'POSITIONING'] },
      source: `
        .card {
          «margin»: 1px;
          «z-index»: 1;
          «inset-inline-end»: 0;
          color: red;
        }
      `,
    },
    {
      description: 'adds disallowProperties to the presets, and takes allowProperties away',
      options: {
        presets: ['CONTEXT'],
        disallowProperties: ['color'],
        allowProperties: ['z-index'],
      },
      source: `
        .card {
          «color»: red;
          «float»: left;
          z-index: 1;
        }
      `,
    },
    {
      description: 'reports a custom preset, and gives its name to a custom message',
      options: {
        customPresets: { STACKING: ['isolation'] },
        presets: ['EXTERNAL_GEOMETRY', 'STACKING'],
        messages: {
          unexpected: (property, selector, context, preset) =>
            preset === 'STACKING' ? `${property} ${selector} ${context}` : undefined,
        },
      },
      source: `
        .card--on {
          «isolation»: isolate;
          «margin»: 1px;
        }
      `,
      says: ['isolation .card--on modifier', 'ties the'],
    },
    {
      description: 'lets a custom preset replace the built-in one of its name',
      options: { customPresets: { EXTERNAL_GEOMETRY: ['gap'] } },
      source: `
        .card {
          margin: 1px;
          «gap»: 0;
        }
      `,
    },
    {
      description: 'excuses a property only on the entity for which perEntity allows it',
      options: {
        disallowProperties: ['z-index'],
        perEntity: { modifier: { allowProperties: ['z-index'] } },
      },
      source: `
        .card {
          «z-index»: 1;

          &--on {
            z-index: 2;
            «margin»: 1px;
          }
        }
      `,
    },
    {
      description: 'has no default preset when perEntity gives presets',
      options: {
        perEntity: {
          block: { presets: ['EXTERNAL_GEOMETRY'] },
          modifier: { presets: ['POSITIONING'] },
        },
      },
      source: `
        .card {
          «margin»: 1px;
          top: 0;

          &--on {
            margin: 1px;
            «top»: 0;
          }
        }
      `,
    },
    {
      description: 'follows custom separators',
      options: { separators: { element: '-', modifier: '_' } },
      source: `
        .Card {
          &-title { margin: 1px }
          &_on { «margin»: 1px }
        }
      `,
    },
    {
      description: "reports margins on a component's block and modifier, but not on its parts",
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            «margin-top»: 1px;
            &--big { «margin-left»: 1px }

            &__a,
            &::after { margin-right: 1px }
          }
        `,
      }),
    },
  ],
})
