import { testProjects } from '../support/project-cases.js'
import { sfc } from '../support/sfc.js'

const card = (description, markup, selectors, script) => ({
  description,
  files: {
    'Card.vue': sfc({
      template: `<div class="card"><b class="card__title" />${markup}</div>`,
      script,
      style: `${selectors} { top: 0 }`,
    }),
  },
})

testProjects('a dynamic class excuses only what it can make', {
  rules: ['bem/no-unused-selector'],
  cases: [
    card(
      "a block's modifier",
      '<i :class="`card--${x}`" />',
      '.card--a, «.card__a», «.card__title--a»',
    ),
    card('a state', `<i :class="'is-' + state" />`, '«.card--a», «.card__a»'),
    card(
      'a word after one dash',
      '<i :class="[`card-${x}`, `card__title-${x}`]" />',
      '.card__title-a, «.card--a», «.card__title--a»',
    ),
    card(
      'a modifier of a constant',
      '<i :class="`${ROW}--${x}`" />',
      '.card__row--a, «.card--a», «.card__title--a»',
      `const ROW = 'card__row'`,
    ),
    card(
      'an element of a constant',
      '<i :class="`${OTHER}__icon`" />',
      '«.card__icon»',
      `const OTHER = 'menu'`,
    ),
    card(
      'a modifier of a constant that a loop hides',
      '<i v-for="row in rows" :class="`${row}--on`" />',
      '.card__title--on',
      `const row = 'card__row'`,
    ),
    {
      description: 'any value of a prop that is named like a constant',
      files: {
        'Card.vue': `
          <template><p v-bem="{ size }" /></template>
          <script>
          const size = 'small'
          export default { props: { size: { default: size } } }
          </script>
          <style>.card--size-large { top: 0 }</style>
        `,
      },
    },
    card(
      'the listed values of a prop',
      '<i class="card__row" :class="look" />',
      '.card__row--a, «.card__row--b»',
      `defineProps({ look: { validator: v => ['card__row--a'].includes(v) } })`,
    ),
    card(
      "the results of the component's own function",
      '<i :class="lookOf(row)" />',
      '.card__row--a, «.card--a», «.card__title--a»',
      `const label = 'title'\nconst lookOf = row => (row.on ? 'card__row--a' : '')`,
    ),
    card(
      "a string's method",
      '<i class="card__row" :class="row.kind.toLowerCase()" />',
      '.card__row--a, «.card--a»',
    ),
  ],
})
