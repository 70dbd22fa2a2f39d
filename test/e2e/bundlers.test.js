import { spawn } from 'node:child_process'
import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import { CARD, CARD_NAMES, namesIn, OPTIONS, WARNING } from '../support/app.js'
import { cacheFilesOf } from '../support/cached-build.js'
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn, edit, run, userEnv, write } from '../support/project.js'
import { augmentedProject, TYPED_PROJECT, TYPES_SET_UPS, VITEST_PROJECT } from './tool-projects.js'

let app
beforeAll(async () => void (app = await installHost('vue3')))

const FILES = {
  'UserCard.vue': CARD,
  'Setup/index.vue': dedent(`
    <template><p v-bem="{ n }" /></template>
    <script setup>
    const n = Number('1')
    </script>
  `),
  'Pug.vue': dedent(`
    <template lang="pug">
    p(v-bem="{ n: 1 + 1 }")
    </template>
  `),
  'Outer.vue': `<template src="./outer.html"></template>`,
  'outer.html': `<p v-bem="{ n: 1 + 2 }"></p>`,
  'entry.js': dedent(`
    import { createSSRApp, h } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import { vuePlugin } from 'unplugin-vue-bem/vue'
    import C0 from './UserCard.vue'
    import C1 from './Setup/index.vue'
    import C2 from './Pug.vue'
    import C3 from './Outer.vue'

    const app = createSSRApp(() => [C0, C1, C2, C3].map(component => h(component))).use(vuePlugin())
    renderToString(app).then(console.log)
  `),
}
const NAMES = [
  ...CARD_NAMES,
  'ui-setup ui-setup--n-1',
  'ui-pug ui-pug--n-2',
  'ui-outer ui-outer--n-3',
]

async function expectBuild(root, script, output, names = NAMES, warnings = [WARNING]) {
  expect(diagnosticsIn((await node(root, script)).output)).toEqual(warnings)
  expect(namesIn((await node(root, output)).stdout)).toEqual(names)
}

/** Builds again, and expects the same from the cache. A file that is saved anew gets a new inode. */
async function expectCachedBuild(root, script, output) {
  await expectBuild(root, script, output)
  const inodes = () => cacheFilesOf(root).map(path => statSync(path).ino)
  const [code, before] = [readFileSync(join(root, output), 'utf8'), inodes()]
  await expectBuild(root, script, output)
  expect(readFileSync(join(root, output), 'utf8')).toBe(code)
  expect(inodes()).toEqual(before)
}

/** The manual's snippets pass no options. */
const CONFIG_FILE = { 'vue-bem.config.js': `export default ${OPTIONS}` }

it('Vite builds with the config of the manual', async () => {
  const [config] = snippetsUnder('Vite, webpack, Rspack, Rollup and Rolldown')
  const root = app({ ...FILES, ...CONFIG_FILE, 'vite.config.js': config })
  const vite = join(app.modules, 'vite/bin/vite.js')
  await expectBuild(root, [vite, 'build', '--ssr', 'entry.js'], 'dist/entry.js')
})

const BUILD_ONCE =
  'compiler.run((error, stats) => { print(error, stats); compiler.close(() => {}) })'

