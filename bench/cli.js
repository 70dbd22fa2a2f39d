import assert from 'node:assert'
import { appendFileSync, cpSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { cli } from '../test/support/cli.js'
import { project } from '../test/support/project.js'
import { realComponents } from '../test/support/real.js'
import { unpacked } from '../test/support/registry.js'
import { cardsApp } from './cards.js'
import { interleave, print } from './measure.js'
import { stylelint, STYLELINT_FILES } from './stylelint.js'

function libraries() {
  const files = realComponents().map(({ name, source }) => [`src/${name}`, source])
  return project({ ...Object.fromEntries(files), ...STYLELINT_FILES })
}

function application() {
  const root = project(STYLELINT_FILES)
  cpSync(unpacked('@rancher/shell@3.0.8'), join(root, 'src'), { recursive: true })
  return root
}

/** Each tool has one mistake to find. */
function globalSheets() {
  const files = cardsApp('hand', 'global', 300)
  files['src/blocks/_card0.scss'] += '.card0__titel { top: 0 }\n.card0__title a { top: 0 }\n'
  return project({ ...files, ...STYLELINT_FILES })
}

async function compare(title, cwd, rounds, glob = 'src/**/*.vue') {
  const paths = readdirSync(join(cwd, 'src'), { recursive: true })
  const sfcs = paths.filter(path => path.endsWith('.vue')).sort()
  const ours = async (...flags) => {
    const { stdout } = await cli(cwd, ['check', glob, ...flags])
    assert.match(stdout, /warnings? in \d+ files?/)
  }
  // Each round edits another file.
  const afterEdit = check => {
    let edits = 0
    return () => {
      appendFileSync(join(cwd, 'src', sfcs[(edits++ * 37) % sfcs.length]), '\n')
      return check()
    }
  }
  let newCaches = 0
  const tasks = {
    // Without the location, a run that has no --cache would delete the cache.
    'Stylelint, bem-pattern': () => stylelint(cwd, glob, '--cache-location', 'none'),
    'vue-bem check': () => ours(),
    'vue-bem, filling a cache': () => ours('--cache', '--cache-location', `new-${newCaches++}`),
    'Stylelint --cache': afterEdit(() => stylelint(cwd, glob, '--cache')),
    'vue-bem check --cache': afterEdit(() => ours('--cache')),
  }
  print(`Checking ${sfcs.length} ${title}, whole process`, await interleave(tasks, rounds))
}

await compare('components of libraries', libraries(), 11)
await compare('components of an application', application(), 9)
await compare('components with global SCSS', globalSheets(), 9, 'src/**/*.{vue,scss}')
