import { KIT, TITLE } from '../../support/kit.js'
import { testProjects } from '../../support/project-cases.js'
import { sfc } from '../../support/sfc.js'

const card = (style, lang) => sfc({ template: TITLE, style, lang })
const vite = config => ({ 'vite.config.ts': `export default defineConfig(${config})` })
const nuxt = config => ({ 'nuxt.config.ts': `export default defineNuxtConfig(${config})` })
const css = options => `{ css: { preprocessorOptions: ${options} } }`

const importing = (description, request, config) => ({
  description,
  files: {
    'src/Card.vue': card(`@use '${request}';`),
    'src/look/_card.scss': '«.card__titel» { top: 0 }',
    ...config,
  },
})

const WITH_MIXINS = {
  'Card.vue': card(`@include b(card) { «@include e(titel)» { top: 0 } }`),
  'styles/_kit.scss': KIT,
}
const NUXT_KIT = `{ vite: ${css(`{ scss: { additionalData: '@use "~/styles/kit" as *;' } }`)} }`

testProjects('the text of a config gives', {
  options: { check: { runViteConfig: false } },
  says: 'Did you mean ".card__title"?',
  cases: [
    ...[
      `fileURLToPath(new URL('./src/look', import.meta.url))`,
      `path.resolve(__dirname, 'src', 'look')`,
      `join(import.meta.dirname, 'src/look')`,
      `'/src/look'`,
    ].map(path =>
      importing(
        `an alias to ${path}`,
        '@look/card',
        vite(`{ resolve: { alias: { '@look': ${path} } } }`),
      ),
    ),
    importing(
      'a list of aliases',
      '~look/card',
      vite(`{ resolve: { alias: [{ find: '~look/', replacement: '/src/look/' }] } }`),
    ),
    importing('the folder that / stands for', '/src/look/card', vite('{}')),
    importing('another root', '/look/card', vite(`{ root: 'src' }`)),
    importing("Nuxt's root, which is srcDir", '/look/card', nuxt(`{ srcDir: 'src' }`)),
    importing(
      "a path in Nuxt's alias",
      'look/card',
      nuxt(`{ alias: { look: fileURLToPath(new URL('./src/look', import.meta.url)) } }`),
    ),
    {
      description: 'additionalData and load paths',
      files: {
        ...WITH_MIXINS,
        ...vite(css(`{ scss: { additionalData: '@use "kit" as *;', loadPaths: ['styles'] } }`)),
      },
    },
    { description: "Nuxt's additionalData", files: { ...WITH_MIXINS, ...nuxt(NUXT_KIT) } },
    {
      description: "a Nuxt layer's",
      files: {
        ...WITH_MIXINS,
        ...nuxt('{}'),
        'layers/ui/nuxt.config.ts': nuxt(NUXT_KIT)['nuxt.config.ts'],
      },
    },
    {
      description: 'modifyVars',
      files: {
        'Card.vue': card(`@part: title;\n«.card__@{part}» { top: 0 }`, 'less'),
        ...vite(css(`{ less: { modifyVars: { part: 'titel' } } }`)),
      },
    },
  ],
})

const WITH_DEFAULTS = {
  'Card.vue': card(`
    @use 'names';
    $part: 'head' !default;
    .card__#{$part} { top: 0 }
    .card__#{names.$part} { top: 0 }
    «.card__gone» { top: 0 }
  `),
  '_names.scss': `$part: 'foot' !default;`,
}

testProjects('a default is not trusted', {
  cases: [
    {
      description: 'where additionalData is computed',
      files: { ...WITH_DEFAULTS, ...vite(css(`{ scss: { additionalData: settings() } }`)) },
    },
    {
      description: "or is in another bundler's config",
      files: { ...WITH_DEFAULTS, 'vue.config.js': `scss = { additionalData: '$part: title;' }` },
    },
  ],
})
