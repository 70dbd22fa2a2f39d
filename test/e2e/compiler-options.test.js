import { join } from 'node:path'
import { beforeAll, expect, it } from 'vitest'
import { installHost, node } from '../support/host.js'
import { diagnosticsIn } from '../support/project.js'

let app
beforeAll(async () => void (app = await installHost('vue3')))

const COMPILER = `{ delimiters: ['[[', ']]'], expressionPlugins: ['typescript'] }`
const VUE = `{ template: { compilerOptions: ${COMPILER} } }`

// The braces hold an element, and the brackets hold text.
const MARKUP = `<p v-bem="{ n: 1 as number }">{{ <i v-bem:a /> }} [[ '<b v-bem>' ]]</p>`
const htmlOf = block =>
  `<p class="${block} ${block}--n-1">{{ <i class="${block}__a"></i> }} &lt;b v-bem&gt;</p>`

const FILES = {
  'Card.vue': `<template>${MARKUP}</template>`,
  'entry.js': `
    import { createSSRApp } from 'vue'
    import { renderToString } from 'vue/server-renderer'
    import Card from './Card.vue'
    renderToString(createSSRApp(Card)).then(console.log)
  `,
}

const rollupLike = host => `
  import { ${host} } from '${host}'
  import vue from 'unplugin-vue/${host}'
  import bem from 'unplugin-vue-bem/${host}'
  const bundle = await ${host}({ input: 'entry.js', external: /^vue/, plugins: [vue(${VUE}), bem()] })
  await bundle.write({ file: 'dist/out.mjs' })
`

const BUILDS = {
  vite: `
    import { build } from 'vite'
    import vue from '@vitejs/plugin-vue'
    import bem from 'unplugin-vue-bem/vite'
    const output = { entryFileNames: 'out.mjs' }
    await build({ plugins: [bem(), vue(${VUE})], build: { ssr: 'entry.js', rollupOptions: { output } } })
  `,
  rollup: rollupLike('rollup'),
  rolldown: rollupLike('rolldown'),
  esbuild: `
    import { build } from 'esbuild'
    import bem from 'unplugin-vue-bem/esbuild'
    await build({
      entryPoints: ['entry.js'], outfile: 'dist/out.mjs', bundle: true, format: 'esm', external: ['vue'],
      plugins: [bem({}, ${VUE})],
    })
  `,
  webpack: `
    import webpack from 'webpack'
    import { VueLoaderPlugin } from 'vue-loader'
    import bem from 'unplugin-vue-bem/webpack'
    webpack({
      mode: 'none', entry: './entry.js', output: { filename: 'out.mjs' }, optimization: { nodeEnv: 'production' },
      module: { rules: [{ test: /\\.vue$/, loader: 'vue-loader', options: { compilerOptions: ${COMPILER} } }] },
      plugins: [new VueLoaderPlugin(), bem()],
    }, (error, stats) => console.log(error ?? stats.toString('errors-warnings')))
  `,
}

it.each(Object.keys(BUILDS))("follows the options that %s gives to Vue's compiler", async host => {
  const root = app({ ...FILES, 'build.mjs': BUILDS[host] })
  expect(diagnosticsIn((await node(root, 'build.mjs')).output)).toEqual([])
  expect((await node(root, join('dist', 'out.mjs'))).stdout.trim()).toBe(htmlOf('card'))
})
