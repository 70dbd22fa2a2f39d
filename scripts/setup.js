// Lets every npm script start from a fresh clone: installs when the lockfile is newer than the
// install, and builds when the source is newer than the build.
import { execSync } from 'node:child_process'
import { readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'

const root = join(import.meta.dirname, '..')
const changed = path => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0
const run = command => execSync(command, { cwd: root, stdio: 'inherit' })

if (changed('package-lock.json') > changed('node_modules/.package-lock.json')) {
  run('npm ci --include=dev --ignore-scripts')
}

const sources = [
  'package.json',
  'tsdown.config.ts',
  'scripts/bundled-packages.js',
  ...readdirSync(join(root, 'src'), { recursive: true }).map(path => join('src', path)),
]
if (sources.some(path => changed(path) > changed('dist/index.js'))) run('npm run --silent build')
