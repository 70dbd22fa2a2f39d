// Generated components set their state in many ways. Real Vue renders them before and after the
// migration, which may only leave `!!` out where the state is always a boolean.
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { migrated } from '../support/migrate.js'
import { normalize } from '../support/project.js'
import { entryFor, runInVite } from '../support/render.js'

const seed = Number(process.env.FUZZ_SEED ?? 21)
const numRuns = Number(process.env.FUZZ_RUNS ?? 150)

const IMPORTS = `import { computed, reactive, ref, watch } from 'vue'
import * as Vue from 'vue'
import { kit, makeRef, saved, setAll, setRef } from '../kit.js'`

const KIT = `
  import { ref } from 'vue'
  export const saved = { on: 'saved' }
  export const kit = { some: () => 2, includes: () => 'yes', on: () => 3 }
  export const makeRef = () => ref(4)
  export const setAll = target => Object.assign(target, saved)
  export const setRef = target => (target.value = 5)
`

/** Statements that set `ON`. The first few keep it a boolean. */
const WRITES = [
  '',
  'ON = true',
  'ON = !ON',
  'ON ||= 2 > 1',
  'ON = [1].includes(1)',
  'ON = 1',
  'ON |= 2 > 1',
  'ON ^= true',
  'ON **= false',
  'ON++',
  "ON ||= 'yes'",
  '[ON] = [6]',
  '({ on: ON } = saved)',
  'for (ON of [7]);',
  'for (ON in saved);',
  'ON = kit.some()',
  "ON = kit.includes('a')",
  '(flag => (ON = flag))(8)',
]
const write = fc.oneof(fc.constantFrom(...WRITES.slice(0, 5)), fc.constantFrom(...WRITES))

const WRITES_TO_REF = [
  'const alias = on; alias.value = 9',
  'for (const item of [on]) item.value = 10',
  '[on].forEach(item => (item.value = 11))',
  'reactive({ other: on }).other = 12',
  'setRef(on)',
  'watch(on, () => {})',
]
const WRITES_TO_INSTANCE = [
  'const vm = this; vm.on = 13',
  'setAll(this)',
  'setAll(this.$data)',
  "this['o' + 'n'] = 14",
  'setAll(Vue.getCurrentInstance().proxy)',
]

const ofRef = fc.oneof(
  { weight: 3, arbitrary: write.map(code => code.replaceAll('ON', 'on.value')) },
  fc.constantFrom(...WRITES_TO_REF),
)
const ofInstance = fc.oneof(
  { weight: 3, arbitrary: write.map(code => code.replaceAll('ON', 'this.on')) },
  fc.constantFrom(...WRITES_TO_INSTANCE),
)

const inSetup = code => `<script setup>\n${IMPORTS}\n${code}\n</script>`
const inOptions = code => `<script>\n${IMPORTS}\nexport default { ${code} }\n</script>`

/** Each has an `on` that is not always a boolean, or a function by a name of JavaScript's own. */
const TRAPS = [
  inOptions('data() { return { on: false, ...saved } }'),
  inOptions('computed: { on() { return true }, ...{ on: kit.on } }'),
  inOptions('props: { on: Boolean, ...{ on: { default: 15 } } }'),
  inOptions('props: { on: { type: Boolean, ...{ type: Number, default: 16 } } }'),
  inOptions('setup() { const on = ref(true); return { on, ...saved } }'),
  inOptions('setup: () => saved, data: () => ({ on: true })'),
  inOptions('setup: () => saved, props: { on: Boolean }'),
  inOptions('data: () => ({ on: true }), ...{ data: () => saved }'),
  inOptions('mixins: [{ data: () => saved }], computed: { on: () => true }'),
  inOptions('computed: { on() { return this.some() } }, methods: { some: () => 17 }'),
  inSetup('const includes = () => 18\nconst on = computed(() => includes())'),
  inSetup('const shallowRef = makeRef\nconst on = shallowRef(true)'),
  inSetup('const other = ref(true)\nconst on = other\nother.value = 19'),
  inSetup('const flag = true\nconst pick = flag => flag\nconst on = pick(20)'),
  inSetup('let on = true\non += 1'),
]

const script = fc.oneof(
  ofRef.map(code => inSetup(`const on = ref(false);\n${code}`)),
  ofRef.map(code => inOptions(`setup() { const on = ref(false); ${code}; return { on } }`)),
  ofInstance.map(code => inOptions(`data: () => ({ on: false }), created() { ${code} }`)),
)

const TEMPLATE = `<template><p class="card" :class="{ 'card--on': on }" /></template>`

it('a flag gives the same class, however its state is set', async () => {
  const scripts = [...new Set([...TRAPS, ...fc.sample(script, { seed, numRuns })])]
  const components = scripts.map((code, n) => [`c${n}/Card.vue`, `${TEMPLATE}\n${code}`])
  const before = { ...Object.fromEntries(components), 'kit.js': KIT }
  const { files: after } = await migrated(before)

  const renders = components.map(([path]) => ({ path }))
  const jobs = [before, after].map(files => ({
    files: { ...files, 'entry.js': entryFor(renders) },
    options: { check: false },
  }))
  const [old, fresh] = await runInVite(jobs, 'production')
  expect([old.error, fresh.error]).toEqual([undefined, undefined])
  for (const [index, { path }] of renders.entries()) {
    expect(after[path]).toContain('v-bem')
    expect(old.result[index]).toMatch(/^<p class="card/)
    expect(normalize(fresh.result[index]), after[path]).toBe(normalize(old.result[index]))
  }
  const withoutCast = renders.filter(({ path }) => after[path].includes('v-bem="{ on }"'))
  expect(withoutCast.length).toBeGreaterThan(10)
})

it.each([
  ['on = !on', '{ on }'],
  ['on = $event > 1; count++', '{ on }'],
  ['on |= true', '{ on: !!on }'],
  ['[on] = $event', '{ on: !!on }'],
  ['value => on = value', '{ on: !!on }'],
  ['setAll($data)', '{ on: !!on }'],
])('beside the handler "%s", the directive is %s', async (handler, value) => {
  const template = TEMPLATE.replace('/>', `@click="${handler}" />`)
  const source = `${template}\n${inOptions('data: () => ({ on: false, count: 0 })')}`
  expect((await migrated({ 'Card.vue': source })).files['Card.vue']).toContain(`v-bem="${value}"`)
})

it('state that is copied from other state is no flag unless that is one', async () => {
  const template = `<template><p class="card" :class="{ 'card--a': a, 'card--b': b }" /></template>`
  const source = `${template}\n${inSetup('let a = true, b = true\na = b\nb = a\na = 1')}`
  expect((await migrated({ 'Card.vue': source })).files['Card.vue']).toContain('{ a: !!a, b: !!b }')
})
