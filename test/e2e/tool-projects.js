// The projects on which bundlers.test.js runs vue-tsc and Vitest.
import { CARD, OPTIONS } from '../support/app.js'
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'

const [REFERENCE, TSCONFIG] = snippetsUnder('Types')

const appConfig = compilerOptions =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: 'preserve',
      target: 'esnext',
      ...compilerOptions,
    },
    vueCompilerOptions: { strictTemplates: true },
  })

/** The manual's two ways to add the types. */
export const TYPES_SET_UPS = [
  ['a reference in env.d.ts', { 'env.d.ts': REFERENCE, 'tsconfig.app.json': appConfig() }],
  ['`types`', { 'tsconfig.app.json': appConfig(JSON.parse(TSCONFIG).compilerOptions) }],
]

/** vue-i18n 9 augments `vue`, and the project `@vue/runtime-core`. Only `$none` does not exist. */
export const augmentedProject = order => ({
  'tsconfig.json': JSON.stringify({
    ...JSON.parse(appConfig({ skipLibCheck: false })),
    files: [...order.map(name => `${name}.d.ts`), 'Card.vue'],
  }),
  'ours.d.ts': REFERENCE,
  'i18n.d.ts': `import 'vue-i18n'`,
  'core.d.ts': dedent(`
    export {}
    declare module '@vue/runtime-core' {
      interface ComponentCustomProperties { $own: string }
    }
  `),
  'Card.vue': `<template><p v-bem :id="b('a')">{{ $t('a') }} {{ $own }} {{ $none }}</p></template>`,
})

/**
 * Each line of Bad.vue and bad.ts that uses the plugin has one type error. As in create-vue,
 * tsconfig.json only refers to the app's own.
 */
export const TYPED_PROJECT = {
  'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
  'Good.vue': dedent(`
    <template>
      <p v-bem>
        <i v-bem:a.c="{ on: true, size, n: null }" :id="b('x', [{ on: 1 }, 'y'])" />
        <i v-bem:[size]="[{ a: 1 }, size]" :class="own()" />
        <i v-bem:a v-bem-block:menu="{ size }" />
        <template v-if="size" v-bem-block:menu><i v-bem:a /></template>
      </p>
    </template>
    <script setup lang="ts">
    import { useBem } from 'unplugin-vue-bem/vue'
    const size = String(1), own = useBem()
    </script>
  `),
  'Bad.vue': dedent(`
    <template>
      <p v-bem="42" />
      <p v-bem="{ a: {} }" />
      <p :class="b(1)" />
      <p v-bem-block:menu="42" />
    </template>
    <script setup lang="ts"></script>
  `),
  'good.ts': dedent(`
    import { defineConfig, defineRule } from 'unplugin-vue-bem'

    const rule = defineRule({
      name: 'team/x',
      description: '',
      messages: { no: (name: string) => name },
      check({ declarations, messages, report }) {
        for (const { range, property } of declarations) report(range, messages.no(property))
      },
    })

    export default defineConfig({
      check: {
        customRules: [rule],
        rules: {
          'team/x': 'warn',
          'no-autofix/bem/block-variable': ['error', { name: 'self' }],
          'bem/no-side-effects': [
            'warn',
            { ignore: [/a/], messages: { rejected: selector => selector.trim() } },
          ],
        },
      },
    })
  `),
  'bad.ts': dedent(`
    import { defineConfig } from 'unplugin-vue-bem'
    defineConfig({ check: { rules: { 'bem/block-variable': ['warn', { interpolation: 'often' }] } } })
    defineConfig({ check: { rules: { 'bem/block-nam': 'warn' } } })
  `),
}

export const VITEST_PROJECT = {
  'vitest.config.mjs': dedent(`
    import vue from '@vitejs/plugin-vue'
    import jsx from '@vitejs/plugin-vue-jsx'
    import bem from 'unplugin-vue-bem/vite'

    export default {
      plugins: [vue(), jsx(), bem(${OPTIONS})],
      test: { environment: 'happy-dom' },
    }
  `),
  'UserCard.vue': CARD.replace(`this.b('data')`, `this.own('data')`),
  'Jsx.vue': dedent(`
    <script lang="tsx">
    import { useBem } from 'unplugin-vue-bem/vue'
    export default {
      setup() {
        const b = useBem()
        return () => <p class={b('a', { on: true })} />
      },
    }
    </script>
  `),
  'Render.vue': dedent(`
    <script>
    import { h } from 'vue'
    export default {
      render() {
        return h('p', { class: this.b('a') })
      },
    }
    </script>
  `),
  'card.test.js': dedent(`
    import { mount } from '@vue/test-utils'
    import { vuePlugin } from 'unplugin-vue-bem/vue'
    import { expect, it } from 'vitest'
    import Card from './UserCard.vue'
    import Jsx from './Jsx.vue'
    import Render from './Render.vue'

    it('card', async () => {
      const card = mount(Card)
      expect(card.classes()).toEqual(['ui-user-card', 'ui-user-card--open'])
      expect(card.attributes('id')).toEqual('ui-user-card__data')
      await card.get('i').trigger('click')
      expect(card.classes()).toEqual(['ui-user-card'])
    })
    it('jsx', () => expect(mount(Jsx).classes()).toEqual(['ui-jsx__a', 'ui-jsx__a--on']))
    it('h', () => {
      const wrapper = mount(Render, { global: { plugins: [vuePlugin()] } })
      expect(wrapper.classes()).toEqual(['ui-render__a'])
    })
    it('no mixin', () => expect(() => mount(Render)).toThrow())
  `),
}
