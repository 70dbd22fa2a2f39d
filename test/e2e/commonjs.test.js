import { beforeAll, expect, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { installHost, node } from '../support/host.js'

let app
beforeAll(async () => void (app = await installHost('vue-cli')))

const FILES = {
  'package.json': '{}',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { module: 'commonjs', target: 'es2020', strict: true },
  }),
  'Card.vue': dedent(`
    <template>
      <div v-bem="{ tone }"><p :class="b('text')" /></div>
    </template>
    <script setup lang="ts">
    import { useBem } from 'unplugin-vue-bem/vue'
    const b = useBem()
    defineProps<{ tone: string }>()
    </script>
  `),
  'entry.ts': dedent(`
    import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import Card from './Card.vue'

    renderToString(createSSRApp(Card, { tone: 'calm' })).then(console.log)
  `),
  'build.js': dedent(`
    const webpack = require('webpack')
    const { VueLoaderPlugin } = require('vue-loader')
    const bem = require('unplugin-vue-bem/webpack')

    const options = { appendTsSuffixTo: [/\\.vue$/], transpileOnly: true }
    webpack({
      mode: process.env.NODE_ENV,
      entry: './entry.ts',
      target: 'node',
      externalsType: 'commonjs',
      externals: ['vue', 'vue/server-renderer'],
      plugins: [new VueLoaderPlugin(), bem({ bemOptions: { namespace: 'ui-' } })],
      module: {
        rules: [
          { test: /\\.vue$/, loader: 'vue-loader' },
          { test: /\\.ts$/, loader: 'ts-loader', options },
        ],
      },
    }, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))
  `),
}

it.each(['development', 'production'])('ts-loader with module: commonjs, in %s', async NODE_ENV => {
  const root = app(FILES)
  expect((await node(root, 'build.js', { NODE_ENV })).output).toContain('compiled successfully')
  expect((await node(root, 'dist/main.js', { NODE_ENV })).output.trim()).toBe(
    '<div class="ui-card ui-card--tone-calm"><p class="ui-card__text"></p></div>',
  )
})
