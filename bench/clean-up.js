// Runs `vue-bem prune` on real packages, and tries a spread of renames on what is left.
// Usage: node bench/clean-up.js [package ...] [--renames 20] [--reasons]
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { Editor } from '../test/support/editor.js'
import { REPOSITORY } from '../test/support/project.js'
import { copyAsApp, PACKAGES } from './accuracy/packages.js'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { renames: { type: 'string', default: '20' }, reasons: { type: 'boolean' } },
})

const CLI = join(REPOSITORY, 'dist/cli/cli.js')
const run = (cwd, ...args) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd, encoding: 'utf8', maxBuffer: 1e9 })

function countDead(root) {
  const problems = JSON.parse(
    run(root, 'check', '--preset', 'essential', '--format', 'json').stdout,
  )
  return problems.filter(({ rule }) => /unused-selector|impossible-selector/.test(rule)).length
}

/** The elements and modifiers that the styles have, as the editor's search lists them. */
async function partsIn(root) {
  const editor = await Editor.start(root, { command: [process.execPath, CLI] })
  const names = new Set()
  for (const query of ['__', '--']) {
    const symbols = await editor.connection.sendRequest('workspace/symbol', { query })
    for (const { name, containerName } of symbols) if (name !== containerName) names.add(name)
  }
  await editor.stop()
  return [...names].sort()
}

const spread = (list, count) =>
  list.length <= count
    ? list
    : Array.from({ length: count }, (_, n) => list[Math.floor((n * list.length) / count)])

function tryRenames(root, names) {
  const refusals = names
    .map(name => run(root, 'rename', name, `${name}zq`))
    .filter(({ status }) => status)
  if (flags.reasons) for (const { stderr } of refusals) console.log(`    ${stderr.trim()}`)
  return `${names.length - refusals.length} of ${names.length}`
}

for (const name of positionals.length ? positionals : Object.keys(PACKAGES)) {
  const { root, remove } = copyAsApp(PACKAGES[name])
  const before = countDead(root)
  const { stdout, stderr } = run(root, 'prune', '--write')
  const [result = stderr] = /^(?:Pruned|Nothing to prune).*/m.exec(stdout) ?? []
  console.log(`${name}: ${before} reports of dead CSS, and then ${countDead(root)}. ${result}`)
  if (flags.reasons) console.log(stdout.match(/^Left as it is.*\n.*/gm)?.join('\n') ?? '')

  const count = Number(flags.renames)
  if (count) {
    const parts = spread(await partsIn(root), count)
    const blocks = spread(
      [...new Set(parts.map(part => part.split(/__|--/)[0]))],
      Math.ceil(count / 4),
    )
    console.log(
      `  renames: ${tryRenames(root, parts)} elements and modifiers, ${tryRenames(root, blocks)} blocks`,
    )
  }
  remove()
}
