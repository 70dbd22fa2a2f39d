import { describe } from 'vitest'
import { sfc } from '../cases/check.js'
import { testRule } from '../support/rule.js'

const given = (options, extra) => ({ options, ...extra })
const DOUBLE = { config: { bemOptions: { delimiters: { modifierValue: '--' } } } }

describe('bem/selector-pattern', () =>
  testRule('bem/selector-pattern', [
    [
      'each entity',
      `.«Card» {}\n.card__«Big» {}\n.card--«2x» {}\n.card--tone--«Red» {}`,
      { ...DOUBLE, says: ['block "Card"', 'element "Big"', 'modifier "2x"', 'value "Red"'] },
    ],
    [
      'good names in any script',
      `.card__3d--size-2xl, .card--offset--1, .карточка__шапка, .卡片 {}`,
    ],
    ['only where the name is written', `.«Card» { &__a { &--«On» {} } &:hover {} }`],
    ['an element of an element', `.card__«a__b» {}`, { says: 'no elements of its own' }],
    ['a name that is finished further in', `.card { &__ { &a { top: 0 } } }`],
    ['a name with an escape is marked whole', `«.card__\\42 ig» {}`],
    ['what an escape leads to', `.card :deep(.ThirdParty) {}`],
    [
      'wildcards and keywords',
      `.kit-a__b-c--is-on {}\n.«the-kit»__b--is-on {}\n.kit-a--«on» {}\n.kit-a__«Big» {}`,
      given({ patterns: { block: 'kit-*', element: 'KEBAB_CASE_NUMERIC', modifierName: 'is-*' } }),
    ],
    [
      'a RegExp, and one in a string',
      `.kit-a__X {}\n.«a-kit»__«y1» {}`,
      given({ patterns: { block: /^kit-[a-z-]+/g, element: '/^x$/i' } }),
    ],
    [
      'a list',
      `.card--is-on, .card--my-way, .card__a {}\n.card--«other» {}`,
      given({ patterns: { modifierName: ['is-*', /way/] } }),
    ],
    ...Object.entries({
      KEBAB: ['a-b', 'a_b'],
      SNAKE: ['a_b', 'a-b'],
      PASCAL: ['AbCd', 'abCd'],
      CAMEL: ['abCd', 'AbCd'],
    }).flatMap(([style, [good, bad]]) => [
      [
        `${style}_CASE`,
        `.card__${good}, .card__«${bad}», .card__«4${good}» {}`,
        given({ patterns: { element: `${style}_CASE` } }),
      ],
      [
        `${style}_CASE_NUMERIC`,
        `.card__${good}, .card__4${good}, .card__«${bad}» {}`,
        given({ patterns: { element: `${style}_CASE_NUMERIC` } }),
      ],
    ]),
    [
      'no values at all',
      `.card--tone-red {}\n.card--tone--«red» {}`,
      given({ patterns: { modifierValue: false } }, { ...DOUBLE, says: 'not allowed' }),
    ],
    [
      'a dash joins name and value',
      `.card--size-XL, .card--«Size-XL» {}`,
      given({ patterns: { modifierValue: '/^[A-Z]+$/' } }),
    ],
    [
      'one underscore before modifiers',
      `.card__a_tone-name_red, .card_tone_«Red» {}`,
      given({ separators: { element: '__', modifier: '_', modifierValue: '_' } }),
    ],
    [
      'a dash before elements',
      `.Card-Title_toneName_red, .Card_on, .Card-«title» {}`,
      given({
        separators: { element: '-', modifier: '_', modifierValue: '_' },
        patterns: { block: 'PASCAL_CASE', element: 'PASCAL_CASE', modifierName: 'CAMEL_CASE' },
      }),
    ],
    [
      'an ignored block excuses its whole selector',
      `.old.ANY_Thing, .old__BIG, .swiper-a.B, .My-lib__X {}\n.«New» {}`,
      given({ ignoreBlocks: ['old', 'swiper-*', /lib/] }),
    ],
    [
      'names that the build leaves in their case',
      `.UserCard__mainTitle--is-open {}`,
      { config: { compat: 'v-bem-transformer' } },
    ],
    [
      "a message of one's own, without its indent",
      `.«Card»__«X» {}`,
      given(
        {
          messages: {
            block: (name, selector, patterns) => `
      ${name} in ${selector}
        wants ${patterns[0].source}, ${patterns[0].regexp.test('a-b')}
    `,
            element: () => undefined,
          },
        },
        { says: ['Card in .Card__X\n  wants KEBAB_CASE, true', 'The element "X"'] },
      ),
    ],
  ]))

