// One app, set up for each tool that scans the source for class names.
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'

/** What the app may render. No other class of its blocks is ever made. */
export const LIVE = [
  'ui-user-card',
  'ui-user-card--open',
  'ui-user-card__title',
  'ui-user-card__title--size-large',
  'ui-user-card__title--size-small',
  'ui-user-card__note',
  'ui-badge',
  'ui-badge--tone-calm',
]
/** It is styled, and only gets an element while the dev server runs. */
export const LATE = 'ui-user-card__late'
const DEAD = ['ui-user-card__gone', 'ui-user-card--never', 'ui-other', LATE]

/** Each class is told by its `order`. */
export const orderOf = name => [...LIVE, ...DEAD].indexOf(name) + 1
const eachClass = write => [...LIVE, ...DEAD].map(name => write(name, orderOf(name))).join('\n')
const RULES = eachClass((name, order) => `.${name} { order: ${order} }`)

export const WITH_DIRECTIVES = {
  'src/UserCard.vue': dedent(`
    <template>
      <div v-bem="{ open: !!size }">
        <h2 v-bem:title="{ size }" />
        <p :class="b('note')" />
        <component :is="badge" />
      </div>
    </template>
    <script setup>
    import { useBem } from 'unplugin-vue-bem/vue'
    import badge from './mark.jsx'
    defineProps(['size'])
    const b = useBem()
    </script>
  `),
  'src/mark.jsx': dedent(`
    import { useBem } from 'unplugin-vue-bem/vue'
    import { h } from 'vue'
    export default {
      props: ['tone'],
      setup(props) {
        const b = useBem('badge')
        return () => h('i', { class: b({ tone: props.tone }) })
      },
    }
  `),
}

export const BY_HAND = {
  'src/UserCard.vue': dedent(`
    <template>
      <div class="ui-user-card" :class="{ 'ui-user-card--open': size }">
        <h2 class="ui-user-card__title" :class="size === 'large' ? 'ui-user-card__title--size-large' : 'ui-user-card__title--size-small'" />
        <p class="ui-user-card__note" />
        <i class="ui-badge ui-badge--tone-calm" />
      </div>
    </template>
    <script setup>
    defineProps(['size'])
    </script>
  `),
}

/** The naming options stand in the bundler's config, where the tool cannot see them. */
const BEM = `bem({ bemOptions: { namespace: 'ui-' }, check: false })`

const ALIAS = `resolve: { alias: { '@src': import.meta.dirname + '/src' } }`

const viteConfig = (imports = '', plugins = '') => ({
  'vite.config.js': dedent(`
    import vue from '@vitejs/plugin-vue'
    import bem from 'unplugin-vue-bem/vite'
    ${imports}
    export default { cacheDir: '.vite', ${ALIAS}, plugins: [${plugins} vue(), ${BEM}] }
  `),
})

const webpackScript = (imports = '', plugins = '') => ({
  'webpack.config.js': dedent(`
    import Extract from 'mini-css-extract-plugin'
    import bem from 'unplugin-vue-bem/webpack'
    import { VueLoaderPlugin } from 'vue-loader'
    import webpack from 'webpack'
    ${imports}
    const rules = [
      { test: /\\.vue$/, loader: 'vue-loader' },
      { test: /\\.css$/, use: [Extract.loader, 'css-loader', 'postcss-loader'] },
    ]
    const plugins = [new VueLoaderPlugin(), new Extract(), ${BEM}, ${plugins}]
    const optimization = { minimize: false }
    webpack({ mode: 'production', entry: './src/main.js', ${ALIAS}, module: { rules }, plugins, optimization }, (error, stats) => {
      if (error || stats.hasErrors()) process.exitCode = 1
      console.log(error ?? stats.toString('errors-warnings'))
    })
  `),
})

function appWith(dependencies, style, files) {
  const devDependencies = Object.fromEntries(dependencies.map(item => item.split(/(?<=.)@/)))
  return {
    // The search for tools ends here, and so does not find all those of the fixture.
    '.git/HEAD': '',
    '.gitignore': 'dist\n.vite\nnode_modules\n',
    'package.json': JSON.stringify({ type: 'module', devDependencies }),
    'index.html':
      '<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/src/main.js"></script>',
    'src/main.js': dedent(`
      import { createApp } from 'vue'
      import UserCard from './UserCard.vue'
      import ${style}
      createApp(UserCard, { size: 'large' }).mount('#app')
    `),
    ...files,
  }
}

const postcss = name => ({ 'postcss.config.js': `export default { plugins: { '${name}': {} } }` })

const [TAILWIND_CONFIG] = snippetsUnder('Tailwind 3', 'docs/class-scanners.md')
const [PURGECSS_CONFIG] = snippetsUnder('PurgeCSS', 'docs/class-scanners.md')
const [UNO_CONTENT] = snippetsUnder('UnoCSS without Vite', 'docs/class-scanners.md')

const SIZES = '(large: 4, small: 5)'

/** Loops and nesting, so that no file spells these classes. */
const IN_SCSS = dedent(`
  .ui-user-card {
    order: ${orderOf('ui-user-card')};
    &--open { order: ${orderOf('ui-user-card--open')} }
    &--never { order: ${orderOf('ui-user-card--never')} }
    &__title {
      order: ${orderOf('ui-user-card__title')};
      @each $size, $order in ${SIZES} { &--size-#{$size} { order: $order } }
    }
    @each $part, $order in (note: 6, gone: 9, late: 12) { &__#{$part} { order: $order } }
  }
  .ui-badge { order: 7; &--tone-calm { order: 8 } }
`)

const tailwind3 = bundler =>
  appWith(['tailwindcss@3'], `'./main.css'`, {
    ...bundler,
    ...postcss('tailwindcss'),
    'tailwind.config.js': TAILWIND_CONFIG,
    'src/main.css': `@tailwind components;\n@layer components {\n${RULES}\n}`,
  })

