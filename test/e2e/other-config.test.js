// An app that bundles the source of a workspace package with a config file of its own.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { classesIn, HOOKED, hookedClasses } from '../support/hooked.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn } from '../support/project.js'

let app
beforeAll(async () => void (app = await installHost('vue3')))

const withLoaders = (name, from) => `
  import { resolve } from 'node:path'
  import bundler from '${from}'
  import { VueLoaderPlugin } from 'vue-loader'
  import bem from 'unplugin-vue-bem/${name}'
  const config = {
    mode: 'none',
    context: resolve('../current'),
    target: 'node',
    entry: './entry.js',
    output: { path: resolve('dist'), filename: 'entry.cjs' },
    externals: { vue: 'commonjs vue', 'vue/server-renderer': 'commonjs vue/server-renderer' },
    module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader' }] },
    plugins: [new VueLoaderPlugin(), bem({ include: ['*.vue', '../kit/**'] })],
  }
  bundler(config, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))
`

const withRollup = name => `
  import { ${name} } from '${name}'
  import vue from 'unplugin-vue/${name}'
  import bem from 'unplugin-vue-bem/${name}'
  import { fileURLToPath } from 'node:url'
  const runtime = fileURLToPath(import.meta.resolve('unplugin-vue-bem/vue'))
  const resolver = { resolveId: id => (id === 'unplugin-vue-bem/vue' ? runtime : null) }
  const plugins = [resolver, vue(), bem()]
  const bundle = await ${name}({ input: 'entry.js', external: /^vue/, plugins })
  await bundle.write({ file: 'dist/entry.cjs', format: 'cjs' })
`

const SCRIPTS = {
  vite: `
    import vue from '@vitejs/plugin-vue'
    import bem from 'unplugin-vue-bem/vite'
    import { build } from 'vite'
    const rollupOptions = { output: { format: 'cjs', entryFileNames: 'entry.cjs' } }
    await build({ plugins: [vue(), bem()], build: { ssr: 'entry.js', rollupOptions } })
  `,
  webpack: withLoaders('webpack', 'webpack'),
  rspack: withLoaders('rspack', '@rspack/core'),
  rollup: withRollup('rollup'),
  rolldown: withRollup('rolldown'),
  esbuild: `
    import { build } from 'esbuild'
    import bem from 'unplugin-vue-bem/esbuild'
    await build({
      entryPoints: ['entry.js'],
      outfile: 'dist/entry.cjs',
      bundle: true,
      platform: 'node',
      external: ['vue'],
      plugins: [bem()],
    })
  `,
}

async function build(host, kitConfig, kitSource = HOOKED) {
  const root = app({
    'package.json': '{ "type": "module", "workspaces": ["app", "kit"] }',
    'kit/vue-bem.config.js': `export default ${kitConfig}`,
    'kit/Tag.vue': kitSource,
    'kit/forms/Field.vue': kitSource,
    'app/vue-bem.config.json': '{ "bemOptions": { "namespace": "ui-" } }',
    'app/Note.vue': HOOKED,
    'app/build.js': SCRIPTS[host],
    'app/entry.js': dedent(`
      import { createSSRApp, h } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import Field from '../kit/forms/Field.vue'
      import Tag from '../kit/Tag.vue'
      import Note from './Note.vue'
      renderToString(createSSRApp(() => [h(Note), h(Tag), h(Field)])).then(console.log)
    `),
  })
  // webpack and Rspack take this link as their root, under which the app's config is still its own.
  symlinkSync(join(root, 'app'), join(root, 'current'))
  const cwd = join(root, 'app')
  const { output } = await node(cwd, 'build.js')
  const { stdout } = await node(cwd, 'dist/entry.cjs')
  return { warnings: diagnosticsIn(output), classes: classesIn(stdout) }
}

const CLASSES = ['ui-note', 'ui-tag', 'ui-field'].flatMap(hookedClasses)

it.each(Object.keys(SCRIPTS))("%s keeps the app's classes, and warns once", async host => {
  const warning =
    '../kit/vue-bem.config.js:1:1  The build does not follow this file, though the CLI does: ' +
    'namespace is "kit-" here and "ui-" in the build. ' +
    "Its components get the build's classes. Make the two agree, or build the package by itself." +
    '  (vue-bem/config)'
  const outcome = await build(host, `{ bemOptions: { namespace: 'kit-' } }`)
  expect(outcome).toEqual({ warnings: [warning], classes: CLASSES })
})

it.each([
  ['gives the same classes', `{ bemOptions: { namespace: 'ui-' }, check: { preset: 'strict' } }`],
  ['cannot be read', '{ nonsense: true }'],
])('is quiet about a config that %s', async (_, config) => {
  expect(await build('vite', config)).toEqual({ warnings: [], classes: CLASSES })
})

it('is quiet when the bundled components use no BEM', async () => {
  const { warnings } = await build('vite', '{}', '<template><p /></template>')
  expect(warnings).toEqual([])
})

it("warns when they only use the package's own name for the directive", async () => {
  const config = `{ bemOptions: { namespace: 'ui-' }, directiveName: 'data-css' }`
  const { warnings } = await build('vite', config, '<template><p data-css /></template>')
  expect(warnings).toEqual([expect.stringContaining('directiveName is "data-css" here')])
})
