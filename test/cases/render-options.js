// The plugin's options, among them `compat`, which keeps the class names of another package.
// render.js describes a case.
import { card } from '../support/card.js'
import { dedent } from '../support/dedent.js'
import { sfc } from '../support/sfc.js'

export default [
  {
    description: 'delimiters and a namespace',
    ours: true,
    options: {
      bemOptions: {
        namespace: 'ui-',
        delimiters: { element: '-', modifier: '_', modifierValue: '_' },
      },
    },
    source: card({
      template: `<p v-bem:x="{ tone }" :id="b('y', { on: true })" />`,
      script: `
        import { useBem } from 'unplugin-vue-bem/vue'
        const b = useBem(), tone = 'red'
      `,
    }),
    html: `<p class="ui-card-x ui-card-x_tone_red" id="ui-card-y ui-card-y_on"></p>`,
  },
  {
    description: 'another directive name',
    options: { directiveName: 'v-css' },
    source: card({ template: `<p v-css:x />` }),
    html: `<p class="card__x"></p>`,
  },
  {
    description: 'another method name',
    mixin: true,
    options: { methodName: 'bem' },
    source: dedent(`
      <template>
        <p v-bem:x="{ on: true }" :id="bem('y')" />
      </template>
      <script>
      export default { name: 'card' }
      </script>
    `),
    html: `<p class="card__x card__x--on" id="card__y"></p>`,
  },
  {
    description: 'this.b() from the mixin, in data() and in a computed',
    mixin: true,
    source: dedent(`
      <template>
        <p :id="id" :class="names" />
      </template>
      <script>
      export default {
        name: 'card',
        data() {
          return { id: this.b('y') }
        },
        computed: {
          names() {
            return this.b('x', { on: true }, 'a')
          },
        },
      }
      </script>
    `),
    html: `<p id="card__y" class="card__x card__x--on a"></p>`,
  },
  {
    description: 'v-bem-transformer: block and element keep their case',
    mixin: true,
    options: { compat: 'v-bem-transformer' },
    source: dedent(`
      <template>
        <p v-bem:mainTitle="{ isOpen: true }" />
      </template>
      <script>
      export default { name: 'UserCard' }
      </script>
    `),
    html: `<p class="UserCard__mainTitle UserCard__mainTitle--is-open"></p>`,
  },
  {
    description: 'v-bem-transformer: options given to vuePlugin apply',
    mixin: { bemOptions: { delimiters: { modifier: '_' } } },
    options: { compat: 'v-bem-transformer' },
    source: card({
      template: `<p v-bem="{ h1Title: true }" :id="own({ on: true })" />`,
      script: `
        import { useBem } from 'unplugin-vue-bem/vue'
        const own = useBem()
      `,
    }),
    html: `<p class="card card_h1title" id="card card_on"></p>`,
  },
  {
    description: 'vue-simple-bem: directive modifiers are BEM modifiers',
    ours: true,
    options: { compat: 'vue-simple-bem' },
    source: dedent(`
      <template>
        <p v-bem.floatLeft>
          <i v-bem:sampleText.italics="{ bold: 'yes', thin: 0 }" />
        </p>
      </template>
      <script>
      export default { name: 'UserCard' }
      </script>
    `),
    html: `
      <p class="user-card user-card--float-left">
        <i class="
          user-card__sample-text
          user-card__sample-text--italics
          user-card__sample-text--bold
        "></i>
      </p>
    `,
  },
  {
    description: 'vue-simple-bem: the object wins over a directive modifier',
    ours: true,
    options: { compat: 'vue-simple-bem' },
    source: dedent(`
      <template>
        <p v-bem.bold.wide="{ bold: false }" />
      </template>
      <script>
      export default { name: 'UserCard' }
      </script>
    `),
    html: `<p class="user-card user-card--wide"></p>`,
  },
  {
    description: 'vue-simple-bem: self sets modifiers of the child block',
    ours: true,
    options: { compat: 'vue-simple-bem' },
    source: dedent(`
      <template>
        <p v-bem>
          <the-icon v-bem:self.bold="{ on: true }" />
        </p>
      </template>
      <script>
      import TheIcon from './TheIcon.vue'
      export default { name: 'UserCard', components: { TheIcon } }
      </script>
    `),
    files: {
      'TheIcon.vue': dedent(`
        <template>
          <i v-bem />
        </template>
        <script>
        export default { name: 'TheIcon' }
        </script>
      `),
    },
    html: `<p class="user-card"><i class="the-icon the-icon--bold the-icon--on"></i></p>`,
  },
  {
    description: 'vue-simple-bem: self on an imported, unnamed child',
    options: { compat: 'vue-simple-bem' },
    source: card({
      template: `
        <p>
          <Alias v-bem:self="{ on: 'yes' }" />
          <component :is="Alias" v-bem:self.bold />
        </p>
      `,
      script: `import Alias from './TheIcon.vue'`,
    }),
    files: { 'TheIcon.vue': sfc({ template: `<i v-bem />` }) },
    html: `<p><i class="the-icon the-icon--on"></i><i class="the-icon the-icon--bold"></i></p>`,
  },
]
