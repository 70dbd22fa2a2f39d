<!-- The mistakes in this component are deliberate. -->
<template>
  <p v-bem="{ sale }">
    <b v-bem:amount>$24</b>
    <span class="price-tag__unit--small"> a month</span>
  </p>
</template>

<script setup>
defineProps({ sale: Boolean })
</script>

<style lang="scss">
.price-tag {
  margin-top: 16px;

  &--sale {
    color: var(--warning);
  }
  &__amuont {
    font-size: 32px;
  }

  span {
    font-style: italic;
  }
}
</style>
