<template>
  <article v-bem="{ open }">
    <h3 v-bem:title="{ size }">Night shift</h3>
    <p v-bem:text>Keeps the build green while you sleep.</p>
  </article>
</template>

<script setup>
defineProps({ open: Boolean, size: String })
</script>

<style lang="scss">
.user-card {
  padding: 16px 20px;
  border: 2px solid var(--line);
  border-radius: 12px;

  &--open {
    border-color: var(--accent);
  }

  &__title {
    margin: 0;
    &--size-large {
      font-size: 26px;
    }
  }

  &__text {
    display: none;
    margin: 4px 0 0;
  }

  &--open &__text {
    display: block;
  }
}
</style>
