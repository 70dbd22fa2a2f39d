<template>
  <div v-bem role="group" :aria-label="name">
    <span v-bem:name>{{ name }}</span>
    <button
      v-for="value in values"
      :key="value"
      v-bem:option="{ chosen: value === chosen }"
      type="button"
      :aria-pressed="value === chosen"
      @click="chosen = value"
    >
      {{ value }}
    </button>
  </div>
</template>

<script setup>
defineProps({ name: String, values: Array })
const chosen = defineModel()
</script>

<style lang="scss">
.state-switch {
  display: flex;
  gap: 6px;
  align-items: center;
  padding: 3px 0;
  font: var(--mono);

  &__name {
    min-width: 4.5em;
  }

  &__option {
    padding: 4px 12px;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: none;
    font: inherit;
    cursor: pointer;

    &--chosen {
      border-color: var(--accent);
      background: var(--accent);
      color: #fff;
    }
  }
}
</style>
