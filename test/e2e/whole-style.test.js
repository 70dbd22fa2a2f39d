import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { installHost, node } from '../support/host.js'
import { KIT, TITLE } from '../support/kit.js'
import { diagnosticsIn, edit } from '../support/project.js'
import { sfc } from '../support/sfc.js'
import { APP, entryOf, selectorsIn, startHost, workspace } from '../support/watch.js'
import { SHEET_PROJECT, SHEET_WARNING } from './sheet-project.js'

let app
beforeAll(async () => void (app = await installHost('vue3')))

/** Each component needs one thing that only the host's config, or for the CLI ours, can tell. */
const FILES = {
  'entry.js': entryOf('Card', 'Tile', 'Menu', 'Plain'),
  'Card.vue': sfc({ template: TITLE, style: `@include b(card) { @include e(titel) { top: 0 } }` }),
  'Tile.vue': sfc({ template: TITLE, style: `@use 'ui/tile';` }),
  'Menu.vue': sfc({ template: TITLE, script: `import './menu.css'` }),
  'Plain.vue': sfc({ template: TITLE, lang: 'css', style: `.plain { &__title { top: 0 } }` }),
  'kit/_mixins.scss': KIT,
  'styles/_tile.scss': `@use 'mixins' as *;\n.tile { @include wide { &__titel { top: 0 } } }`,
  'menu.css': `.menu__titel { top: 0 }`,
  'cli.json': JSON.stringify({
    check: {
      alias: { ui: 'styles' },
      loadPaths: ['kit'],
      additionalData: { scss: `@use 'mixins' as *;` },
    },
  }),
}

const SHARED = `
  import { resolve } from 'node:path'
  const alias = { ui: resolve('styles') }
  const additionalData = "@use 'mixins' as *;"
`

const VITE = `${SHARED}
  import vue from '@vitejs/plugin-vue'
  import bem from 'unplugin-vue-bem/vite'
  import { build, createServer } from 'vite'

  const config = {
    plugins: [vue(), bem()],
    resolve: { alias },
    css: { preprocessorOptions: { scss: { additionalData, loadPaths: ['kit'] } } },
  }
  if (isWatching) {
    const server = await createServer({ ...config, server: { middlewareMode: true, ws: false } })
    await server.ssrLoadModule('/entry.js')
    process.stdin.resume().on('end', () => server.close())
  } else {
    await build({ ...config, build: { ssr: 'entry.js', cssMinify: false } })
  }
`

const WEBPACK = `${SHARED}
  import bem from 'unplugin-vue-bem/webpack'
  import { VueLoaderPlugin } from 'vue-loader'
  import webpack from 'webpack'

  const options = { additionalData, sassOptions: { loadPaths: ['kit'] } }
  const compiler = webpack({
    mode: 'development',
    entry: './entry.js',
    externals: ['vue'],
    resolve: { alias },
    plugins: [new VueLoaderPlugin(), bem()],
    module: {
      rules: [
        { test: /\\.vue$/, loader: 'vue-loader' },
        { test: /\\.css$/, use: ['css-loader'], type: 'javascript/auto' },
        { test: /\\.scss$/, use: ['css-loader', { loader: 'sass-loader', options }] },
      ],
    },
  })
  const print = (error, stats) => {
    if (error || stats.hasErrors()) process.exitCode = 1
    console.log(error ?? stats.toString('errors-warnings'))
  }
  if (isWatching) {
    const watching = compiler.watch({}, print)
    process.stdin.resume().on('end', () => watching.close())
  } else {
    compiler.run(print)
  }
`

it.each([
  ['warn', 'src/styles/_user-card.scss (3:2): '],
  ['error', 'src/UserCard.vue: '],
])("Rollup puts no component's name before a sheet's line, at %s", async (severity, heading) => {
  const script = `
    import { rollup } from 'rollup'
    import vue from 'unplugin-vue/rollup'
    import bem from 'unplugin-vue-bem/rollup'
    const check = { rules: { 'bem/no-unused-selector': '${severity}' } }
    const external = /^vue|type=style/
    const print = ({ message }) => console.log(message)
    await rollup({ input: 'entry.js', external, plugins: [bem({ check }), vue()], onwarn: print }).catch(print)
  `
  const { stdout } = await node(app({ ...SHEET_PROJECT, 'host.mjs': script }), 'host.mjs')
  expect(stdout.trim()).toBe(`[plugin unplugin-vue-bem] ${heading}${SHEET_WARNING}`)
})

describe.each([
  ['Vite', VITE],
  ['webpack', WEBPACK],
])('%s', (_, script) => {
  const filesFor = isWatching => ({
    ...FILES,
    'host.mjs': `const isWatching = ${isWatching}\n${script}`,
  })

  it("gives the CLI's diagnostics, by its own aliases, load paths and additionalData", async () => {
    const root = app(filesFor(false))
    const bin = join(app.modules, 'unplugin-vue-bem/dist/cli/cli.js')
    const { stdout } = await node(root, [bin, 'check', '--config', 'cli.json', '--format', 'json'])
    const expected = JSON.parse(stdout).map(
      ({ file, line, column, message, rule }) => `${file}:${line}:${column}  ${message}  (${rule})`,
    )
    expect(expected).toHaveLength(4)
    expect(diagnosticsIn((await node(root, 'host.mjs')).output).sort()).toEqual(expected.sort())
  })

  it('watches an imported sheet, and the mixins that it uses', async () => {
    const top = app(workspace({ ...filesFor(true), 'vue-bem.config.js': 'export default {}' }))
    const root = join(top, APP)
    const host = startHost(top, 'host.mjs')
    const warned = () => selectorsIn(host.log)
    await expect.poll(warned).toContain('.tile__titel')
    edit(join(root, 'styles/_tile.scss'), '__titel', '__titl')
    await expect.poll(warned).toContain('.tile__titl')
    edit(join(root, 'kit/_mixins.scss'), '__#{$name}', '__#{$name}s')
    await expect.poll(warned).toContain('.card__titels')
  })
})
