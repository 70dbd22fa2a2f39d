import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { viewWithoutRun } from '../../src/core/open-workspace.ts'
import { scannerSteps, setUpSteps } from '../../src/init/set-up.ts'
import { changesOf } from '../../src/source/problem.ts'
import { outside } from '../support/outside.js'

/** In a text, «» marks what the set-up inserts. */
const before = text => text.replace(/«[^]*?»/g, '')
const after = text => text.replace(/[«»]/g, '')

function setUp(files, dependencies = {}) {
  const manifest = JSON.stringify({ devDependencies: { 'unplugin-vue-bem': '*', ...dependencies } })
  const root = outside({ 'package.json': manifest, ...files })
  const view = viewWithoutRun(join(root, 'App.vue'))
  const steps = [...setUpSteps(view, root, true), ...scannerSteps(view, root)]
  return {
    texts: changesOf(steps.flatMap(({ edits = [] }) => edits)).map(change => change.after.text),
    left: steps.filter(({ edits }) => !edits).map(({ text }) => text),
  }
}

const IMPORT = "«\nimport bem from 'unplugin-vue-bem/vite'»"
const VUE = `import vue from '@vitejs/plugin-vue'${IMPORT}\n`
const HAS_PLUGIN = { 'vite.config.js': "import bem from 'unplugin-vue-bem/vite'\nbem()" }

describe.each([
  ['LF', text => text],
  ['CRLF and a byte-order mark', text => `\uFEFF${text.replaceAll('\n', '\r\n')}`],
])('with %s', (_, saved) => {
  it.each([
    ['vite.config.js', `${VUE}export default { plugins: [vue()«, bem()»] }`],
    [
      'vite.config.js',
      "import bem from 'unplugin-vue-bem/vite'\nexport default { plugins: [vue()«, bem()» /* bem() */] }",
    ],
    [
      'vite.config.ts',
      `${VUE}export default defineConfig({\n  plugins: [\n    vue(), // Vue, first«\n    bem(),»\n  ],\n} as Config)`,
    ],
    [
      'vite.config.js',
      `${VUE}export default {\n\tplugins: [\n\t\tvue()«,» /* a, b */«\n\t\tbem()»\n\t]\n}`,
    ],
    [
      'vite.config.js',
      `${VUE}export default defineConfig(({ mode }) => {\n  const plugins = [vue()«, bem()»]\n  return { plugins }\n})`,
    ],
    [
      'vite.config.js',
      `${VUE}export default async () => ({ ...base, plugins: [vue(), dev && x()«, bem()»].filter(Boolean) })`,
    ],
    ['vite.config.js', `${VUE}export default mergeConfig(base, { base: '/'«, plugins: [bem()]» })`],
    [
      'vite.config.js',
      'import { bem } from "./a";«\nimport vueBem from "unplugin-vue-bem/vite";»\nexport default { plugins: [«vueBem()»] };',
    ],
    [
      'vue.config.js',
      "const { defineConfig } = require('@vue/cli-service')«\nconst bem = require('unplugin-vue-bem/webpack')»\nmodule.exports = defineConfig({\n  parallel: true«,\n  configureWebpack: { plugins: [bem()] }»\n})",
    ],
    [
      'vue.config.js',
      "// @ts-check\n«const bem = require('unplugin-vue-bem/webpack')\n\n»/** The config. */\nmodule.exports = { configureWebpack: {« plugins: [bem()] »} }",
    ],
    [
      'nuxt.config.ts',
      "export default defineNuxtConfig({\n  ssr: true,«\n  modules: ['unplugin-vue-bem/nuxt'],»\n})",
    ],
    [
      'nuxt.config.js',
      "export default {\n  modules: [\n    // None yet\n  «  'unplugin-vue-bem/nuxt',\n  »],\n}",
    ],
    [
      'quasar.config.js',
      "export default configure(function (ctx) {\n  return {\n    build: {\n      target: 'es2022',«\n      vitePlugins: [['unplugin-vue-bem/vite', {}]],»\n      // vitePlugins: [],\n    },\n  }\n})",
    ],
  ])('adds the plugin to %s, case %#', (name, text) => {
    expect(setUp({ [name]: saved(before(text)) })).toEqual({
      texts: [saved(after(text))],
      left: [],
    })
  })

  it.each([
    [
      'tailwindcss',
      'tailwind.config.js',
      "export default { content: ['./src/**/*.vue'«, './.vue-bem/classes.txt'»], theme: { content: { a: '' } } }",
    ],
    [
      'tailwindcss',
      'tailwind.config.js',
      "module.exports = { content: { files: [«'./.vue-bem/classes.txt'»] } }",
    ],
    [
      '@fullhuman/postcss-purgecss',
      'postcss.config.js',
      "import purge from '@fullhuman/postcss-purgecss'\nexport default { plugins: [purge({ content: ['a.vue'«, './.vue-bem/classes.txt'»] })] }",
    ],
  ])('adds the line for %s, case %#', (tool, name, text) => {
    const files = { ...HAS_PLUGIN, [name]: saved(before(text)) }
    expect(setUp(files, { [tool]: '^3' })).toEqual({ texts: [saved(after(text))], left: [] })
  })

  it('adds the types after the other references', () => {
    const text =
      '/// <reference types="vite/client" />\n«/// <reference types="unplugin-vue-bem/types" />\n»\ndeclare const A: 1\n'
    const files = { ...HAS_PLUGIN, 'tsconfig.json': '{}', 'env.d.ts': saved(before(text)) }
    expect(setUp(files).texts).toEqual([saved(after(text))])
  })
})

it.each([
  ['vite.config.js', 'export default { plugins: makePlugins() }'],
  ['vite.config.js', 'export default { ...base }'],
  ['vite.config.js', 'export default { plugins: [], ...base }'],
  ['vite.config.js', 'export default env => { if (env) return {}; return {} }'],
  ['vite.config.js', "export { default } from './other.js'"],
  ['vite.config.js', 'export default {'],
  ['vue.config.js', 'module.exports = { configureWebpack: config => ({}) }'],
])('prints a step in place of an unsafe edit of %s: %s', (name, text) => {
  expect(setUp({ [name]: text })).toEqual({
    texts: [],
    left: [expect.stringContaining(`${name}, add bem()`)],
  })
})

it('adds the plugin to a config of Vitest that has its own', () => {
  const text = `${VUE}export default { plugins: [vue()«, bem()»] }`
  expect(setUp({ ...HAS_PLUGIN, 'vitest.config.ts': before(text) }).texts).toEqual([after(text)])
})

it('creates the config of Vue CLI', () => {
  const { texts } = setUp({}, { '@vue/cli-service': '5' })
  expect(texts).toEqual([expect.stringContaining('configureWebpack: { plugins: [bem()] }')])
})
