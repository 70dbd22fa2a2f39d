import { expect, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { project, run } from '../support/project.js'

// Two ways to render Card.vue. Each prints the mapped stack of the error that its template throws.
const SERVE = `
  const server = await createServer({
    ...config,
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  })
  const { default: Card } = await server.ssrLoadModule('/Card.vue')
  await renderToString(createSSRApp(Card)).catch(error => {
    server.ssrFixStacktrace(error)
    console.log(error.stack)
  })
  await server.close()
`
const BUILD = `
  await build({ ...config, build: { ssr: 'Card.vue', sourcemap: true } })
  process.setSourceMapsEnabled(true)
  const app = createSSRApp((await import('./dist/Card.js')).default)
  app.config.errorHandler = error => console.log(error.stack)
  await renderToString(app)
`

const OPTIONS_API = dedent(`
  <script>
  export default { data: () => ({ user: null }) }
  </script>
`)
const SETUP = dedent(`
  <script setup>
  defineProps(['user'])
  </script>
`)

/** Where the stack of the error in the template leads, as `line:column`. */
async function placeOf(attributes, script, steps, plugins) {
  const template = dedent(`
    <template>
      <p
        ${attributes}
      />
    </template>
  `)
  const cwd = project({
    'Card.vue': template + script,
    'run.js': `
      import vue from '@vitejs/plugin-vue'
      import bem from 'unplugin-vue-bem/vite'
      import { build, createServer } from 'vite'
      import { createSSRApp } from 'vue'
      import { renderToString } from 'vue/server-renderer'

      const config = { configFile: false, logLevel: 'silent', cacheDir: '.vite', plugins: ${plugins} }
      ${steps}
    `,
  })
  const { stdout } = await run(process.execPath, ['run.js'], { cwd })
  return /Card\.vue:(\d+:\d+)/.exec(stdout)?.[1]
}

it.each([
  ['the dev server, Options API', OPTIONS_API, SERVE],
  ['the dev server, <script setup>', SETUP, SERVE],
  ['a build, Options API', OPTIONS_API, BUILD],
  ['a build, <script setup>', SETUP, BUILD],
  ['a build, TypeScript', SETUP.replace('setup', 'setup lang="ts"'), BUILD],
])(
  'in %s, an error in a modifier leads to where it would in a hand-written :class',
  async (_, script, steps) => {
    const value = '="{ on: true, size: user.size }"'
    const expected = await placeOf(`:class${value}`, script, steps, '[vue()]')
    expect(expected).toMatch(/^3:(?:31|36)$/)
    // The space makes ` v-bem` as wide as `:class`.
    expect(await placeOf(` v-bem${value}`, script, steps, '[vue(), bem()]')).toBe(expected)
  },
)
