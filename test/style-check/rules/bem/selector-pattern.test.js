import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

const DOUBLE_DASH_VALUES = { bemOptions: { delimiters: { modifierValue: '--' } } }

testRule('bem/selector-pattern', {
  accept: [
    {
      description: 'allows kebab case in any alphabet, with numbers',
      source: `
        .card__3d--size-2xl,
        .card--offset--1,
        .карточка__шапка,
        .卡片 {}
      `,
    },
    {
      description: 'allows a name that a nested rule completes',
      source: `
        .card {
          &__ {
            &a { top: 0 }
          }
        }
      `,
    },
    {
      description: 'leaves alone what :deep() leads to',
      source: `.card :deep(.ThirdParty) {}`,
    },
    {
      description: 'allows any letter case where the build does not hyphenate names',
      config: { compat: 'v-bem-transformer' },
      source: `.UserCard__mainTitle--is-open {}`,
    },
    {
      description: 'allows any name in a block that ignoreBlocks lists',
      options: { ignoreBlocks: ['swiper-*'] },
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card { top: 0 }
          .swiper-X__Y { top: 0 }
        `,
      }),
    },
  ],

  reject: [
    {
      description: 'points to the delimiters for names that look like BEM with other ones',
      source: `
        .«card_size_big» {}
        .«card-title_big» {}
        .card__«title_size_big» {}
        .card--«size_big» {}
        .«Card-title» {}
      `,
      says: ['_', '_', '_', '_', '-'].map(
        delimiter => `If "${delimiter}" is a delimiter here, set bemOptions.delimiters.`,
      ),
    },
    {
      description: 'points to the delimiters for the usual ones, when others are set',
      config: { bemOptions: { delimiters: { modifier: '_' } } },
      source: `.«card--big» {}`,
      says: 'If "--" is a delimiter here',
    },
    {
      description: 'points to the delimiters in a component',
      source: sfc({
        template: `<p class="card card_size_big" />`,
        style: `
          .card {
            top: 0;
            «&_size_big» { top: 1px }
          }
        `,
      }),
      says: 'bemOptions.delimiters',
    },
    {
      description: 'reports a block, an element, a modifier and a value, each by its kind',
      config: DOUBLE_DASH_VALUES,
      source: `
        .«Card» {}
        .card__«Big» {}
        .card--«2x» {}
        .card--tone--«Red» {}
      `,
      says: ['block "Card"', 'element "Big"', 'modifier "2x"', 'value "Red"'],
    },
    {
      description: 'reports a name only where it is written, not in the rules nested in it',
      source: `
        .«Card» {
          &__a {
            &--«On» {}
          }

          &:hover {}
        }
      `,
    },
    {
      description: 'reports an element of an element',
      source: `.card__«a__b» {}`,
      says: 'no elements of its own',
    },
    {
      description: 'marks the whole class when its name has a CSS escape',
      source: `«.card__\\42 ig» {}`,
    },
    {
      description: 'takes wildcards and keywords as patterns',
      options: {
        patterns: { block: 'kit-*', element: 'KEBAB_CASE_NUMERIC', modifierName: 'is-*' },
      },
      source: `
        .kit-a__b-c--is-on {}
        .«the-kit»__b--is-on {}
        .kit-a--«on» {}
        .kit-a__«Big» {}
      `,
    },
    {
      description: 'takes a RegExp as a pattern, and one in a string',
      options: { patterns: { block: /^kit-[a-z-]+/g, element: '/^x$/i' } },
      source: `
        .kit-a__X {}
        .«a-kit»__«y1» {}
      `,
    },
    {
      description: 'reports only a name that matches no pattern of a list',
      options: { patterns: { modifierName: ['is-*', /way/] } },
      source: `
        .card--is-on,
        .card--my-way,
        .card__a {}

        .card--«other» {}
      `,
    },
    {
      description: 'reports an underscore or a leading digit under KEBAB_CASE',
      options: { patterns: { element: 'KEBAB_CASE' } },
      source: `
        .card__a-b,
        .card__«a_b»,
        .card__«4a-b» {}
      `,
    },
    {
      description: 'reports an underscore but allows a leading digit under KEBAB_CASE_NUMERIC',
      options: { patterns: { element: 'KEBAB_CASE_NUMERIC' } },
      source: `
        .card__a-b,
        .card__4a-b,
        .card__«a_b» {}
      `,
    },
    {
      description: 'reports a dash or a leading digit under SNAKE_CASE',
      options: { patterns: { element: 'SNAKE_CASE' } },
      source: `
        .card__a_b,
        .card__«a-b»,
        .card__«4a_b» {}
      `,
    },
    {
      description: 'reports a dash but allows a leading digit under SNAKE_CASE_NUMERIC',
      options: { patterns: { element: 'SNAKE_CASE_NUMERIC' } },
      source: `
        .card__a_b,
        .card__4a_b,
        .card__«a-b» {}
      `,
    },
    {
      description: 'reports a small first letter or a leading digit under PASCAL_CASE',
      options: { patterns: { element: 'PASCAL_CASE' } },
      source: `
        .card__AbCd,
        .card__«abCd»,
        .card__«4AbCd» {}
      `,
    },
    {
      description: 'reports a small first letter but allows a digit under PASCAL_CASE_NUMERIC',
      options: { patterns: { element: 'PASCAL_CASE_NUMERIC' } },
      source: `
        .card__AbCd,
        .card__4AbCd,
        .card__«abCd» {}
      `,
    },
    {
      description: 'reports a capital first letter or a leading digit under CAMEL_CASE',
      options: { patterns: { element: 'CAMEL_CASE' } },
      source: `
        .card__abCd,
        .card__«AbCd»,
        .card__«4abCd» {}
      `,
    },
    {
      description: 'reports a capital first letter but allows a digit under CAMEL_CASE_NUMERIC',
      options: { patterns: { element: 'CAMEL_CASE_NUMERIC' } },
      source: `
        .card__abCd,
        .card__4abCd,
        .card__«AbCd» {}
      `,
    },
    {
      description: 'reports every value when modifierValue is false',
      config: DOUBLE_DASH_VALUES,
      options: { patterns: { modifierValue: false } },
      source: `
        .card--tone-red {}
        .card--tone--«red» {}
      `,
      says: 'not allowed',
    },
    {
      description: 'reports a modifier that no dash splits into a good name and a good value',
      options: { patterns: { modifierValue: '/^[A-Z]+$/' } },
      source: `
        .card--size-XL,
        .card--«Size-XL» {}
      `,
    },
    {
      description: 'follows separators that put one underscore before a modifier',
      options: { separators: { element: '__', modifier: '_', modifierValue: '_' } },
      source: `
        .card__a_tone-name_red,
        .card_tone_«Red» {}
      `,
    },
    {
      description: 'follows separators that put a dash before an element',
      options: {
        separators: { element: '-', modifier: '_', modifierValue: '_' },
        patterns: { block: 'PASCAL_CASE', element: 'PASCAL_CASE', modifierName: 'CAMEL_CASE' },
      },
      source: `
        .Card-Title_toneName_red,
        .Card_on,
        .Card-«title» {}
      `,
    },
    {
      description: 'excuses the whole selector of a block in ignoreBlocks, and no other',
      options: { ignoreBlocks: ['old', 'swiper-*', /lib/] },
      source: `
        .old.ANY_Thing,
        .old__BIG,
        .swiper-a.B,
        .My-lib__X {}

        .«New» {}
      `,
    },
    {
      description: 'uses a custom message without its indent, unless it returns nothing',
      options: {
        messages: {
          block: (name, selector, patterns) => `
            ${name} in ${selector}
              wants ${patterns[0].source}, ${patterns[0].regexp.test('a-b')}
          `,
          element: () => undefined,
        },
      },
      source: `.«Card»__«X» {}`,
      says: ['Card in .Card__X\n  wants KEBAB_CASE, true', 'The element "X"'],
    },
    {
      description: 'reports a nested element in Pascal case, but allows a leading digit',
      source: sfc({
        template: `<p v-bem />`,
        style: `
          .card {
            &__3d { top: 0 }
            &__«BigTitle» { top: 0 }
          }
        `,
      }),
    },
    {
      description: 'reports an element of an element in a component',
      source: sfc({
        template: `<p v-bem />`,
        style: `.card__«a__z» { top: 0 }`,
      }),
    },
  ],
})
