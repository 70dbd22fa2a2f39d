// Packs editors/vscode as vue-bem.vsix, in the repository's root or at the path that it is given.
import { execSync } from 'node:child_process'
import { copyFileSync, statSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { build } from 'tsdown'
import { licences } from './bundled-packages.js'

const root = join(import.meta.dirname, '..')
const cwd = join(root, 'editors/vscode')
const packagePath = resolve(process.argv[2] ?? join(root, 'vue-bem.vsix'))
const changed = path => statSync(join(cwd, path), { throwIfNoEntry: false })?.mtimeMs ?? 0

// It has a lockfile of its own, so that an install of the package from git does not fetch vsce.
if (changed('package-lock.json') > changed('node_modules/.package-lock.json')) {
  execSync('npm ci --include=dev --ignore-scripts', { cwd, stdio: 'inherit' })
}

await build({
  cwd,
  config: false,
  entry: 'src/extension.ts',
  format: 'cjs',
  fixedExtension: false,
  dts: false,
  target: 'node20',
  deps: { neverBundle: ['vscode'], onlyBundle: false },
  checks: { pluginTimings: false },
  plugins: [licences],
  logLevel: 'warn',
})
copyFileSync(join(root, 'LICENSE'), join(cwd, 'LICENSE'))

const { createVSIX } = createRequire(join(cwd, 'package.json'))('@vscode/vsce')
await createVSIX({ cwd, packagePath, dependencies: false, allowMissingRepository: true })
