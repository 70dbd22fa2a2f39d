import { testProjects } from '../support/project-cases.js'

const CLOSED = `.card--size-small, «.card--size-lagre» { top: 0 }`
const OPEN = `.card--size-small, .card--size-lagre { top: 0 }`

function card(
  description,
  script,
  { template = `<p v-bem="{ size }" />`, style = CLOSED, files } = {},
) {
  const setup = script.includes('export default') ? '' : ' setup'
  const source = [
    `<template>${template}</template>`,
    `<script${setup} lang="ts">${script}</script>`,
    `<style>${style}</style>`,
  ].join('\n')
  return { description, files: { 'Card.vue': source, ...files } }
}

const SIZE = `'small' | 'large'`

testProjects('a prop gives exactly the values of its type', {
  says: 'Did you mean ".card--size-large"?',
  cases: [
    card('inline', `defineProps<{ size?: ${SIZE} }>()`),
    card('in a sum of strings', `defineProps<{ size?: ${SIZE} }>()`, {
      template: `<p class="card" :class="'card--size-' + size" />`,
    }),
    card(
      'through an alias and an interface',
      `type Size = ${SIZE}\ninterface Base { size: Size | null }\ninterface Props extends Base {}\ndefineProps<Props>()`,
    ),
    card('imported', `import type { Size as S } from './types.js'\ndefineProps<{ size: S }>()`, {
      files: {
        'types.ts': `export * from './sizes'`,
        'sizes/index.ts': `export type Size = ${SIZE}`,
      },
    }),
    card(
      'behind an alias, with all the props',
      `import type { Props } from '@/types'\ndefineProps<Props>()`,
      {
        files: {
          'tsconfig.json': `{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }`,
          'src/types.ts': `export interface Props { size: ${SIZE} }`,
        },
      },
    ),
    card(
      'from a constant',
      `const SIZES = ['small', 'large'] as const\ndefineProps<{ size: (typeof SIZES)[number] }>()`,
    ),
    card('from an enum', `enum Size { S = 'small', L = 'large' }\ndefineProps<{ size: Size }>()`),
    card('when it is destructured', `const { size = 'small' } = defineProps<{ size?: ${SIZE} }>()`),
    card('under another name', `const { size: scale } = defineProps<{ size?: ${SIZE} }>()`, {
      template: `<p v-bem="{ size: scale }" />`,
    }),
    card(
      'with a member of its enum as the default',
      `enum Size { S = 'small', L = 'large' }\nwithDefaults(defineProps<{ size?: Size }>(), { size: Size.S })`,
    ),
    card(
      'in a PropType',
      `export default { props: { size: { type: String as PropType<${SIZE}> } } }`,
    ),
    card(
      'in a hand-written class',
      `const props = withDefaults(defineProps<{ size?: ${SIZE} }>(), {})`,
      {
        template: '<p class="card" :class="`card--size-${props.size}`" />',
      },
    ),
  ],
})

const validated = (validator, rest = '') =>
  `defineProps({ size: { validator: ${validator}, ${rest} } })`
const LISTS = `value => ['small', 'large'].includes(value)`

testProjects('a prop gives exactly the values of its validator', {
  cases: [
    card('inline', validated(LISTS)),
    card('imported', `import { SIZES } from './sizes'\n${validated('v => SIZES.includes(v)')}`, {
      files: { 'sizes.js': `export const SIZES = ['small', 'large']` },
    }),
    {
      description: 'in plain JavaScript',
      files: {
        'Card.vue': `
          <template><p v-bem="{ size }" /></template>
          <script>export default { props: { size: { validator: ${LISTS} } } }</script>
          <style>${CLOSED}</style>
        `,
      },
    },
  ],
})

const WITH_FLAG = { style: `.card--size, ${CLOSED}` }
const WITH_AUTO = { style: `.card--size-auto, ${CLOSED}` }

testProjects('a prop also gives the value that Vue adds', {
  cases: [
    card('for a bare attribute', `defineProps<{ size?: false | ${SIZE} }>()`, WITH_FLAG),
    card('for a run-time Boolean', validated(LISTS, 'type: [Boolean, String]'), WITH_FLAG),
    card('for an absent boolean', `defineProps<{ size?: true | ${SIZE} }>()`, {
      template: '<p class="card" :class="`card--size-${size}`" />',
      style: `.card--size-false, ${CLOSED}`,
    }),
    card(
      'from destructuring',
      `const { size = 'auto' } = defineProps<{ size?: ${SIZE} }>()`,
      WITH_AUTO,
    ),
    card(
      'from withDefaults',
      `withDefaults(defineProps<{ size?: ${SIZE} }>(), { size: 'auto' })`,
      WITH_AUTO,
    ),
    card('from the default option', validated(LISTS, `default: 'auto'`), WITH_AUTO),
  ],
})

testProjects('a prop gives any value', {
  cases: [
    card('with a computed default', validated(LISTS, 'default: () => theme.size'), { style: OPEN }),
    card('with defaults from elsewhere', `withDefaults(defineProps<{ size?: ${SIZE} }>(), ALL)`, {
      style: OPEN,
    }),
    card('with a validator that allows more', validated(`v => ['small'].includes(v) || isOwn(v)`), {
      style: OPEN,
    }),
    card('of an open type', `defineProps<{ size: 'small' | (string & {}) }>()`, { style: OPEN }),
    card(
      'of a type that is not found',
      `import type { Size } from 'kit'\ndefineProps<{ size: Size }>()`,
      { style: OPEN },
    ),
    card(
      'of a type that is its own member',
      `type Size = 'small' | Size\ndefineProps<{ size: Size }>()`,
      { style: OPEN },
    ),
    card(
      'of a list that is no constant',
      `const ALL = ['small']\ndefineProps<{ size: (typeof ALL)[number] }>()`,
      { style: OPEN },
    ),
    card('where a loop hides it', `defineProps<{ size: ${SIZE} }>()`, {
      template: `<p v-for="size in all" v-bem="{ size }" />`,
      style: OPEN,
    }),
    card('where a variable hides it', `defineProps<{ size: ${SIZE} }>()\nconst size = useSize()`, {
      style: OPEN,
    }),
  ],
})
