import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

testRule('bem/no-side-effects', {
  accept: [
    {
      description: 'allows a context around the block, a state class, :is() and an attribute',
      source: `
        .card {}

        html.dark {
          .card__a { top: 0 }
        }

        .card.is-on,
        :is(.card__a, .card__b),
        [class*="card--"] {}
      `,
    },
    {
      description: 'allows transition classes where a class comes from outside the file',
      source: sfc({
        template: `<p v-bem :class="given" />`,
        style: `
          .card {}
          .fade-leave-to {}
        `,
      }),
    },
    {
      description: 'allows every way that Vue has to reach outside the component',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card :deep(a),
          :slotted(p),
          :global(body),
          .card ::v-deep a,
          .card >>> a,
          .card /deep/ a {}
        `,
      }),
    },
    {
      description: 'leaves a style that is all for another block to bem/block-name',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .tile {
            &__a {}
          }
        `,
      }),
    },
    {
      description: 'leaves alone keyframes, mixins and selectors that cannot be resolved',
      source: `
        .card {
          @include hover {
            a {}
          }

          #{$x} {}
        }

        @mixin m {
          a {}
        }

        @keyframes k {
          to { top: 0 }
        }
      `,
    },
    {
      description: 'allows what a wildcard or a RegExp in ignore matches',
      options: { ignore: ['.swiper-*', /lib/] },
      source: `
        .card {
          .swiper-slide {}
          &__a .swiper-dots {}
          div .lib-a b {}
        }
      `,
    },
    {
      description: 'allows a tag under an element when ignore covers the whole selector',
      options: { ignore: ['*span', /.*\sb/] },
      source: `
        .card__price span,
        .card__a b {}
      `,
    },
    {
      description: 'allows nested properties and half-typed selectors',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            font: { size: 1rem }

            &__a {
              &- { top: 0 }
            }
          }
        `,
      }),
    },
  ],

  reject: [
    {
      description: 'reports tags and other blocks',
      source: `
        .card {
          &::before {}

          &__a {
            «div» {}
          }

          &__a:hover &__b {}
          «.menu» {}
        }

        «.other» {}
      `,
      says: ['"div"', '".menu"', '".other"'],
    },
    {
      description: 'marks from the combinator that leaves the block',
      source: `
        .card {
          «> .menu li» {}
        }

        .card__a «+ *» {}
      `,
      says: ['"> .menu li"', '"+ *"'],
    },
    {
      description: 'reports a foreign rule once, however much is nested in it',
      source: `
        .card {}

        «.menu» {
          top: 0;
          &__a { top: 0 }
          a:hover { top: 0 }
        }
      `,
    },
    {
      description: 'suggests the name that was meant, for a wrong delimiter or a misspelt block',
      source: sfc({
        template: `<p v-bem:title />`,
        style: `
          .card {
            top: 0;
            «&-title» { top: 0 }
          }

          «.crad__title» {}
        `,
      }),
      says: [
        '".card-title" styles something outside this block. Did you mean ".card__title"?',
        'Did you mean ".card__title"?',
      ],
    },
    {
      description: 'does not take a transition class that comes first for the block',
      source: `
        .fade-enter-active {}
        .card {}
        «.menu» {}
      `,
    },
    {
      description: 'reports the classes of a transition that the template does not have',
      source: sfc({
        template: `
          <Transition name="fade">
            <p v-bem />
          </Transition>
        `,
        style: `
          .fade-leave-to {}
          .card {}
          «.slide-leave-to» {}
        `,
      }),
    },
    {
      description: 'marks the right range after a named combinator and CSS escapes',
      source: `
        .card /for/ .card__a,
        .card\\:x .card__\\31 0 «/F\\6fR/ .a\\2764 b» {}
      `,
    },
    {
      description: 'reports another block, but not the wrapper or kin of a hand-written one',
      source: sfc({
        template: `
          <p class="card-wrap">
            <i class="card">
              <b class="card-row menu" />
            </i>
          </p>
        `,
        style: `
          .card,
          .card-wrap,
          .card-row,
          «.menu» {}
        `,
      }),
    },
    {
      description: 'excuses the names in ignore, and no others',
      options: { ignore: ['.menu', 'span'] },
      source: `
        .card .menu {}

        .card {
          .menu {}
          span {}
          «.other» {}
        }
      `,
    },
    {
      description: 'reports a tag under an element though ignore has the bare tag',
      options: { ignore: ['span'] },
      source: `.card__price «span» {}`,
    },
    {
      description: 'uses a custom message',
      options: { messages: { rejected: selector => `No ${selector}!` } },
      source: `.card «a» {}`,
      says: 'No a!',
    },
    {
      description: 'reports a tag and another block in a component, but no state or theme',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            &.is-on,
            &::before,
            .dark & { top: 0 }

            «span» { top: 0 }
          }

          «.menu» { top: 0 }

          @keyframes k {
            from { top: 0 }
          }
        `,
      }),
    },
  ],
})