describe('bem/no-side-effects', () =>
  testRule('bem/no-side-effects', [
    [
      'tags and other blocks',
      `.card {\n  &::before {}\n  &__a { «div» {} }\n  &__a:hover &__b {}\n  «.menu» {}\n}\n«.other» {}`,
      { says: ['"div"', '".menu"', '".other"'] },
    ],
    [
      'with the combinator',
      `.card { «> .menu li» {} }\n.card__a «+ *» {}`,
      { says: ['"> .menu li"', '"+ *"'] },
    ],
    [
      'once for all that is nested in it',
      `.card {}\n«.menu» { top: 0; &__a { top: 0 } a:hover { top: 0 } }`,
    ],
    [
      'a wrong delimiter or a misspelt block, with the name that was meant',
      sfc(`<p v-bem:title />`, `.card { top: 0; «&-title» { top: 0 } }\n«.crad__title» {}`),
      {
        says: [
          '".card-title" styles something outside this block. Did you mean ".card__title"?',
          'Did you mean ".card__title"?',
        ],
      },
    ],
    [
      'a context around the block',
      `.card {}\nhtml.dark { .card__a { top: 0 } }\n.card.is-on, :is(.card__a, .card__b), [class*="card--"] {}`,
    ],
    ['a transition does not name the block', `.fade-enter-active {}\n.card {}\n«.menu» {}`],
    [
      "this template's transitions, and no others",
      sfc(
        `<Transition name="fade"><p v-bem /></Transition>`,
        `.fade-leave-to {}\n.card {}\n«.slide-leave-to» {}`,
      ),
    ],
    [
      'transition classes that come from outside the file',
      sfc(`<p v-bem :class="given" />`, `.card {}\n.fade-leave-to {}`),
    ],
    [
      'escapes',
      sfc(
        `<p v-bem />`,
        `.card :deep(a), :slotted(p), :global(body), .card ::v-deep a, .card >>> a, .card /deep/ a {}`,
      ),
    ],
    [
      'a named combinator keeps positions right',
      `.card /for/ .card__a, .card\\:x .card__\\31 0 «/F\\6fR/ .a\\2764 b» {}`,
    ],
    [
      'a wrapper and kin in hand-written BEM',
      sfc(
        `<p class="card-wrap"><i class="card"><b class="card-row menu" /></i></p>`,
        `.card, .card-wrap, .card-row, «.menu» {}`,
      ),
    ],
    [
      'a style for another block is not reported rule by rule',
      sfc(`<p v-bem />`, `.tile { &__a {} }`),
    ],
    [
      'keyframes, mixins and what is unknown',
      `.card { @include hover { a {} } #{$x} {} }\n@mixin m { a {} }\n@keyframes k { to { top: 0 } }`,
    ],
    [
      'ignore by name',
      `.card .menu {}\n.card { .menu {} span {} «.other» {} }`,
      given({ ignore: ['.menu', 'span'] }),
    ],
    [
      'ignore by wildcard and RegExp',
      `.card { .swiper-slide {} &__a .swiper-dots {} div .lib-a b {} }`,
      given({ ignore: ['.swiper-*', /lib/] }),
    ],
    [
      'a tag under an element is matched with the element',
      `.card__price «span» {}`,
      given({ ignore: ['span'] }),
    ],
    [
      'so a wildcard has to cover it',
      `.card__price span, .card__a b {}`,
      given({ ignore: ['*span', /.*\sb/] }),
    ],
    [
      "a message of one's own",
      `.card «a» {}`,
      given({ messages: { rejected: selector => `No ${selector}!` } }, { says: 'No a!' }),
    ],
  ]))

describe('bem/no-chained-entities', () =>
  testRule('bem/no-chained-entities', [
    [
      'at each level',
      `.card { &__a { «&-b» { «&-c» { &--on {} } } } }`,
      { says: ['Write "&__a-b"', 'Write "&__a-b-c"'] },
    ],
    ['whole names', `.card { &__a {} &__a-b { &--on {} &:hover {} } &--on {} }`],
    [
      'a block',
      `.card { «&-list» {} }`,
      { says: 'a block, so that no search finds it. Write ".card-list"' },
    ],
    [
      'a modifier and its value',
      `.card { &--is { «&-on» {} } &--tone { &--dark { «&-red» {} } } }`,
      { ...DOUBLE, says: ['a modifier,', "modifier's value"] },
    ],
    ['a dash starts a value', `.card { &--size { &-large {} } }`],
    ['transition classes', `.card { &--fade { &-enter { &-active {} } } &-leave-to {} }`],
    [
      'disallowNestedModifierValues',
      `.card { &--tone { «&--dark» {} } &--tone--light {} }`,
      given({ disallowNestedModifierValues: true }, { ...DOUBLE, says: 'Write "&--tone--dark"' }),
    ],
    [
      'separators',
      `.card { &_tone { &_dark {} } «&--x» {} }`,
      given({ separators: { modifier: '_', modifierValue: '_' } }),
    ],
    [
      "messages of one's own",
      `.card { «&-a» {} &--b { «&-c» {} } }`,
      given(
        {
          disallowNestedModifierValues: true,
          messages: {
            block: (actual, expected) => `${actual} → ${expected}`,
            nestedModifierValue: actual => `flat ${actual}`,
          },
        },
        { says: ['&-a → .card-a', 'flat &-c'] },
      ),
    ],
    ['Less', `.card { &__a { «&-b» { top: 0 } } }`, { filename: 'card.less' }],
  ]))

