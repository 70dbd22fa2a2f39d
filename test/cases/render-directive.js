// The directive's argument, modifiers and value. render.js describes a case.
import { card } from '../support/card.js'

export default [
  {
    description: 'block, element and modifiers',
    source: card({
      template: `
        <div v-bem>
          <h2 v-bem:title="{ size: 'large', wide: true, flat: false }">x</h2>
        </div>
      `,
    }),
    html: `
      <div class="card">
        <h2 class="card__title card__title--size-large card__title--wide">x</h2>
      </div>
    `,
  },
  {
    description: 'modifiers from state',
    source: card({
      template: `<p v-bem="{ isOpen, tone, level, gone, unset }" />`,
      script: `const isOpen = true, tone = 'darkRed', level = 0, gone = null, unset = undefined`,
    }),
    html: `<p class="card card--is-open card--tone-dark-red card--level-0"></p>`,
  },
  {
    description: 'an empty value adds no modifier',
    source: card({ template: `<p v-bem="{ tone }" />`, script: `const tone = ''` }),
    html: `<p class="card"></p>`,
  },
  {
    description: 'a whole object, a spread and a computed key',
    source: card({
      template: `
        <p v-bem="mods">
          <i v-bem:a="{ ...mods, big: false, [key]: true }" />
        </p>
      `,
      script: `const mods = { big: true, tone: 'red' }, key = 'on'`,
    }),
    html: `
      <p class="card card--big card--tone-red">
        <i class="card__a card__a--tone-red card__a--on"></i>
      </p>
    `,
  },
  {
    description: 'an array of modifier objects and extra classes',
    source: card({
      template: `<p v-bem:a="[{ big: true }, extra, null]" />`,
      script: `const extra = 'js-hook'`,
    }),
    html: `<p class="card__a card__a--big js-hook"></p>`,
  },
  {
    description: 'extra classes as directive modifiers',
    source: card({
      template: `
        <p v-bem.one.two-more>
          <i v-bem:a.[extra]="{ on: true }" />
        </p>
      `,
      script: `const extra = 'is-active'`,
    }),
    html: `<p class="card one two-more"><i class="card__a card__a--on is-active"></i></p>`,
  },
  {
    description: 'a dynamic extra class read from a member',
    source: card({ template: `<p v-bem.[item.kind].a />`, script: `const item = { kind: 'row' }` }),
    html: `<p class="card row a"></p>`,
  },
  {
    description: 'a string value is an extra class',
    source: card({
      template: `
        <p v-bem="extra">
          <i v-bem="'c'" />
        </p>
      `,
      script: `const extra = 'a'`,
    }),
    html: `<p class="card a"><i class="card c"></i></p>`,
  },
  {
    description: 'a dynamic element',
    source: card({ template: `<p v-bem:[part]="{ on: true }" />`, script: `const part = 'body'` }),
    html: `<p class="card__body card__body--on"></p>`,
  },
  {
    description: 'a dynamic element read from a member',
    source: card({ template: `<p v-bem:[item.kind] />`, script: `const item = { kind: 'row' }` }),
    html: `<p class="card__row"></p>`,
  },
  {
    description: 'a value stays one class whatever it holds',
    options: { bemOptions: { hyphenate: false } },
    source: card({ template: `<p v-bem="{ tone }" />`, script: `const tone = 'deep  red'` }),
    html: `<p class="card card--tone-deep-red"></p>`,
  },
  {
    description: 'each value is evaluated once',
    source: card({
      template: `<p v-bem="{ a: next(), c: next() }" />`,
      script: `
        let n = 0
        const next = () => ++n
      `,
    }),
    html: `<p class="card card--a-1 card--c-2"></p>`,
  },
  {
    description: 'a loop variable called b',
    ownB: true,
    source: card({
      template: `
        <ul>
          <li v-for="b in [1, 2]" v-bem:item="{ last: b === 2 }" />
        </ul>
      `,
    }),
    html: `<ul><li class="card__item"></li><li class="card__item card__item--last"></li></ul>`,
  },
  {
    description: 'a script variable called b',
    ownB: true,
    source: card({ template: `<p v-bem="{ n: b }" />`, script: `const b = 2` }),
    html: `<p class="card card--n-2"></p>`,
  },
  {
    description: 'a prop called b, with the mixin installed',
    ownB: true,
    mixin: true,
    props: { b: 7 },
    source: card({ template: `<p v-bem="{ b }" />`, script: `defineProps(['b'])` }),
    html: `<p class="card card--b-7"></p>`,
  },
]