const UTILITIES = eachClass((name, order) => `@utility ${name} { order: ${order} }`)
const TAILWIND_4_CSS = `@import "tailwindcss/utilities";\n${UTILITIES}`

const unoConfig = (more = '') => ({
  'uno.config.js': dedent(`
    import { presetMini } from 'unocss'
    export default {
      presets: [presetMini({ preflight: false })],
      // The variable b would give a border.
      blocklist: ['b'],
      shortcuts: { ${eachClass((name, order) => `'${name}': 'order-${order}',`).replaceAll('\n', ' ')} },
      ${more}
    }
  `),
})

const UNO_IN_VITE = `import uno from 'unocss/vite'`

/** `config` is the file that needs our line. */
export const SET_UPS = [
  { name: 'Tailwind 3', config: 'tailwind.config.js', files: tailwind3(viteConfig()) },
  {
    name: 'Tailwind 3, with Sass',
    config: 'tailwind.config.js',
    files: appWith(['tailwindcss@3'], `'./main.scss'`, {
      ...viteConfig(),
      ...postcss('tailwindcss'),
      'tailwind.config.js': TAILWIND_CONFIG,
      'src/main.scss': `@use 'sass:meta';\n@tailwind components;\n@layer components { @include meta.load-css('blocks'); }`,
      'src/_blocks.scss': IN_SCSS,
    }),
  },
  {
    name: 'Tailwind 3, in webpack',
    config: 'tailwind.config.js',
    files: tailwind3(webpackScript()),
  },
  {
    name: 'PurgeCSS',
    config: 'postcss.config.js',
    files: appWith(['@fullhuman/postcss-purgecss@8'], `'./main.scss'`, {
      ...viteConfig(),
      'postcss.config.js': PURGECSS_CONFIG,
      'src/main.scss': IN_SCSS,
    }),
  },
  {
    name: "PurgeCSS, with a loop whose list is behind the bundler's alias",
    config: 'postcss.config.js',
    files: appWith(['@fullhuman/postcss-purgecss@8'], `'./main.scss'`, {
      ...viteConfig(),
      'postcss.config.js': PURGECSS_CONFIG,
      'src/_sizes.scss': `$sizes: ${SIZES};`,
      'src/main.scss': `@use '@src/sizes' as *;\n${IN_SCSS.replace(SIZES, '$sizes')}`,
    }),
  },
  {
    name: "Tailwind 3, with a package's plugin",
    config: 'tailwind.config.js',
    files: {
      ...tailwind3(viteConfig()),
      'tailwind.config.js': `import kit from './node_modules/kit/index.cjs'\n${TAILWIND_CONFIG.replace('content:', 'plugins: [kit], content:')}`,
      'node_modules/kit/index.cjs': `module.exports = require('./plugin.cjs')`,
      'node_modules/kit/plugin.cjs': `module.exports = ({ addComponents }) => addComponents({\n${eachClass((name, order) => `'.${name}': { order: '${order}' },`)} })`,
      'src/main.css': '@tailwind components;',
    },
  },
  {
    name: 'UnoCSS',
    files: appWith(['unocss@66'], `'virtual:uno.css'`, {
      ...viteConfig(UNO_IN_VITE, 'uno(),'),
      ...unoConfig(),
    }),
  },
  {
    name: 'UnoCSS, as a PostCSS plugin',
    config: 'uno.config.js',
    files: appWith(['@unocss/postcss@66'], `'./main.css'`, {
      ...viteConfig(),
      'postcss.config.js': `import uno from '@unocss/postcss'\nexport default { plugins: [uno()] }`,
      ...unoConfig(/content: [^]*\},/.exec(UNO_CONTENT)[0]),
      'src/main.css': '@unocss;',
    }),
  },
  {
    name: 'UnoCSS, in webpack',
    config: 'uno.config.js',
    files: appWith(['@unocss/webpack@66'], `'uno.css'`, {
      ...webpackScript(`import uno from '@unocss/webpack'`, 'uno()'),
      ...unoConfig(/content: [^]*\},/.exec(UNO_CONTENT)[0]),
    }),
  },
  {
    name: 'Tailwind 4',
    host: 'tailwind4',
    files: appWith(['@tailwindcss/vite@4'], `'./main.css'`, {
      ...viteConfig(`import tailwind from '@tailwindcss/vite'`, 'tailwind(),'),
      'src/main.css': `@import './kit.css';`,
      'src/kit.css': TAILWIND_4_CSS,
    }),
  },
  {
    name: 'Tailwind 4, as a PostCSS plugin',
    host: 'tailwind4',
    files: appWith(['@tailwindcss/postcss@4'], `'./main.css'`, {
      ...viteConfig(),
      ...postcss('@tailwindcss/postcss'),
      'src/main.css': TAILWIND_4_CSS,
    }),
  },
  {
    name: "Tailwind 4, in webpack and in a component's style",
    host: 'tailwind4',
    files: appWith(['@tailwindcss/postcss@4'], `'./Theme.vue'`, {
      ...webpackScript(),
      ...postcss('@tailwindcss/postcss'),
      'src/Theme.vue': `<template><p /></template>\n<style>\n@import './kit.css';\n</style>`,
      'src/kit.css': TAILWIND_4_CSS,
    }),
  },
].map(setUp => ({ host: 'scanners', isVite: 'vite.config.js' in setUp.files, ...setUp }))

export const SCOPED_UNO = appWith(['unocss@66'], `'./empty.css'`, {
  ...viteConfig(UNO_IN_VITE, `uno({ mode: 'vue-scoped' }),`),
  ...unoConfig(),
  'src/empty.css': '',
})