describe('bem/no-block-properties', () =>
  testRule('bem/no-block-properties', [
    [
      'a block, its modifier and its state',
      `.card { «margin-block-start»: 1px; &--on { «MARGIN»: 0 } &.is-on { «margin-left»: 0 } @media print { «margin»: 0 } }`,
    ],
    [
      'elements, pseudo-elements and children',
      `.card { &__a, &::before, &:after, .icon, a { margin: 0 } }\n.page__card { margin: 0 }`,
    ],
    ['each block that a stylesheet defines', `.card {}\n.menu { «margin»: 0 }`],
    ['a nested property', `.card { margin: { «top»: 0 } }`, { says: '"margin-top"' }],
    ["a content block may be an element's", `.card { @include element(a) { margin: 0 } }`],
    [
      'more presets',
      `.card { «margin»: 0; «z-index»: 1; «inset-inline-end»: 0; color: red }`,
      given({ presets: ['EXTERNAL_GEOMETRY', 'CONTEXT', 'POSITIONING'] }),
    ],
    [
      'allow and disallow',
      `.card { «color»: red; «float»: left; z-index: 1 }`,
      given({ presets: ['CONTEXT'], disallowProperties: ['color'], allowProperties: ['z-index'] }),
    ],
    [
      "a preset of one's own, named to the message",
      `.card--on { «isolation»: isolate; «margin»: 0 }`,
      given(
        {
          customPresets: { STACKING: ['isolation'] },
          presets: ['EXTERNAL_GEOMETRY', 'STACKING'],
          messages: {
            unexpected: (property, selector, context, preset) =>
              preset === 'STACKING' ? `${property} ${selector} ${context}` : undefined,
          },
        },
        { says: ['isolation .card--on modifier', 'ties the'] },
      ),
    ],
    [
      'a built-in preset replaced',
      `.card { margin: 0; «gap»: 0 }`,
      given({ customPresets: { EXTERNAL_GEOMETRY: ['gap'] } }),
    ],
    [
      'an exception for modifiers',
      `.card { «z-index»: 1; &--on { z-index: 2; «margin»: 0 } }`,
      given({
        disallowProperties: ['z-index'],
        perEntity: { modifier: { allowProperties: ['z-index'] } },
      }),
    ],
    [
      'presets only per entity',
      `.card { «margin»: 0; top: 0; &--on { margin: 0; «top»: 0 } }`,
      given({
        perEntity: {
          block: { presets: ['EXTERNAL_GEOMETRY'] },
          modifier: { presets: ['POSITIONING'] },
        },
      }),
    ],
    [
      'ignoreBlocks',
      `.old { margin: 0 }\n.swiper-dots--on { margin: 0 }`,
      given({ ignoreBlocks: ['old', 'swiper-*'] }),
    ],
    [
      'separators',
      `.Card { &-title { margin: 0 } &_on { «margin»: 0 } }`,
      given({ separators: { element: '-', modifier: '_' } }),
    ],
  ]))

describe('css/no-selectors-in-at-rules', () =>
  testRule('css/no-selectors-in-at-rules', [
    [
      'at-rules and mixins alike',
      `@media print { «.a, .b» { .c {} } }\n@include wide { «.d» {} }\n.e { @supports (top: 0) { «&__f» {} } }`,
      { says: ['".a, .b" stands inside @media', '@include', '@supports'] },
    ],
    ['at-rules inside selectors', `.a { @media print { top: 0 } }`],
    [
      'control flow and keyframes',
      `@if $a { .a {} } @else { .b {} }\n@mixin m { .c {} }\n@each $a in b { .d {} }\n@keyframes k { to { top: 0 } }`,
    ],
    ...['*', '/.*/', /.*/].map(layer => [
      `any layer, as ${layer}`,
      `@layer base { .a {} }\n@layer { .b {} }`,
      given({ ignore: { layer } }),
    ]),
    [
      'some media',
      `@media print { .a {} }\n@media screen { «.b» {} }`,
      given({ ignore: { media: ['print'] } }),
    ],
    [
      "a message of one's own",
      `@media print { «.a» {} }`,
      given(
        { messages: { unexpected: (rule, atRule) => `${rule}@${atRule}` } },
        { says: '.a@media' },
      ),
    ],
  ]))
