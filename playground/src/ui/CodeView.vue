<template>
  <figure v-bem>
    <figcaption v-bem:title>{{ title }}</figcaption>
    <div
      v-for="{ number, pieces, faulty } in lines"
      :key="number"
      v-bem:line="{ faulty }"
      :data-number="number"
    >
      <code v-bem:text
        ><span
          v-for="(piece, index) in pieces"
          :key="index"
          v-bem:piece="{ marked: index % 2 === 1 }"
          >{{ piece }}</span
        ></code
      >
    </div>
  </figure>
</template>

<script setup>
import { computed } from 'vue'

const props = defineProps({
  title: String,
  code: String,
  diagnostics: { type: Array, default: () => [] },
})

const lines = computed(() =>
  props.code
    .trimEnd()
    .split('\n')
    .map((text, index) => ({
      number: index + 1,
      // Every second piece is a directive or a class attribute.
      pieces: text.split(/(v-bem[\w:-]*(?:="[^"]*")?|:?class="[^"]*")/),
      faulty: props.diagnostics.some(({ line }) => line === index + 1),
    })),
)
</script>

<style lang="scss">
.code-view {
  margin: 0;
  color: #c9d1e3;
  font: var(--mono);

  &__title {
    padding: 16px 16px 6px;
    color: #98a2b8;
    font:
      700 12px system-ui,
      sans-serif;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  &__text {
    min-width: 0;
    font: inherit;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  &__piece--marked {
    color: #6fe3b8;
  }

  &__line {
    display: flex;
    padding-right: 12px;

    &::before {
      flex: 0 0 44px;
      padding-right: 12px;
      color: #6d7891;
      text-align: right;
      content: attr(data-number);
    }
    &--faulty {
      background: #4d3312;
    }
  }
}
</style>
