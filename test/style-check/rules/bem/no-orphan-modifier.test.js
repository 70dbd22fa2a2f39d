import { testRule } from '../../../support/rule.js'
import { sfc } from '../../../support/sfc.js'

const PAIRED = `<p class="card__text card__text--big" />`
const STYLE = `.card__text { color: teal; &--big { top: 0 } }`

const card = (content, style = STYLE) =>
  sfc({ template: `<div class="card">${content}</div>`, style })

testRule('bem/no-orphan-modifier', {
  accept: [
    {
      description: 'allows a hand-written modifier that names a styled part of its base',
      source: sfc({
        template: `<p class="card"><i class="card--spacer" /></p>`,
        style: `.card { top: 0; &--spacer { flex: 1 } }`,
      }),
    },
    {
      description:
        'allows a part with no style, beside a styled part that is named in the same way',
      source: sfc({
        template: `<p class="card"><i class="card--spacer" /><b class="card--info" /></p>`,
        style: `.card { position: fixed; &--spacer { flex: 1 } }`,
      }),
    },
    {
      description: 'allows a modifier of such a part',
      source: sfc({
        template: `<p class="card"><b class="card--action card--action--ghost" /></p>`,
        style: `.card { display: grid } .card--action { top: 0 }`,
      }),
    },
    {
      description: 'allows a styled, hand-written modifier whose base would add no style',
      source: sfc({
        template: `<p class="card"><b class="card__text--bold" /></p>`,
        style: `.card__text--bold { top: 0 }`,
      }),
    },
    {
      description: 'allows a hand-written modifier that names a part, also beside directives',
      source: sfc({
        template: `<p v-bem><i class="card--spacer" /></p>`,
        style: `.card { top: 0 } .card--spacer { top: 1px }`,
      }),
    },
    {
      description: 'allows a modifier that is a part of its own, beside its base',
      source: card(`<p class="card__text" /><i class="card__text--big" />`),
    },
    {
      description: 'allows a modifier that sets every property of its base again',
      source: card(
        `${PAIRED}<p class="card__text--big" />`,
        `.card__text { float: left; margin-top: 0; &--big { float: right; margin: 1px } }`,
      ),
    },
    {
      description: 'allows a modifier that takes properties from elsewhere',
      source: card(
        `${PAIRED}<p class="card__text--big" />`,
        `.card__text { color: teal; &--big { @extend .card__text; top: 0 } }`,
      ),
    },
    {
      description: 'allows a hook with no style',
      source: card(`${PAIRED}<p class="card__text--big" />`, `.card__text { color: teal }`),
    },
    {
      description: 'allows a modifier that a tag with another class borrows',
      source: card(`${PAIRED}<p class="card__title card__text--big" />`),
    },
    {
      description: 'allows a modifier inside its base',
      source: card(`${PAIRED}<p class="card__text"><b class="card__text--big" /></p>`),
    },
  ],

  reject: [
    {
      description: 'reports a modifier that has its base on another tag, and misses its style',
      source: card(`${PAIRED}<p class="«card__text--big»" />`),
      says: '"card__text--big" is a modifier of "card__text"',
    },
    {
      description: 'reports a modifier whose selector needs the base',
      source: card(`<p class="«card__text--big»" />`, `.card__text.card__text--big { top: 0 }`),
    },
  ],
})

testRule('bem/no-orphan-modifier', {
  options: { always: true },
  accept: [
    {
      description: 'allows a modifier whose base comes from v-bem or :class',
      source: sfc({
        template: `
          <p v-bem class="card--a">
            <i :class="'card__a'" class="card__a--big" />
          </p>
        `,
        style: `.card { top: 0 }`,
      }),
    },
    {
      description: 'allows a modifier whose base may come from outside the file',
      source: sfc({
        template: `
          <p v-bem>
            <i :class="given" class="card__a--big" />
            <i v-bind="$attrs" class="card__a--big" />
          </p>
        `,
        style: `.card { top: 0 }`,
      }),
    },
    {
      description: 'allows a modifier on a child component, which brings its own base',
      source: sfc({
        template: `<Card v-bem:a class="card--flat" />`,
        style: `.card { top: 0 }`,
      }),
    },
    {
      description: 'does not take utility classes for modifiers',
      source: sfc({
        template: `<p v-bem class="text--bold [&_.a__b--c]:flex" />`,
        style: `.card { top: 0 }`,
      }),
    },
  ],

  reject: [
    {
      description: 'reports a hand-written modifier that misses the style of its base',
      source: sfc({
        template: `<p class="card"><b class="«card__text--bold»" /></p>`,
        style: `.card__text { top: 0; &--bold { top: 1px } }`,
      }),
    },
    {
      description: 'reports a modifier without its base, in class and in :class',
      source: sfc({
        template: `
          <p v-bem>
            <i class="x «card__a--big»" :class="{ '«card--on»': on }" />
          </p>
        `,
        style: `.card { top: 0 }`,
      }),
      says: ['"card__a"', '"card"'],
    },
    {
      description: 'reports a modifier whose value is not known',
      source: sfc({
        template: `
          <p v-bem>
            <i :class="«\`card__a--\${size}\`»" />
          </p>
        `,
        style: `.card { top: 0 }`,
      }),
      says: '"card__a--…"',
    },
    {
      description: 'reports a missing base once for a modifier and its own modifier',
      source: sfc({
        template: `<p class="card"><i class="«card__a--size» card__a--size--big" /></p>`,
        style: `.card { top: 0 }`,
      }),
    },
    {
      description: 'reports a modifier in Pug',
      source: `
        <template lang="pug">
        .card
          i.«card__a--big»
        </template>
      `,
    },
    {
      description: 'reports a modifier that is the only class of its tag',
      source: sfc({
        template: `
          <p v-bem>
            <i class="«card__a--big»" />
          </p>
        `,
        style: `.card { top: 0 }`,
      }),
    },
  ],
})
