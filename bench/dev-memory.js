import { join } from 'node:path'
import { project, succeed } from '../test/support/project.js'
import { card, CONTENDERS, viteConfig } from './cards.js'
import { print } from './measure.js'

// Each edit changes the template and adds a new mistake to the style. The heap is read after a full
// collection.
const SERVER = `
  import { readFileSync, writeFileSync } from 'node:fs'
  import { createServer } from 'vite'

  const server = await createServer({
    logLevel: 'silent',
    server: { middlewareMode: true, ws: false, watch: { ignored: () => true } },
    optimizeDeps: { noDiscovery: true },
  })
  const path = process.cwd() + '/Card.vue'
  const source = readFileSync(path, 'utf8')
  const heaps = []
  for (let edit = 0; edit <= 1600; edit++) {
    const withNewText = source.replace('>Go<', '>Go ' + edit + '<')
    writeFileSync(path, withNewText.replace('__meta:', '__meta' + edit + ':'))
    await Promise.all(server.watcher.listeners('change').map(listener => listener(path)))
    for (let tries = 0; ; tries++) {
      await new Promise(resolve => setTimeout(resolve, 2))
      if ((await server.transformRequest('/Card.vue')).code.includes('Go ' + edit)) break
      if (tries > 500) throw new Error('Edit ' + edit + ' was not served.')
    }
    if (edit === 600 || edit === 1600) {
      gc()
      heaps.push(process.memoryUsage().heapUsed / 2 ** 20)
    }
  }
  console.log(heaps.map(heap => heap.toFixed(1)).join(' MB, then ') + ' MB')
  process.exit()
`

const results = {}
for (const name of ['hand-written', 'ours']) {
  const cwd = project({
    'Card.vue': card(CONTENDERS[name].way, 'card', 'css'),
    'vite.config.js': viteConfig(name),
    'server.js': SERVER,
  })
  const args = ['--expose-gc', join(cwd, 'server.js')]
  const { stdout } = await succeed(process.execPath, args, { cwd })
  results[name] = stdout.trim()
}
print("Dev server heap over 1,000 edits, once 600 have filled Vue's own cache", results)
