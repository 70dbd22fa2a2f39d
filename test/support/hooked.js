import { dedent } from './dedent.js'

/** A component with a directive and `useBem()`, which get the options by different ways. */
export const HOOKED = dedent(`
  <template>
    <div v-bem="{ tone }"><p :class="b('text')" /></div>
  </template>
  <script setup>
  import { useBem } from 'unplugin-vue-bem/vue'
  const b = useBem()
  const tone = 'calm'
  </script>
`)

export const hookedClasses = block => [`${block} ${block}--tone-calm`, `${block}__text`]

const CLASS_ATTRIBUTE = / class="([^"]*)"/g

export const classesIn = html => [...html.matchAll(CLASS_ATTRIBUTE)].map(([, classes]) => classes)