describe.each([
  ['webpack', 'webpack'],
  ['rspack', '@rspack/core'],
])('%s', (host, name) => {
  const imports = {
    mjs: `
      import bundler from '${name}'
      import { VueLoaderPlugin } from 'vue-loader'
      import bem from 'unplugin-vue-bem/${host}'
    `,
    cjs: `
      const bundler = require('${name}')
      const { VueLoaderPlugin } = require('vue-loader')
      const bem = require('unplugin-vue-bem/${host}')
    `,
  }

  /** A build script. The CommonJS one also lists the plugins in the other order. */
  const script = ({ format = 'mjs', config = '{}', start = BUILD_ONCE, loader = '{}' } = {}) => `
    ${imports[format]}
    const plugins = [new VueLoaderPlugin(), bem(${OPTIONS})]
    const compiler = bundler({
      mode: 'development',
      entry: './entry.js',
      target: 'node',
      devtool: 'source-map',
      output: { filename: 'out.cjs' },
      externalsType: 'commonjs',
      externals: ['vue', 'vue/server-renderer'],
      plugins: ${format === 'mjs' ? 'plugins' : 'plugins.reverse()'},
      module: {
        rules: [
          { test: /\\.vue$/, loader: 'vue-loader', options: ${loader} },
          { test: /\\.pug$/, loader: 'pug-plain-loader' },
          { test: /\\.css$/, loader: 'css-loader', type: 'javascript/auto' },
        ],
      },
      ...${config},
    })
    function print(error, stats) {
      if (error || stats.hasErrors()) process.exitCode = 1
      console.log(error ?? stats.toString('errors-warnings'), '\\nbuilt')
    }
    ${start}
  `

  it.each([
    ['mjs', 'development'],
    ['mjs', 'production'],
    ['cjs', 'development'],
    ['cjs', 'production'],
  ])('from a .%s config, in %s', async (format, mode) => {
    const file = `build.${format}`
    const root = app({ ...FILES, [file]: script({ format, config: `{ mode: '${mode}' }` }) })
    await (format === 'mjs' ? expectCachedBuild : expectBuild)(root, file, 'dist/out.cjs')
  })

  it('with experimentalInlineMatchResource', async () => {
    const loader = '{ experimentalInlineMatchResource: true }'
    const root = app({ ...FILES, 'build.mjs': script({ loader }) })
    await expectBuild(root, 'build.mjs', 'dist/out.cjs')
  })

  it('takes changed options under a persistent cache', async () => {
    const folder = `process.cwd() + '/.cache'`
    const caches = {
      webpack: `{ type: 'filesystem', cacheDirectory: ${folder} }`,
      rspack: `{ type: 'persistent', storage: { type: 'filesystem', directory: ${folder} } }`,
    }
    const root = app({ ...FILES, 'build.mjs': script({ config: `{ cache: ${caches[host]} }` }) })
    await expectBuild(root, 'build.mjs', 'dist/out.cjs')
    await expectBuild(root, 'build.mjs', 'dist/out.cjs')
    edit(join(root, 'build.mjs'), `'ui-' }`, `'xui-' }, check: false`)
    await expectBuild(
      root,
      'build.mjs',
      'dist/out.cjs',
      NAMES.map(names => names.replaceAll('ui-', 'xui-')),
      [],
    )
  })

  it('warns again after an edit in watch mode, in a <style src> too', async () => {
    const root = app({
      ...FILES,
      'Outer.vue': `${FILES['Outer.vue']}<style src="./outer.css"></style>`,
      'outer.css': '.ui-outer {}',
      'build.mjs': script({ start: 'compiler.watch({}, print)' }),
    })
    const child = spawn(process.execPath, ['build.mjs'], { cwd: root, env: userEnv })
    onTestFinished(() => child.kill())
    let log = ''
    child.stdout.on('data', data => (log += data))
    const latest = () => diagnosticsIn(log.split('\nbuilt').at(-2) ?? '').sort()
    await expect.poll(latest).toEqual([WARNING])
    edit(join(root, 'UserCard.vue'), '__titel', '__titl')
    await expect.poll(latest).toEqual([WARNING.replace('__titel', '__titl')])
    write(root, { 'outer.css': '.ui-outer__z {}' })
    await expect
      .poll(latest)
      .toEqual([WARNING.replace('__titel', '__titl'), expect.stringContaining('outer.css:1:1')])
  })

  it('fails on an error', async () => {
    const { code, output } = await run(process.execPath, ['build.mjs'], {
      cwd: app({ ...FILES, 'outer.html': '<slot v-bem />', 'build.mjs': script() }),
    })
    expect([code, diagnosticsIn(output)]).toEqual([
      1,
      [WARNING, expect.stringContaining('outer.html:1:7')],
    ])
  })
})

