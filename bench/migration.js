// Measures how many hand-written element classes `vue-bem migrate` converts in real packages, and
// the warnings before and after. Usage: node bench/migration.js [package ...] [--reasons]
import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { REPOSITORY } from '../test/support/project.js'
import { withoutStyles } from './accuracy/dead-classes.js'
import { copyAsApp, PACKAGES, sourcesIn } from './accuracy/packages.js'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { reasons: { type: 'boolean' } },
})

const ELEMENT_CLASS = /(?<![\w-])[a-z][\w-]*?[a-z\d]__[a-z\d](?:[\w-](?!--))*\w?(?![\w-])/gi
const CLASS_ATTRIBUTE = /\s:?class="[^"]*"/g

function run(cwd, ...args) {
  const cli = join(REPOSITORY, 'dist/cli/cli.js')
  return spawnSync(process.execPath, [cli, ...args], { cwd, encoding: 'utf8', maxBuffer: 1e9 })
    .stdout
}

/** The element classes in `class` and `:class`, without their modifiers. Pug is not counted. */
function countElements(root) {
  const templates = [...sourcesIn(root)].filter(([path]) => path.endsWith('.vue'))
  const attributes = templates.flatMap(
    ([, text]) =>
      withoutStyles(text)
        .replace(/<!--[^]*?-->/g, '')
        .match(CLASS_ATTRIBUTE) ?? [],
  )
  const classes = attributes.join(' ').match(ELEMENT_CLASS) ?? []
  return classes.filter(name => !name.includes('--')).length
}

const countWarnings = root =>
  ['essential', 'recommended', 'strict']
    .map(preset => JSON.parse(run(root, 'check', '--preset', preset, '--format', 'json')).length)
    .join(' / ')

for (const name of positionals.length ? positionals : ['nuxt-theme', 'shopware', 'apostrophe']) {
  const { root, remove } = copyAsApp(PACKAGES[name])
  const [elements, warnings] = [countElements(root), countWarnings(root)]
  const output = run(root, 'migrate', '--write')
  console.log(`${name}: ${elements - countElements(root)} of ${elements} element classes converted`)
  console.log(`  warnings: ${warnings} before, ${countWarnings(root)} after`)
  if (flags.reasons) console.log(output.slice(output.search(/^(?:Converted|Nothing)/m)))
  remove()
}
