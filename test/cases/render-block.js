// Where the block's name comes from. render.js describes a case.
import { card } from '../support/card.js'
import { dedent } from '../support/dedent.js'
import { sfc } from '../support/sfc.js'

/**
 * A case in which the directive, `useBem()` and `this.b()` must all give `block`. `fields` are
 * options of the component, and `above` is code that stands before it.
 */
function allAgree({ on, block, fields = '', above = '', ...rest }) {
  return {
    description: `all agree on ${on}`,
    mixin: true,
    source: dedent(`
      <template>
        <p v-bem:a :id="own('a')" :title="b('a')" />
      </template>
      <script>
      import { useBem } from 'unplugin-vue-bem/vue'
      ${above}
      export default {
        ${fields}
        setup: () => ({ own: useBem() }),
      }
      </script>
    `),
    html: `<p class="${block}__a" id="${block}__a" title="${block}__a"></p>`,
    ...rest,
  }
}

export default [
  {
    description: 'the Options API name',
    source: dedent(`
      <template>
        <p v-bem:x="{ on }" />
      </template>
      <script>
      export default { name: 'the-card', data: () => ({ on: true }) }
      </script>
    `),
    html: `<p class="the-card__x the-card__x--on"></p>`,
  },
  {
    description: 'the block option wins over the name',
    source: dedent(`
      <template>
        <p v-bem />
      </template>
      <script>
      export default { name: 'card', block: 'tile' }
      </script>
    `),
    html: `<p class="tile"></p>`,
  },
  {
    description: 'a name only known at run time',
    source: dedent(`
      <template>
        <p v-bem:x />
      </template>
      <script>
      import { NAME } from './name.js'
      export default { name: NAME }
      </script>
    `),
    files: { 'name.js': `export const NAME = 'tile'` },
    html: `<p class="tile__x"></p>`,
  },
  {
    description: 'PascalCase and camelCase become kebab-case',
    ours: true,
    source: dedent(`
      <template>
        <p v-bem:mainTitle />
      </template>
      <script>
      export default { name: 'UserCard' }
      </script>
    `),
    html: `<p class="user-card__main-title"></p>`,
  },
  {
    description: 'the file name, with no script at all',
    ours: true,
    file: 'UserCard.vue',
    source: sfc({ template: `<p v-bem="{ busy: !$slots.default }" />` }),
    html: `<p class="user-card user-card--busy"></p>`,
  },
  {
    description: 'the folder name for index.vue',
    ours: true,
    file: 'UserCard/index.vue',
    source: sfc({ template: `<p v-bem:x />`, script: `const a = 1` }),
    html: `<p class="user-card__x"></p>`,
  },
  {
    description: 'a composable in another file',
    file: 'UserCard/index.vue',
    source: sfc({
      template: `<p :class="names" />`,
      script: `
        import { useNames } from '../names.js'
        const names = useNames()
      `,
    }),
    files: {
      'names.js': dedent(`
        import { useBem } from 'unplugin-vue-bem/vue'
        export const useNames = () => useBem()('a', { on: true })
      `),
    },
    html: `<p class="user-card__a user-card__a--on"></p>`,
  },
  {
    description: 'useBem with a block, and a factory with options',
    source: card({
      template: `<p :class="[useBem('MainMenu')('a'), useOwn()({ on: 1 })]" />`,
      script: `
        import { useBem } from 'unplugin-vue-bem/vue'
        import { useBemFactory } from 'unplugin-vue-bem/use-bem-factory'
        const useOwn = useBemFactory({ bemOptions: { delimiters: { modifier: '_' } } })
      `,
    }),
    html: `<p class="main-menu__a card card_on-1"></p>`,
  },
  {
    description: 'a script in another file',
    file: 'UserCard.vue',
    source: dedent(`
      <template>
        <p v-bem:a="{ on }" />
      </template>
      <script src="./card.js"></script>
    `),
    files: { 'card.js': `export default { name: 'tile', data: () => ({ on: true }) }` },
    html: `<p class="tile__a tile__a--on"></p>`,
  },
  {
    description: 'options that are changed after they are written',
    source: dedent(`
      <template>
        <p v-bem />
      </template>
      <script>
      const options = { name: 'card' }
      options.name = 'tile'
      export default options
      </script>
    `),
    html: `<p class="tile"></p>`,
  },

  allAgree({ on: 'the file name', file: 'UserCard.vue', block: 'user-card' }),
  allAgree({ on: 'the folder name', file: 'UserCard/index.vue', block: 'user-card' }),
  allAgree({ on: 'a file name without .client', file: 'UserCard.client.vue', block: 'user-card' }),
  allAgree({ on: 'a leading capital', fields: `name: 'VXMLBtn',`, block: 'vxml-btn' }),
  allAgree({
    on: 'a spread',
    above: `const base = { name: 'tile' }`,
    fields: '...base,',
    block: 'tile',
  }),
  allAgree({
    on: 'a spread without a name',
    above: `const base = {}`,
    fields: '...base,',
    block: 'card',
  }),
  allAgree({
    on: 'a block from a mixin',
    fields: `name: 'card', mixins: [{ block: 'tile' }],`,
    block: 'tile',
  }),
  allAgree({ on: 'an extended name', fields: `extends: { name: 'tile' },`, block: 'tile' }),
  allAgree({
    on: 'a constant',
    above: `const NAME = 'Tile'`,
    fields: 'name: NAME,',
    block: 'tile',
  }),
  allAgree({ on: 'an empty block option', fields: `block: '', name: 'tile',`, block: 'tile' }),
  allAgree({
    on: 'other option names',
    options: { priorityBlockName: 'bem', bemOptions: { namespace: 'ui-' } },
    fields: `name: 'x', bem: 'Tile',`,
    block: 'ui-tile',
  }),
]
