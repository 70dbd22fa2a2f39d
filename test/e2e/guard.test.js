import { beforeAll, expect, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn } from '../support/project.js'

const hosts = {}
beforeAll(async () => {
  for (const name of ['vue2', 'vue3']) hosts[name] = await installHost(name)
})

const CARD = '<template><p v-bem:text /></template>'
const OPTIONS = `{ include: 'src/**/*.vue' }`

const FILES = {
  'src/Inside.vue': CARD,
  'Outside.vue': CARD,
  'entry.js': dedent(`
    import Inside from './src/Inside.vue'
    import Outside from './Outside.vue'
    console.log(Inside, Outside)
  `),
}

const withLoaders = (host, name) => `
  import bundler from '${name}'
  import { VueLoaderPlugin } from 'vue-loader'
  import bem from 'unplugin-vue-bem/${host}'

  bundler({
    mode: 'production',
    entry: './entry.js',
    externals: ['vue'],
    plugins: [new VueLoaderPlugin(), bem(${OPTIONS})],
    module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader' }] },
  }, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))
`

const withRollup = host => `
  import { ${host} } from '${host}'
  import vue from 'unplugin-vue/${host}'
  import bem from 'unplugin-vue-bem/${host}'

  const plugins = [vue(), bem(${OPTIONS})]
  const bundle = await ${host}({ input: 'entry.js', external: ['vue'], plugins })
  await bundle.generate({})
`

const withVite = (imports, plugins) => `
  import { build } from 'vite'
  import bem from 'unplugin-vue-bem/vite'
  ${imports}

  await build({
    plugins: [${plugins}, bem(${OPTIONS})],
    build: { rollupOptions: { input: 'entry.js', external: ['vue'] } },
  })
`

const ESBUILD = `
  import { build } from 'esbuild'
  import bem from 'unplugin-vue-bem/esbuild'

  const plugins = [bem(${OPTIONS})]
  await build({ entryPoints: ['entry.js'], bundle: true, outdir: 'dist', plugins })
`

async function warningsOf(host, files) {
  const { output } = await node(hosts[host](files), 'build.mjs')
  return diagnosticsIn(output)
}

it.each([
  ['webpack', 'vue3', withLoaders('webpack', 'webpack')],
  ['Rspack', 'vue3', withLoaders('rspack', '@rspack/core')],
  ['Rollup', 'vue3', withRollup('rollup')],
  ['Rolldown', 'vue3', withRollup('rolldown')],
  ['esbuild', 'vue3', ESBUILD],
  ['webpack', 'vue2', withLoaders('webpack', 'webpack')],
  ['Vite', 'vue2', withVite(`import vue from '@vitejs/plugin-vue2'`, 'vue()')],
])('%s with %s warns once of a file outside include', async (_, host, script) => {
  expect(await warningsOf(host, { ...FILES, 'build.mjs': script })).toEqual([
    expect.stringMatching(/^Outside.vue:1:14 {2}v-bem was not compiled here/),
  ])
})

it('warns of JSX, Markdown, any other extension and what another plugin writes', async () => {
  const imports = `
    import vue from '@vitejs/plugin-vue'
    import jsx from '@vitejs/plugin-vue-jsx'

    const toSfc = {
      name: 'to-sfc',
      transform(code, id) {
        if (/\\.(md|page)$/.test(id)) return '<template>' + code + '</template>'
        if (id.endsWith('Late.vue')) return code.replace('<p', '<p v-bem')
      },
    }
  `
  const warnings = await warningsOf('vue3', {
    'Row.jsx': 'export default () => <p v-bem />',
    'guide.md': 'Write v-bem so:\n\n<p v-bem />',
    'vue-bem.config.json': '{ "include": "**/*.vue" }',
    'home.page': '<p v-bem />',
    'src/Late.vue': '<template><p /></template>',
    'entry.js': dedent(`
      import './Row.jsx'
      import './guide.md'
      import './home.page'
      import './src/Late.vue'
    `),
    'build.mjs': withVite(imports, 'toSfc, vue({ include: /\\.(vue|md|page)$/ }), jsx()'),
  })
  expect(warnings.sort()).toEqual([
    expect.stringMatching(/^Row.jsx:1:25 .* In JSX, use useBem/),
    expect.stringMatching(/^guide.md:3:4 .* Markdown/),
    expect.stringMatching(/^home.page:1:4 .* "include"/),
    expect.stringMatching(/^src\/Late.vue:1:1 .* another plugin wrote it/),
  ])
})
