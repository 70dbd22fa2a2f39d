// What windows.test.js runs on Node for Windows, in the folder of sheet-project.js.
import { dedent } from '../support/dedent.js'

/** Gives up in time for the test to show what was printed. */
const WAIT_UNTIL = dedent(`
  async function waitUntil(isReady) {
    const end = Date.now() + 60_000
    while (!isReady() && Date.now() < end) await new Promise(done => setTimeout(done, 50))
  }
`)

/** Loads the component, and then changes the typo in its sheet. */
export const DEV_SERVER = dedent(`
  import { readFileSync, writeFileSync } from 'node:fs'
  import { createLogger, createServer } from 'vite'
  ${WAIT_UNTIL}
  const warnings = []
  const server = await createServer({
    root: process.cwd(),
    customLogger: { ...createLogger('silent'), warn: message => warnings.push(message) },
    server: { middlewareMode: true, ws: false },
    optimizeDeps: { noDiscovery: true },
  })
  await server.transformRequest('/src/UserCard.vue')
  const isWatched = () => Object.values(server.watcher.getWatched()).flat().includes('_user-card.scss')
  await waitUntil(() => isWatched() && warnings.length > 0)

  const sheet = 'src/styles/_user-card.scss'
  writeFileSync(sheet, readFileSync(sheet, 'utf8').replace('titel', 'tilte'))
  await waitUntil(() => warnings.length > 1)
  console.log(warnings.join('\\n'))
  process.exit()
`)

/** Notes each watch of the server in watches.log. */
export const LOG_WATCHES = dedent(`
  const fs = require('node:fs')
  const { watch } = fs
  fs.watch = (folder, options, listener) => {
    fs.appendFileSync(__dirname + '/watches.log', folder + (options.recursive ? ' recursive\\n' : '\\n'))
    return watch(folder, options, listener)
  }
  require('node:module').syncBuiltinESMExports()
`)

/** Its arguments are the paths of test/support/editor.js and of the CLI. */
export const EDITOR_SESSION = dedent(`
  import { writeFileSync } from 'node:fs'
  import { resolve } from 'node:path'
  import { pathToFileURL } from 'node:url'
  ${WAIT_UNTIL}
  const [client, cli] = process.argv.slice(2)
  // The server starts in another folder, so it needs the whole path.
  process.env.NODE_OPTIONS = '--require ' + JSON.stringify(resolve('log.cjs'))
  const { Editor } = await import(pathToFileURL(client))
  const editor = await Editor.start(process.cwd(), { command: [process.execPath, cli] })
  const { uriOf } = editor
  editor.uriOf = path => uriOf(path).replace(/d:/i, 'd%3A')

  const [card, sheet] = ['src\\\\UserCard.vue', 'src\\\\styles\\\\_user-card.scss']
  await editor.set(card)
  await waitUntil(() => editor.warningsIn(sheet))
  const warnings = editor.warningsIn(sheet)
  const definition = (await editor.ask('definition', card, '{ op‸en }')).map(editor.describe)

  writeFileSync('src/styles/page.html', '<b class="user-card__titel"></b>')
  await waitUntil(() => !editor.warningsIn(sheet).length)
  const afterOtherFileIsSaved = editor.warningsIn(sheet)
  await editor.stop()
  console.log(JSON.stringify({ warnings, definition, afterOtherFileIsSaved }))
`)
