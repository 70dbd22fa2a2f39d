// `npm run bench` runs every part, and `npm run bench -- render size` just those.
import { execFileSync } from 'node:child_process'
import { cpus } from 'node:os'
import { join } from 'node:path'
import install from '../test/support/install.js'

const PARTS = [
  'render',
  'size',
  'build',
  'cli',
  'migrate',
  'scale',
  'shapes',
  'dev-start',
  'dev-edit',
  'dev-memory',
  'editor',
]

install()
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`)
const parts = process.argv.length > 2 ? process.argv.slice(2) : PARTS
for (const part of parts) {
  execFileSync(process.execPath, [join(import.meta.dirname, `${part}.js`)], { stdio: 'inherit' })
}
