// For each host, a script that watches `entry.js`. It prints each build's warnings and then `built`.

const CLOSE_AT_END = close => `process.stdin.resume().on('end', () => ${close})`

const PRINT_BUILDS = `
  watcher.on('event', ({ code, error, result }) => {
    if (error) console.log(error)
    if (code === 'BUNDLE_END') result.close()
    if (code === 'END') console.log('built')
  })
  ${CLOSE_AT_END('watcher.close()')}
`

const viteScript = () => `
  import vue from '@vitejs/plugin-vue'
  import bem from 'unplugin-vue-bem/vite'
  import { build, createLogger } from 'vite'

  const watcher = await build({
    plugins: [vue(), bem()],
    customLogger: { ...createLogger('error'), warn: console.log },
    build: { ssr: 'entry.js', outDir: 'out', watch: {} },
  })
  ${PRINT_BUILDS}
`

/**
 * On a busy machine, the events of one edit may be far enough apart to start two builds. Rollup
 * would not repeat the warnings of cached modules in the second build.
 */
const ONE_BUILD_FOR_EACH_EDIT = 'watch: { buildDelay: 300 },'

const rollupScript = host => `
  import { watch } from '${host}'
  import vue from 'unplugin-vue/${host}'
  import bem from 'unplugin-vue-bem/${host}'

  const dropCss = {
    name: 'drop-css',
    transform: (code, id) => id.endsWith('.css') ? { code: '', moduleType: 'js' } : null,
  }
  const watcher = watch({
    input: 'entry.js',
    external: ['vue'],
    output: { dir: 'out' },
    plugins: [vue(), bem(), dropCss],
    onwarn: ({ message }) => console.log(message),
    ${host === 'rollup' ? ONE_BUILD_FOR_EACH_EDIT : ''}
  })
  ${PRINT_BUILDS}
`

const esbuildScript = () => `
  import { context } from 'esbuild'
  import bem from 'unplugin-vue-bem/esbuild'

  const print = {
    name: 'print',
    setup: build => build.onEnd(({ errors, warnings }) => {
      for (const { text } of [...errors, ...warnings]) console.log(text)
      console.log('built')
    }),
  }
  const watcher = await context({
    entryPoints: ['entry.js'],
    bundle: true,
    external: ['vue'],
    outdir: 'out',
    logLevel: 'silent',
    plugins: [bem(), print],
  })
  await watcher.watch()
  ${CLOSE_AT_END('watcher.dispose()')}
`

const PERSISTENT_CACHES = {
  webpack: `{ type: 'filesystem', cacheDirectory: process.cwd() + '/.cache', idleTimeoutForInitialStore: 0 }`,
  rspack: `{ type: 'persistent', storage: { type: 'filesystem', directory: process.cwd() + '/.cache' } }`,
}

export const webpackScript = (host, { isPersistent = false, watches = true } = {}) => `
  import bundler from '${host === 'rspack' ? '@rspack/core' : host}'
  import { VueLoaderPlugin } from 'vue-loader'
  import bem from 'unplugin-vue-bem/${host}'

  const compiler = bundler({
    mode: 'development',
    entry: './entry.js',
    externals: ['vue'],
    cache: ${isPersistent ? PERSISTENT_CACHES[host] : true},
    plugins: [new VueLoaderPlugin(), bem()],
    module: {
      rules: [
        { test: /\\.vue$/, loader: 'vue-loader' },
        { test: /\\.css$/, loader: 'css-loader', type: 'javascript/auto' },
      ],
    },
  })
  const print = (error, stats) => console.log(error ?? stats.toString('errors-warnings'), '\\nbuilt')
  ${watches ? 'compiler.watch({}, print)' : 'compiler.run(print)'}
  ${CLOSE_AT_END('compiler.close(() => {})')}
`

export const WATCH_SCRIPTS = {
  vite: viteScript(),
  webpack: webpackScript('webpack'),
  rspack: webpackScript('rspack'),
  rollup: rollupScript('rollup'),
  rolldown: rollupScript('rolldown'),
  esbuild: esbuildScript(),
}
