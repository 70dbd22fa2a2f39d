<template>
  <main v-bem>
    <h1 v-bem:title>unplugin-vue-bem</h1>
    <p v-bem:lead>
      Write <code>v-bem</code>, get BEM classes at build time, and hear of styles that match
      nothing. Switch a state below, or edit a file in <code>playground/src/examples</code>.
    </p>
    <ExamplePanel
      v-for="example in examples"
      :key="example.file"
      v-bem:example
      :example="example"
    />
  </main>
</template>

<script setup>
import examples from '../examples.js'
import ExamplePanel from './ExamplePanel.vue'
</script>

<style lang="scss">
.playground-page {
  padding: 40px max(16px, 50% - 700px);

  &__title {
    margin: 0;
    font-size: clamp(26px, 6vw, 40px);
  }
  &__lead {
    max-width: 44em;
    margin: 8px 0 0;
    color: var(--muted);
  }
  &__example {
    margin-top: 32px;
  }
}
</style>
