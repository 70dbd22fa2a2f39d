import { vuePlugin } from 'unplugin-vue-bem/vue'
// @ts-expect-error This file only ever meets Vue 2, which has a default export.
import Vue from 'vue'

// Installed once here, and not in the function below, which Nuxt calls for each request.
Vue.use(vuePlugin())

export default function install(): void {}
