import { testProjects } from '../support/project-cases.js'

/** Card.vue, with this template and style, and a script in the file that `src` names. */
const card = (template, style, src = './scripts/card.js') => `
  <script src="${src}"></script>
  <template>${template}</template>
  <style>${style}</style>
`

const TITLED = '<div class="card"><p class="card__title" /></div>'

testProjects('a component with <script src>', {
  rules: ['bem/no-unused-selector'],
  cases: [
    {
      description: 'gets a warning for a typo',
      files: {
        'Card.vue': card(TITLED, '«.card__titel» { top: 0 }'),
        'scripts/card.js': 'export default {}',
      },
      says: 'Did you mean ".card__title"?',
    },
    {
      description: 'may leave out the extension',
      files: {
        'Card.vue': card(TITLED, '«.card__note» { top: 0 }', './scripts/card'),
        'scripts/card.ts': 'export default { data: (): object => ({}) }',
      },
    },
    {
      description: 'has the block that the script names',
      files: {
        'Card.vue': card(
          '<div v-bem><p v-bem:title /></div>',
          '.tile__title { top: 0 } «.tile__note» { top: 0 }',
        ),
        'scripts/card.js': `export default { name: 'Tile' }`,
      },
    },
    {
      description: 'writes the classes that the script makes',
      files: {
        'Card.vue': card(
          '<div v-bem><p :class="note" /></div>',
          '.card__note--big { top: 0 } «.card__dust» { top: 0 }',
        ),
        'scripts/card.js': `
          export default {
            computed: { note() { return this.b('note', { big: true }) } },
          }
        `,
      },
    },
    {
      description: 'writes the classes of a mixin that the script imports',
      files: {
        'Card.vue': card(TITLED, '.card__handle { top: 0 } «.card__dust» { top: 0 }'),
        'scripts/card.js': `
          import draggable from '../mixins/draggable.js'
          export default { name: 'card', mixins: [draggable] }
        `,
        'mixins/draggable.js': `
          export default {
            computed: { handleClass() { return this.b('handle') } },
          }
        `,
      },
    },
    {
      description: 'has the sheets that the script imports from its own folder',
      files: {
        'Card.vue': card(TITLED, ''),
        'scripts/card.js': `
          import './card.css'
          export default {}
        `,
        'scripts/card.css': '.card { top: 0 } «.card__titel» { top: 0 }',
      },
    },
    {
      description: 'has the types that the script imports from its own folder',
      files: {
        'Card.vue': card(
          '<div v-bem="{ size }" />',
          '.card--size-big { top: 0 } «.card--size-huge» { top: 0 }',
          './scripts/card.ts',
        ),
        'scripts/card.ts': `
          import { defineComponent, type PropType } from 'vue'
          import type { Size } from './types'
          export default defineComponent({ props: { size: String as PropType<Size> } })
        `,
        'scripts/types.ts': `export type Size = 'big' | 'small'`,
        'types.ts': `export type Size = 'huge'`,
      },
    },
    {
      description: 'writes classes of its own block alone, to the check of another component',
      files: {
        'Card.vue': card(TITLED, '.card__row { top: 0 } «.card__dust» { top: 0 }'),
        'scripts/card.js': 'export default {}',
        'CardRow.vue': card('<p v-bem:row />', '', './scripts/row.js'),
        'scripts/row.js': `export default { block: 'card' }`,
        'CardList.vue': card('<ul v-bem />', '', './scripts/list.js'),
        'scripts/list.js': `export default { name: 'CardList' }`,
      },
    },
    ...[
      ['is missing', {}],
      ['does not parse', { 'scripts/card.js': 'export default {' }],
      ['has no default export', { 'scripts/card.js': `module.exports = { name: 'Tile' }` }],
    ].map(([state, script]) => ({
      description: `may write any class while the script ${state}`,
      files: { 'Card.vue': card(TITLED, '.card__note { top: 0 }'), ...script },
    })),
  ],
})
