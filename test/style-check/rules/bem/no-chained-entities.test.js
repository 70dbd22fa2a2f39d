import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

const DOUBLE_DASH_VALUES = { bemOptions: { delimiters: { modifierValue: '--' } } }

testRule('bem/no-chained-entities', {
  accept: [
    {
      description: 'allows names that are written whole',
      source: `
        .card {
          &__a {}

          &__a-b {
            &--on {}
            &:hover {}
          }

          &--on {}
        }
      `,
    },
    {
      description: 'allows a nested value, where a dash starts a value',
      source: `
        .card {
          &--size {
            &-large {}
          }
        }
      `,
    },
    {
      description: 'allows the suffixes of transition classes',
      source: `
        .card {
          &--fade {
            &-enter {
              &-active {}
            }
          }

          &-leave-to {}
        }
      `,
    },
  ],

  reject: [
    {
      description: 'reports each level that continues a name, and gives the whole name',
      source: `
        .card {
          &__a {
            «&-b» {
              «&-c» {
                &--on {}
              }
            }
          }
        }
      `,
      says: ['Write "&__a-b"', 'Write "&__a-b-c"'],
    },
    {
      description: 'reports a split block name',
      source: `
        .card {
          «&-list» {}
        }
      `,
      says: 'a block, so that no search finds it. Write ".card-list"',
    },
    {
      description: 'reports a split modifier name and a split value',
      config: DOUBLE_DASH_VALUES,
      source: `
        .card {
          &--is {
            «&-on» {}
          }

          &--tone {
            &--dark {
              «&-red» {}
            }
          }
        }
      `,
      says: ['a modifier,', "modifier's value"],
    },
    {
      description: 'reports a nested value under disallowNestedModifierValues',
      config: DOUBLE_DASH_VALUES,
      options: { disallowNestedModifierValues: true },
      source: `
        .card {
          &--tone {
            «&--dark» {}
          }

          &--tone--light {}
        }
      `,
      says: 'Write "&--tone--dark"',
    },
    {
      description: 'follows custom separators',
      options: { separators: { modifier: '_', modifierValue: '_' } },
      source: `
        .card {
          &_tone {
            &_dark {}
          }

          «&--x» {}
        }
      `,
    },
    {
      description: 'uses custom messages',
      options: {
        disallowNestedModifierValues: true,
        messages: {
          block: (actual, expected) => `${actual} → ${expected}`,
          nestedModifierValue: actual => `flat ${actual}`,
        },
      },
      source: `
        .card {
          «&-a» {}

          &--b {
            «&-c» {}
          }
        }
      `,
      says: ['&-a → .card-a', 'flat &-c'],
    },
    {
      description: 'reports a split name in Less',
      filename: 'card.less',
      source: `
        .card {
          &__a {
            «&-b» { top: 0 }
          }
        }
      `,
    },
    {
      description: 'reports a split element name in a component, but not a nested modifier',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            &__a {
              «&-row» { top: 0 }
              &--on { top: 0 }
            }
          }
        `,
      }),
      says: '__a-row',
    },
  ],
})
