import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest'
import { namesIn, WARNING } from '../support/app.js'
import { launch, open, serve } from '../support/browser.js'
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn, edit } from '../support/project.js'
import { NAMES, PROJECT } from './vue-cli-project.js'

let app, browser, service
beforeAll(async () => {
  app = await installHost('vue-cli')
  service = join(app.modules, '@vue/cli-service/bin/vue-cli-service.js')
  browser = await launch()
})
afterAll(() => browser?.close())

const [CONFIG] = snippetsUnder('Vue CLI')

/** What `vue create` makes, with Babel and TypeScript. */
const FILES = {
  ...PROJECT,
  'package.json': JSON.stringify({
    devDependencies: { '@vue/cli-plugin-babel': '5', '@vue/cli-plugin-typescript': '5' },
    browserslist: ['> 1%', 'last 2 versions', 'not dead', 'not ie 11'],
  }),
  'babel.config.js': `module.exports = { presets: ['@vue/cli-plugin-babel/preset'] }`,
  // `parallel` is the default only where there is more than one core.
  'vue.config.js': `${CONFIG}
    Object.assign(module.exports, { transpileDependencies: true, parallel: 1, publicPath: '' })
  `,
  'src/shims-vue.d.ts': `declare module '*.vue'`,
  'src/main.ts': dedent(`
    import { createApp } from 'vue'
    import { vuePlugin } from 'unplugin-vue-bem/vue'
    import App from './App.vue'

    createApp(App).use(vuePlugin()).mount('#app')
  `),
}

const namesOn = async page => namesIn(await page.innerHTML('#app'))

it('Vue CLI builds with thread-loader, and again with what cache-loader has kept', async () => {
  const root = app(FILES)
  for (const round of ['first', 'second']) {
    const { output } = await node(root, [service, 'build'])
    expect(diagnosticsIn(output), round).toEqual([`src/${WARNING}`])
    const page = await open(browser, pathToFileURL(join(root, 'dist/index.html')).href)
    expect(await namesOn(page), round).toEqual(NAMES)
    rmSync(join(root, 'dist'), { recursive: true })
  }
})

it('Vue CLI serves, warns, and follows an edit to a directive', async () => {
  const root = app(FILES)
  const args = port => [service, 'serve', '--host', '127.0.0.1', '--port', port]
  const server = await serve(root, args)
  onTestFinished(server.stop)
  const page = await open(browser, server.url)
  expect(await namesOn(page)).toEqual(NAMES)
  await expect.poll(() => diagnosticsIn(server.log)).toEqual([`src/${WARNING}`])

  edit(join(root, 'src/UserCard.vue'), 'v-bem="{ open }"', 'v-bem="{ open, size }"')
  await expect
    .poll(() => page.getAttribute('main > div', 'class'))
    .toBe('ui-user-card ui-user-card--open ui-user-card--size-x-large')
})

it('Rspack builds with thread-loader and cache-loader ahead of vue-loader', async () => {
  const root = app({
    ...PROJECT,
    'entry.js': dedent(`
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'
      import { vuePlugin } from 'unplugin-vue-bem/vue'
      import App from './src/App.vue'

      renderToString(createSSRApp(App).use(vuePlugin())).then(console.log)
    `),
    'build.mjs': dedent(`
      import rspack from '@rspack/core'
      import { VueLoaderPlugin } from 'vue-loader'
      import bem from 'unplugin-vue-bem/rspack'

      const TYPESCRIPT = { parser: { syntax: 'typescript' } }
      rspack({
        mode: 'development',
        entry: './entry.js',
        target: 'node',
        output: { filename: 'out.cjs' },
        plugins: [new VueLoaderPlugin(), bem()],
        module: {
          rules: [
            { test: /\\.vue$/, use: ['cache-loader', 'thread-loader', 'vue-loader'] },
            { test: /\\.ts$/, loader: 'builtin:swc-loader', options: { jsc: TYPESCRIPT } },
            { test: /\\.pug$/, loader: 'pug-plain-loader' },
            { test: /\\.css$/, loader: 'css-loader', type: 'javascript/auto' },
          ],
        },
      }, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))
    `),
  })
  const { output } = await node(root, 'build.mjs')
  expect(diagnosticsIn(output), output).toEqual([`src/${WARNING}`])
  expect(namesIn((await node(root, 'dist/out.cjs')).stdout)).toEqual(NAMES)
})