describe.each(['rollup', 'rolldown'])('%s', host => {
  const script = (input, file, plugins) => `
    import { ${host} } from '${host}'
    import vue from 'unplugin-vue/${host}'
    import bem from 'unplugin-vue-bem/${host}'

    const dropCss = {
      name: 'drop-css',
      transform: (code, id) => id.endsWith('.css') ? { code: '', moduleType: 'js' } : null,
    }
    const ours = {
      name: 'resolve',
      resolveId: id =>
        id.startsWith('unplugin-vue-bem') ? new URL(import.meta.resolve(id)).pathname : null,
    }
    const bundle = await ${host}({
      input: '${input}',
      external: id => /^(?![./\\0]|unplugin-vue-bem\\/vue)/.test(id),
      plugins: [${plugins}, dropCss, ours],
    })
    await bundle.write({ file: '${file}' })
  `

  it.each([`vue(), bem(${OPTIONS})`, `bem(${OPTIONS}), vue({ isProduction: true })`])(
    'with plugins: [%s]',
    async plugins => {
      await expectCachedBuild(
        app({ ...FILES, 'build.mjs': script('entry.js', 'dist/out.mjs', plugins) }),
        'build.mjs',
        'dist/out.mjs',
      )
    },
  )

  it('builds a library for an app that knows nothing of the plugin', async () => {
    const root = app({
      'UserCard.vue': CARD.replace(`this.b('data')`, `this.own('data')`),
      'build.mjs': script(
        'UserCard.vue',
        'library.mjs',
        `vue({ isProduction: true }), bem(${OPTIONS})`,
      ),
      'app.mjs': dedent(`
        import { createSSRApp } from 'vue'
        import { renderToString } from 'vue/server-renderer'
        import Card from './library.mjs'

        const app = createSSRApp(Card)
        renderToString(app).then(console.log)
      `),
    })
    await expectBuild(root, 'build.mjs', 'app.mjs', CARD_NAMES)
    const library = readFileSync(join(root, 'library.mjs'), 'utf8')
    const imported = new Set(library.match(/(?<=^import .* from ["'])[^"']+/gm))
    expect([...imported]).toEqual(['vue'])
  })
})

describe('esbuild', () => {
  // unplugin-vue has no `src` attributes in esbuild.
  const files = {
    ...FILES,
    'Outer.vue': `<template>${FILES['outer.html']}</template>`,
    'Setup/index.vue': FILES['Setup/index.vue']
      .replace('setup>', 'setup lang="ts">')
      .replace('n =', 'n: number ='),
  }
  const build = plugins =>
    app({
      ...files,
      'build.mjs': dedent(`
        import { build } from 'esbuild'
        import vue3 from 'esbuild-plugin-vue3'
        import vue from 'unplugin-vue/esbuild'
        import bem from 'unplugin-vue-bem/esbuild'

        await build({
          entryPoints: ['entry.js'],
          bundle: true,
          platform: 'node',
          outfile: 'out.cjs',
          plugins: [${plugins}],
        })
      `),
    })

  it('with the script of the manual', async () => {
    const [script] = snippetsUnder('esbuild')
    const root = app({ ...files, ...CONFIG_FILE, 'build.mjs': script })
    await expectCachedBuild(root, 'build.mjs', 'dist/entry.js')
  })

  it.each([`bem(${OPTIONS})`, `bem(${OPTIONS}), vue()`])('with plugins: [%s]', async plugins => {
    await expectBuild(build(plugins), 'build.mjs', 'out.cjs')
  })

  it.each(['vue({ sourceMap: false }), bem()', 'vue3(), bem()'])(
    'says that [%s] cannot work',
    async plugins => {
      expect(await run(process.execPath, ['build.mjs'], { cwd: build(plugins) })).toMatchObject({
        code: 1,
        output: expect.stringContaining('Remove the Vue plugin'),
      })
    },
  )
})

describe('tools', () => {
  it.each(TYPES_SET_UPS)('vue-tsc checks v-bem and b(), with %s', async (_, setUp) => {
    const cwd = app({ ...TYPED_PROJECT, ...setUp })
    const vueTsc = join(app.modules, 'vue-tsc/bin/vue-tsc.js')
    const { stdout } = await run(process.execPath, [vueTsc, '--build'], { cwd })
    expect(stdout.match(/^\S+\(\d+/gm).sort(), stdout).toEqual([
      'Bad.vue(2',
      'Bad.vue(3',
      'Bad.vue(4',
      'Bad.vue(5',
      'bad.ts(2',
      'bad.ts(3',
    ])
  })

  it.each(['ours core i18n', 'i18n ours core', 'core ours i18n', 'i18n core ours'])(
    "our types take no other package's away, in the order %s",
    async order => {
      const cwd = app(augmentedProject(order.split(' ')))
      const vueTsc = join(app.modules, 'vue-tsc/bin/vue-tsc.js')
      const { stdout } = await run(process.execPath, [vueTsc], { cwd })
      expect(stdout.match(/error TS.*?'.*?'/g), stdout).toEqual(["error TS2339: Property '$none'"])
    },
  )

  it('Vitest mounts components, JSX and h() with nothing but the plugin', async () => {
    const root = app(VITEST_PROJECT)
    const { output } = await node(root, [
      join(app.modules, 'vitest/vitest.mjs'),
      'run',
      '--reporter=default',
    ])
    expect(output).toContain('4 passed')
    expect(output.match(/Add app.use\(vuePlugin\(\)\)/g)).toHaveLength(1)
  })
})
