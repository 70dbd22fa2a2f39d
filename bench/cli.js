import assert from 'node:assert'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { cli } from '../test/support/cli.js'
import { project, run, succeed } from '../test/support/project.js'
import { realComponents } from '../test/support/real.js'
import { interleave, print } from './measure.js'

// The peer needs Stylelint 16, so it has an install of its own.
const peers = join(import.meta.dirname, 'peers')
if (!existsSync(join(peers, 'node_modules'))) {
  await succeed('npm', ['ci', '--ignore-scripts'], { cwd: peers })
}

const components = realComponents()
const cwd = project({
  ...Object.fromEntries(components.map(({ name, source }) => [`src/${name}`, source])),
  'stylelint.json': JSON.stringify({
    customSyntax: join(peers, 'node_modules/postcss-html/lib/index.js'),
    plugins: [join(peers, 'node_modules/stylelint-selector-bem-pattern/index.js')],
    rules: { 'plugin/selector-bem-pattern': { preset: 'bem', implicitComponents: true } },
  }),
})

const stylelint = [
  join(peers, 'node_modules/stylelint/bin/stylelint.mjs'),
  'src/**/*.vue',
  '--config',
  'stylelint.json',
]

async function runStylelint() {
  const { output } = await run(process.execPath, stylelint, { cwd })
  assert.match(output, /plugin\/selector-bem-pattern/)
}

async function runOurs() {
  const { stdout } = await cli(cwd, ['check', 'src'])
  assert.match(stdout, new RegExp(`in ${components.length} files`))
}

const tasks = { 'Stylelint, bem-pattern': runStylelint, 'vue-bem check': runOurs }
print(`Checking ${components.length} real components, whole process`, await interleave(tasks, 7))
