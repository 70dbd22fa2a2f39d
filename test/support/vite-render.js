// Renders the projects named in a JSON file with real Vite and Vue. It is a process of its own, as NODE_ENV picks Vue's build.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build, createLogger, createServer } from 'vite'
import { WORKSPACE } from './project.js'

const { default: bem } = await import(
  pathToFileURL(join(WORKSPACE, 'node_modules/unplugin-vue-bem/dist/vite.js'))
)

async function render({ root, options, pluginLast }) {
  const logs = []
  const log = message => logs.push(String(message))
  console.warn = log
  const plugins = pluginLast ? [vue(), bem(options)] : [bem(options), vue()]
  const customLogger = { ...createLogger('silent'), warn: log, warnOnce: log }
  const config = {
    root,
    plugins,
    customLogger,
    configFile: false,
    logLevel: 'warn',
    cacheDir: join(root, '.vite'),
  }
  let server
  try {
    if (process.env.NODE_ENV === 'production') {
      await build({ ...config, build: { ssr: 'entry.js' } })
      return {
        result: await (await import(pathToFileURL(join(root, 'dist/entry.js')))).default(),
        logs,
      }
    }
    server = await createServer({
      ...config,
      server: { middlewareMode: true, ws: false, watch: null },
      optimizeDeps: { noDiscovery: true },
    })
    return { result: await (await server.ssrLoadModule('/entry.js')).default(), logs }
  } catch (error) {
    return { error: error.message, logs }
  } finally {
    await server?.close()
  }
}

const results = []
for (const job of JSON.parse(readFileSync(process.argv[2], 'utf8'))) results.push(await render(job))
process.stdout.write(JSON.stringify(results))
