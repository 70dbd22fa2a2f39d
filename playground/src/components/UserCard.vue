<template>
  <div v-bem="{ open }" @click="open = !open">
    <h2 v-bem:title="{ size }">Ada Lovelace</h2>
    <p v-bem:text>Wrote the first published program.</p>
  </div>
</template>

<script setup>
import { ref } from 'vue'

const open = ref(true)
const size = 'large'
</script>

<style lang="scss">
.user-card {
  &--open { outline: 1px solid; }
  &__titel { color: teal; }
}
</style>
