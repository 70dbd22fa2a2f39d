import { expect, it } from 'vitest'
import { project, run } from '../support/project.js'

const SERVE = `const server = await createServer({ ...config, server: { middlewareMode: true, ws: false, watch: null }, optimizeDeps: { noDiscovery: true } })
const { default: Card } = await server.ssrLoadModule('/Card.vue')
await renderToString(createSSRApp(Card)).catch((error) => { server.ssrFixStacktrace(error); console.log(error.stack) })
await server.close()`
const BUILD = `await build({ ...config, build: { ssr: 'Card.vue', sourcemap: true } })
process.setSourceMapsEnabled(true)
const app = createSSRApp((await import('./dist/Card.js')).default)
app.config.errorHandler = error => console.log(error.stack)
await renderToString(app)`

/** Where the stack of the error in the template leads. */
async function placeOf(attributes, script, steps, plugins) {
  const cwd = project({
    'Card.vue': `<template>\n  <p\n    ${attributes}\n  />\n</template>\n${script}`,
    'run.js': `import vue from '@vitejs/plugin-vue'\nimport bem from 'unplugin-vue-bem/vite'\nimport { build, createServer } from 'vite'
import { createSSRApp } from 'vue'\nimport { renderToString } from 'vue/server-renderer'
const config = { configFile: false, logLevel: 'silent', cacheDir: '.vite', plugins: ${plugins} }\n${steps}`,
  })
  return /Card\.vue:(\d+:\d+)/.exec((await run(process.execPath, ['run.js'], { cwd })).stdout)?.[1]
}

const OPTIONS = '<script>\nexport default { data: () => ({ user: null }) }\n</script>'
const SETUP = "<script setup>\ndefineProps(['user'])\n</script>"

it.each([
  ['the dev server, Options API', OPTIONS, SERVE],
  ['the dev server, <script setup>', SETUP, SERVE],
  ['a build, Options API', OPTIONS, BUILD],
  ['a build, <script setup>', SETUP, BUILD],
  ['a build, TypeScript', SETUP.replace('setup', 'setup lang="ts"'), BUILD],
])(
  'in %s, an error in a modifier leads to where it would in a hand-written :class',
  async (_, script, steps) => {
    const value = '="{ on: true, size: user.size }"'
    const expected = await placeOf(`:class${value}`, script, steps, '[vue()]')
    expect(expected).toMatch(/^3:(?:31|36)$/)
    expect(await placeOf(` v-bem${value}`, script, steps, '[vue(), bem()]')).toBe(expected)
  },
)
