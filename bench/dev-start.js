// The time from starting Vite's dev server until it has served every module of a page.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { project, succeed } from '../test/support/project.js'
import { cardsApp, viteConfig } from './cards.js'
import { interleave, print } from './measure.js'

const COUNT = 300

// It fetches a module and then its imports, as a browser does. With `stay`, it then waits until
// the checks have filled the cache.
const SERVER = `
  import { existsSync } from 'node:fs'
  import { setTimeout } from 'node:timers/promises'
  import { createServer } from 'vite'

  const server = await createServer({ logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } })
  const [origin] = (await server.listen()).resolvedUrls.local
  const seen = new Set()
  async function load(path) {
    if (seen.has(path)) return
    seen.add(path)
    const response = await fetch(new URL(path, origin))
    if (!response.ok) throw new Error(path + ' gave ' + response.status)
    const imports = (await response.text()).matchAll(/\\b(?:from|import) "(\\/src\\/[^"]+)"/g)
    await Promise.all([...imports].map(([, path]) => load(path)))
  }
  await load('/src/main.js')
  if (seen.size < ${COUNT}) throw new Error('Only ' + seen.size + ' modules were served.')
  while (process.argv[2] === 'stay' && !existsSync('node_modules/.cache/vue-bem')) await setTimeout(100)
  process.exit()
`

function app(name, language) {
  const config = viteConfig(name, 'optimizeDeps: { noDiscovery: true }')
  const files = cardsApp('directive', language, COUNT)
  return project({ ...files, 'vite.config.js': config, 'server.js': SERVER })
}

const start = (cwd, ...args) => succeed(process.execPath, ['server.js', ...args], { cwd })

async function compare(title, language) {
  const [peer, warm, cold] = ['v-bem-transformer', 'ours', 'ours'].map(name => app(name, language))
  await start(warm, 'stay')
  const tasks = {
    'v-bem-transformer': () => start(peer),
    'ours, repeated': () => start(warm),
    'ours, cold': () => {
      rmSync(join(cold, 'node_modules/.cache'), { recursive: true, force: true })
      return start(cold)
    },
  }
  print(`Until a page of ${COUNT} components with ${title} is served`, await interleave(tasks, 9))
}

await compare('plain CSS', 'css')
await compare('global SCSS', 'global')
