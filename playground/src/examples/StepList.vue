<template>
  <ol v-bem>
    <li
      v-for="(name, index) in ['Write', 'Check', 'Ship']"
      :key="name"
      v-bem:step="{ done: index < step, current: index === step }"
    >
      {{ name }}
    </li>
  </ol>
</template>

<script setup>
defineProps({ step: Number })
</script>

<style>
.step-list {
  display: flex;
  gap: 8px;
  padding: 0;
}

.step-list__step {
  flex: 1;
  padding-top: 6px;
  border-top: 4px solid var(--line);
  list-style: none;
}

.step-list__step--done {
  border-color: var(--accent);
}
.step-list__step--current {
  font-weight: 700;
}
</style>
