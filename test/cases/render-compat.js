// The uses that v-bem-transformer and vue-simple-bem document. render.js describes a case.
import { card } from '../support/card.js'
import { dedent } from '../support/dedent.js'

const TRANSFORMER_CASES = [
  {
    description: 'nested elements',
    source: card({
      template: `
        <div v-bem>
          <div v-bem:head>
            <h2 v-bem:title="{ size: 'large', wide: true }" />
          </div>
        </div>
      `,
    }),
    html: `
      <div class="card">
        <div class="card__head">
          <h2 class="card__title card__title--size-large card__title--wide"></h2>
        </div>
      </div>
    `,
  },
  {
    description: 'static and dynamic extra classes',
    source: card({
      template: `
        <p v-bem.one.one-more>
          <i v-bem.[extra] />
          <b v-bem:a class="c" :class="extra" />
        </p>
      `,
      script: `
        import { ref } from 'vue'
        const extra = ref('is-on')
      `,
    }),
    html: `
      <p class="card one one-more">
        <i class="card is-on"></i>
        <b class="c card__a is-on"></b>
      </p>
    `,
  },
  {
    description: "a composable of one's own from the factory",
    source: card({
      template: `<p :class="$b('a', { isOn: true })" />`,
      script: `
        import { useBem } from './use-bem.js'
        const $b = useBem()
      `,
    }),
    files: {
      'use-bem.js': dedent(`
        import { useBemFactory } from 'unplugin-vue-bem/use-bem-factory'
        export const useBem = useBemFactory({ bemOptions: { delimiters: { modifier: '_' } } })
      `),
    },
    html: `<p class="card__a card__a_is-on"></p>`,
  },
  {
    description: 'a render function',
    source: dedent(`
      <script>
      import { h } from 'vue'
      export default {
        name: 'card',
        render() {
          return h('p', { class: this.b() }, [h('i', { class: this.b('a') })])
        },
      }
      </script>
    `),
    html: `<p class="card"><i class="card__a"></i></p>`,
  },
]

const SIMPLE_BEM_CASES = [
  {
    description: 'a block and an element',
    source: dedent(`
      <template>
        <p v-bem>
          <i v-bem:someText />
        </p>
      </template>
      <script>
      export default { name: 'MyCard' }
      </script>
    `),
    html: `<p class="my-card"><i class="my-card__some-text"></i></p>`,
  },
  {
    description: 'modifiers from props',
    source: dedent(`
      <template>
        <p v-bem="{ bold, leanText: lean }">
          <i v-bem:a="{ bold, center }" />
        </p>
      </template>
      <script>
      export default {
        name: 'MyCard',
        props: { bold: { default: true }, lean: { default: 'very' }, center: Boolean },
      }
      </script>
    `),
    html: `
      <p class="my-card my-card--bold my-card--lean-text">
        <i class="my-card__a my-card__a--bold"></i>
      </p>
    `,
  },
  {
    description: 'fixed and bound modifiers together',
    source: dedent(`
      <template>
        <p v-bem.boldText.lean="{ under: false }">
          <i v-bem:a.under="mods" />
        </p>
      </template>
      <script>
      export default { name: 'MyCard', data: () => ({ mods: { size: 'l', n: 0 } }) }
      </script>
    `),
    html: `
      <p class="my-card my-card--bold-text my-card--lean">
        <i class="my-card__a my-card__a--size my-card__a--under"></i>
      </p>
    `,
  },
  {
    description: "self, by the child's name or else its tag",
    source: dedent(`
      <template>
        <p>
          <some-child v-bem:self.bold="{ under: true, struck: false }" />
          <BareItem v-bem:self.bold />
        </p>
      </template>
      <script>
      import SomeChild from './Child.vue'
      import BareItem from './Bare.js'
      export default { name: 'MyCard', components: { SomeChild, BareItem } }
      </script>
    `),
    files: {
      'Child.vue': dedent(`
        <template>
          <i v-bem />
        </template>
        <script>
        export default { name: 'ChildItem' }
        </script>
      `),
      'Bare.js': dedent(`
        import { h } from 'vue'
        export default { render: () => h('u') }
      `),
    },
    html: `
      <p>
        <i class="child-item child-item--bold child-item--under"></i>
        <u class="bare-item--bold"></u>
      </p>
    `,
  },
  {
    description: 'another name for the directive',
    options: { directiveName: 'v-css' },
    source: dedent(`
      <template>
        <p v-css.on />
      </template>
      <script>
      export default { name: 'MyCard' }
      </script>
    `),
    html: `<p class="my-card my-card--on"></p>`,
  },
]

const withCompat = (compat, item) => ({
  ...item,
  description: `${compat}: ${item.description}`,
  options: { compat, ...item.options },
})

export default [
  ...TRANSFORMER_CASES.map(item => withCompat('v-bem-transformer', { ...item, mixin: true })),
  ...SIMPLE_BEM_CASES.map(item => withCompat('vue-simple-bem', item)),
]
