<template>
  <span v-bem="{ tone }">
    <i :class="dot" />
    {{ tone }}
  </span>
</template>

<script setup>
import { useBem } from 'unplugin-vue-bem/vue'
import { computed } from 'vue'

defineOptions({ block: 'badge' })
const props = defineProps({ tone: String, hollow: Boolean })

const b = useBem()
const dot = computed(() => b('dot', { hollow: props.hollow }))
</script>

<style>
.badge {
  padding: 6px 14px;
  border: 1px solid;
  border-radius: 99px;
}
.badge--tone-all-good {
  color: var(--accent);
}
.badge--tone-needs-care {
  color: var(--warning);
}

.badge__dot {
  display: inline-block;
  width: 12px;
  height: 12px;
}
.badge__dot--hollow {
  border: 2px solid;
}
.badge__dot:not(.badge__dot--hollow) {
  background: currentcolor;
}
</style>
