import { describe } from 'vitest'
import { sfc } from '../cases/check.js'
import { testRule } from '../support/rule.js'

const STYLE = '.card { top: 0 }'

describe('bem/no-orphan-modifier', () =>
  testRule('bem/no-orphan-modifier', [
    [
      'in class and in :class',
      sfc(`<p v-bem><i class="x «card__a--big»" :class="{ '«card--on»': on }" /></p>`, STYLE),
      { says: ['"card__a"', '"card"'] },
    ],
    [
      'with a value that is not known',
      sfc('<p v-bem><i :class="«`card__a--${size}`»" /></p>', STYLE),
      { says: '"card__a--…"' },
    ],
    [
      'beside its base, from any source',
      sfc(`<p v-bem class="card--a"><i :class="'card__a'" class="card__a--big" /></p>`, STYLE),
    ],
    [
      'where a base may come from outside',
      sfc(
        `<p v-bem><i :class="given" class="card__a--big" /><i v-bind="$attrs" class="card__a--big" /></p>`,
        STYLE,
      ),
    ],
    ['on a child, which has its own base', sfc(`<Card v-bem:a class="card--flat" />`, STYLE)],
    ['a utility', sfc(`<p v-bem class="text--bold [&_.a__b--c]:flex" />`, STYLE)],
    ['in Pug', `<template lang="pug">\n.card\n  i.«card__a--big»\n</template>`],
  ]))

describe('bem/no-foreign-class', () =>
  testRule('bem/no-foreign-class', [
    [
      'once for an element and its modifier',
      sfc(`<p v-bem class="«menu__item» menu__item--on is-on menu" />`, STYLE),
      { says: 'element of "menu"' },
    ],
    ['as an extra class', sfc(`<p «v-bem.menu__item» />`, STYLE)],
    ['a Tailwind variant', sfc(`<p v-bem class="[&__a]:flex" />`, STYLE)],
    [
      'ignoreBlocks',
      sfc(`<p v-bem class="swiper-a__b" />`, STYLE),
      { options: { ignoreBlocks: ['swiper-*'] } },
    ],
    [
      'a second block, whole, in hand-written BEM',
      sfc(
        `<p class="card"><ul class="menu"><li class="menu__item" /></ul><i class="«menu__link»" /></p>`,
        STYLE,
      ),
    ],
    [
      'utilities, where a dash starts an element',
      sfc(`<p v-bem class="mt-2 «Menu-item»" />`, STYLE),
      { config: { bemOptions: { delimiters: { element: '-', modifier: '_' } } } },
    ],
  ]))

describe('bem/no-unstyled-class', () =>
  testRule('bem/no-unstyled-class', [
    [
      'an element, once',
      sfc(`<p v-bem><i «v-bem:z="{ on: true }"» /><i class="«card__y»" /></p>`, STYLE),
      { says: ['"card__z"', '"card__y"'] },
    ],
    [
      'a modifier',
      sfc(`<p «v-bem="{ open, size }"» />`, `.card--size-l { top: 0 }`),
      { says: '"card--open"' },
    ],
    [
      'the base of a styled modifier',
      sfc(`<p v-bem:a="{ on: true }" />`, `.card__a--on { top: 0 }`),
    ],
    [
      'what a loop or a mixin may style',
      sfc(
        `<p v-bem="{ tone: 'red' }"><i v-bem:a /><i v-bem:c /></p>`,
        `@mixin m { &__a { top: 0 } }\n.card { @each $n in $all { &--tone-#{$n} { top: 0 } } @include element(c) { top: 0 } }`,
      ),
    ],
    ['an unknown object or element', sfc(`<p v-bem="mods"><i v-bem:[part] /></p>`, STYLE)],
    ['styles that live elsewhere', sfc(`<p v-bem:a />`, `@use './card';`)],
    ['CSS Modules', `<template><p v-bem:a /></template><style module>.card { top: 0 }</style>`],
    ['ignore', sfc(`<p v-bem:js-hook />`, STYLE), { options: { ignore: '*__js-*' } }],
  ]))
