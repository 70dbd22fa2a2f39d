import assert from 'node:assert'
import { cli } from '../test/support/cli.js'
import { project, write } from '../test/support/project.js'
import { realComponents } from '../test/support/real.js'
import { interleave, print } from './measure.js'

const components = realComponents()
const files = Object.fromEntries(components.map(({ name, source }) => [`src/${name}`, source]))
const [cwd, written] = [project(files), project(files)]

async function run(folder, args, expected) {
  assert.match((await cli(folder, args)).stdout, expected)
}

const tasks = {
  'vue-bem check': () => run(cwd, ['check'], /warnings in/),
  'vue-bem migrate': () => run(cwd, ['migrate'], /^Would convert/m),
  // Its time includes putting the old files back.
  'vue-bem migrate --write': () =>
    run(write(written, files), ['migrate', '--write'], /^Converted/m),
}
print(`Migrating ${components.length} real components, whole process`, await interleave(tasks, 5))
