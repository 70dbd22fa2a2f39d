<template>
  <section :id="example.file.replace('.vue', '')" v-bem>
    <header v-bem:header>
      <h2 v-bem:name>{{ example.file }}</h2>
      {{ example.lesson }}
    </header>

    <div v-bem:side>
      <div ref="stage" v-bem:stage><component :is="example.component" v-bind="state" /></div>
      <StateSwitch
        v-for="(values, name) in example.states"
        :key="name"
        v-model="state[name]"
        :name="name"
        :values="values"
      />

      <h3 v-bem:label>Live classes</h3>
      <ul v-bem:list="{ live: true }">
        <li v-for="({ tag, classes }, index) in elements" :key="index">
          <span v-bem:tag>{{ tag }}</span> {{ classes }}
        </li>
      </ul>

      <template v-if="example.diagnostics.length">
        <h3 v-bem:label>Warnings</h3>
        <ul v-bem:list>
          <li
            v-for="{ line, column, message, rule } in example.diagnostics"
            :key="`${line}:${column}:${rule}`"
            v-bem:warning
          >
            <b>{{ line }}:{{ column }}</b> {{ message }} <span v-bem:tag>{{ rule }}</span>
          </li>
        </ul>
      </template>
    </div>

    <div v-bem:code>
      <CodeView title="You write" :code="example.source" :diagnostics="example.diagnostics" />
      <CodeView title="Vue compiles" :code="template" />
    </div>
  </section>
</template>

<script setup>
import { computed, reactive, ref, watch } from 'vue'
import CodeView from './CodeView.vue'
import StateSwitch from './StateSwitch.vue'

const props = defineProps({ example: Object })

const state = reactive(
  Object.fromEntries(Object.entries(props.example.states).map(([name, [first]]) => [name, first])),
)
const template = computed(() => /<template>[^]*<\/template>/.exec(props.example.code)[0])

const stage = ref()
const elements = ref([])
watch(
  [stage, state],
  () => {
    elements.value = [...(stage.value?.querySelectorAll('[class]') ?? [])].map(node => ({
      tag: node.localName,
      classes: node.className,
    }))
  },
  { flush: 'post' },
)
</script>

<style lang="scss">
.example-panel {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  overflow: hidden;
  border: 1px solid var(--line);
  border-radius: 14px;
  background: #fff;

  @media (width >= 900px) {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  }

  &__header {
    grid-column: 1 / -1;
    padding: 16px 20px;
    border-bottom: 1px solid var(--line);
    color: var(--muted);
  }
  &__name {
    margin: 0;
    color: var(--ink);
    font-size: 18px;
  }
  &__side {
    padding: 20px;
  }
  &__stage {
    margin-bottom: 20px;
    padding: 24px;
    border-radius: 10px;
    background: var(--paper);
  }
  &__label {
    margin: 24px 0 6px;
    color: var(--muted);
    font-size: 12px;
    letter-spacing: 0.06em;
    text-transform: uppercase;
  }
  &__tag {
    color: var(--muted);
  }
  &__warning {
    padding: 6px 10px;
    border-left: 3px solid var(--warning);
    background: #fff6ea;
  }
  &__code {
    padding-bottom: 16px;
    background: #171c28;
  }

  &__list {
    display: grid;
    gap: 6px;
    margin: 0;
    padding: 0;
    font: var(--mono);
    list-style: none;
    overflow-wrap: anywhere;

    &--live {
      color: var(--accent);
    }
  }
}
</style>
