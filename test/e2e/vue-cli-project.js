// The components that Vue CLI builds and Jest mounts. Each takes another way through their loaders.
import { CARD, CARD_NAMES, OPTIONS } from '../support/app.js'
import { dedent } from '../support/dedent.js'

const COMPONENTS = {
  UserCard: CARD,
  Hooked: dedent(`
    <template><div v-bem="{ tone }"><p :class="b('text')" /></div></template>
    <script setup>
    import { useBem } from 'unplugin-vue-bem/vue'
    defineProps({ tone: { default: 'calm' } })
    const b = useBem()
    </script>
  `),
  Typed: dedent(`
    <template><p v-bem="{ n: n as number }" /></template>
    <script setup lang="ts">
    const n: unknown = Number('1')
    </script>
  `),
  Pug: dedent(`
    <template lang="pug">
    p(v-bem="{ n: $attrs.n ?? 2 }" :id="b('a')")
    </template>
  `),
  Outer: dedent(`
    <template src="./outer.html"></template>
    <script lang="ts">
    import { useBem } from 'unplugin-vue-bem/vue'
    export default { setup: () => ({ n: 3 as number, id: useBem()('a') }) }
    </script>
  `),
}
const names = Object.keys(COMPONENTS)

export const PROJECT = {
  'vue-bem.config.mjs': `export default ${OPTIONS}`,
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'esnext',
      module: 'esnext',
      moduleResolution: 'node',
      allowJs: true,
      skipLibCheck: true,
      sourceMap: true,
      types: [],
    },
    include: ['src/**/*.ts'],
  }),
  ...Object.fromEntries(names.map(name => [`src/${name}.vue`, COMPONENTS[name]])),
  'src/outer.html': '<p v-bem="{ n }" :id="id"></p>',
  'src/App.vue': dedent(`
    <template><main>${names.map(name => `<${name} />`).join('')}</main></template>
    <script setup>
    ${names.map(name => `import ${name} from './${name}.vue'`).join('; ')}
    </script>
  `),
}

export const NAMES = [
  ...CARD_NAMES,
  'ui-hooked ui-hooked--tone-calm',
  'ui-hooked__text',
  'ui-typed ui-typed--n-1',
  'ui-pug ui-pug--n-2',
  'ui-pug__a',
  'ui-outer ui-outer--n-3',
  'ui-outer__a',
]
