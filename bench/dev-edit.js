import { fork } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout } from 'node:timers/promises'
import { project, userEnv } from '../test/support/project.js'
import { cardAt, pathOf, viteConfig } from './cards.js'
import { median, print } from './measure.js'

const EDITS = 41

// It loads every component, and then makes the edits that it is sent. For each, it answers with the
// time until the warning, and the processor time until it is idle again.
const SERVER = `
  import { writeFileSync } from 'node:fs'
  import { setTimeout } from 'node:timers/promises'
  import { createLogger, createServer } from 'vite'

  let onWarning = () => {}
  const server = await createServer({
    customLogger: { ...createLogger('silent'), warn: text => onWarning(text) },
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  })
  for (let n = 0; n < Number(process.argv[2]); n++) {
    await server.transformRequest('/src/' + (n % 100) + '/Card' + n + '.vue')
  }
  process.on('message', async ({ path, text, awaited }) => {
    const [start, used] = [performance.now(), process.cpuUsage()]
    writeFileSync(path, text)
    await new Promise(resolve => (onWarning = log => log.includes(awaited) && resolve()))
    const wait = performance.now() - start
    await setTimeout(200)
    const { user, system } = process.cpuUsage(used)
    process.send({ wait, work: (user + system) / 1000 })
  })
  process.send('loaded')
`

async function start(count) {
  const cards = Array.from({ length: count }, (_, n) => [pathOf(n), cardAt(n, count)])
  const files = { 'vite.config.js': viteConfig('ours'), 'server.js': SERVER }
  const cwd = project({ ...Object.fromEntries(cards), ...files })
  const child = fork('server.js', [count], { cwd, env: userEnv })
  await once(child, 'message')
  return { child, count }
}

const KINDS = {
  'a typo in its own style': (n, count) => ({
    path: pathOf(n),
    text: cardAt(n, count).replace('__meta:', '__mtea:'),
    awaited: `.card${n}__mtea`,
  }),
  'the last use of a class of another file': (n, count) => ({
    path: pathOf(n + 1),
    text: cardAt(n + 1, count).replace('__badge"', '__label"'),
    awaited: `.card${n}__badge`,
  }),
}

const servers = [await start(50), await start(5000)]
// The first checks run after the modules have been served.
await setTimeout(30_000)
for (const [kind, editOf] of Object.entries(KINDS)) {
  const results = servers.map(() => [])
  for (let n = 0; n < EDITS; n++) {
    for (const [index, { child, count }] of servers.entries()) {
      child.send(editOf(n, count))
      const [times] = await once(child, 'message')
      results[index].push(times)
    }
  }
  const [small, large] = results
  const compare = key => ({
    ms: median(large.map(times => times[key])),
    ratio: median(large.map((times, n) => times[key] / small[n][key])),
  })
  print(`One edit in a dev server, 5,000 components over 50: ${kind}`, {
    'until the warning': compare('wait'),
    'processor time': compare('work'),
  })
}
for (const { child } of servers) child.kill()
