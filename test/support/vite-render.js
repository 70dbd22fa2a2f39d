// Renders the projects named in a JSON file with real Vite and Vue. It is a process of its own, as
// NODE_ENV picks Vue's build.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build, createLogger, createServer } from 'vite'
import { WORKSPACE } from './project.js'

const { default: bem } = await import(
  pathToFileURL(join(WORKSPACE, 'node_modules/unplugin-vue-bem/dist/vite.js'))
)

async function runBuilt(config) {
  // Rolldown warns of a slow build, and on a busy machine any build is slow.
  const rolldownOptions = { checks: { bundlerTimings: false } }
  await build({ ...config, build: { ssr: 'entry.js', rolldownOptions } })
  const entry = await import(pathToFileURL(join(config.root, 'dist/entry.js')))
  return entry.default()
}

async function runServed(config) {
  const server = await createServer({
    ...config,
    server: { middlewareMode: true, ws: false, watch: null },
    optimizeDeps: { noDiscovery: true },
  })
  try {
    const entry = await server.ssrLoadModule('/entry.js')
    return await entry.default()
  } finally {
    await server.close()
  }
}

async function render({ root, options, pluginLast }) {
  const logs = []
  const log = message => logs.push(String(message))
  console.warn = log
  const config = {
    root,
    plugins: pluginLast ? [vue(), bem(options)] : [bem(options), vue()],
    customLogger: { ...createLogger('silent'), warn: log, warnOnce: log },
    configFile: false,
    logLevel: 'warn',
    cacheDir: join(root, '.vite'),
  }
  const run = process.env.NODE_ENV === 'production' ? runBuilt : runServed
  try {
    return { result: await run(config), logs }
  } catch (error) {
    return { error: error.message, logs }
  }
}

const jobs = JSON.parse(readFileSync(process.argv[2], 'utf8'))
const results = []
for (const job of jobs) results.push(await render(job))
process.stdout.write(JSON.stringify(results))
