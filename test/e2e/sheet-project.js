// A Vite project with one mistake, in an imported sheet that only Sass can resolve.
import { dedent } from '../support/dedent.js'
import { KIT } from '../support/kit.js'

export const SHEET_PROJECT = {
  'vite.config.js': dedent(`
    import vue from '@vitejs/plugin-vue'
    import bem from 'unplugin-vue-bem/vite'

    export default { plugins: [vue(), bem()], build: { ssr: 'entry.js' }, cacheDir: '.vite' }
  `),
  'entry.js': dedent(`
    import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import UserCard from './src/UserCard.vue'

    console.log(await renderToString(createSSRApp(UserCard, { open: true })))
  `),
  'src/UserCard.vue': dedent(`
    <template><p v-bem="{ open }"><b v-bem:title /></p></template>
    <script setup>
    defineProps({ open: Boolean })
    </script>
    <style lang="scss">
    @use './styles/user-card';
    </style>
  `),
  'src/styles/_kit.scss': KIT,
  'src/styles/_user-card.scss': dedent(`
    @use 'kit' as *;
    @include b(user-card) {
      @include e(titel) { top: 0 }
      &--open { top: 0 }
    }
  `),
}

export const SHEET_WARNING =
  'src/styles/_user-card.scss:3:3  ".user-card__titel" matches nothing in the template. ' +
  'Did you mean ".user-card__title"? It is at line 1 of UserCard.vue, and has no style.  ' +
  '(bem/no-unused-selector)'

export const SHEET_HTML =
  '<p class="user-card user-card--open"><b class="user-card__title"></b></p>'
