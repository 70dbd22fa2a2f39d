// What every result depends on: our own code, the options, and the installed packages.
import { dirname, join } from 'node:path'
import { inspect } from 'node:util'
import type { ResolvedOptions } from '../../options/resolve'
import { bytesOf, entriesOf, statOf } from '../../source/disk'
import { hash } from '../../source/hash'
import { memoize } from '../../source/memoize'
import { lazy, pathInPackage } from '../../source/require'

const LOCKFILES = ['package-lock.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb']
/** The packages that a check uses if they are there. They may be installed without a lockfile. */
const TOOLS = ['sass', 'sass-embedded', 'less', 'postcss-less', 'postcss-styl', 'vite']
/** What npm and pnpm have really installed. After a pull, a lockfile is ahead of that. */
const INSTALL_RECORDS = ['node_modules/.package-lock.json', 'node_modules/.pnpm/lock.yaml']
const INSTALL_FILES = [
  ...LOCKFILES,
  ...INSTALL_RECORDS,
  ...TOOLS.map(name => `node_modules/${name}/package.json`),
]

const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null }

const contentOf = (path: string): Buffer | '' => bytesOf(path) ?? ''

/**
 * Two installs from git may have one version number, so the code counts too. The names of the
 * chunks contain a hash of their code, and the CLI is a single file.
 */
export const ownVersion: () => string = lazy(() => {
  const chunkNames = entriesOf(pathInPackage('dist')).map(({ name }) => name)
  const manifest = contentOf(pathInPackage('package.json'))
  return hash(process.version, manifest, contentOf(import.meta.filename), ...chunkNames)
})

/** A cached result would not log for `verbose`, and we cannot track what an `autoFixFunc` imports. */
export function mayCacheWith({ rules }: ResolvedOptions): boolean {
  return rules.every(rule => {
    const { verbose, autoFixFunc } = (rule.options ?? {}) as Record<string, unknown>
    return verbose !== true && typeof autoFixFunc !== 'string'
  })
}

/** The values are hashed as well as the files, as a config may take values from the environment. */
export function versionOfOptions({ merged, root, config, rules }: ResolvedOptions): string {
  const sources = config ? [config.text, ...config.imports.values()] : []
  const checks = rules.map(({ rule }) => String(rule.check))
  return hash(root, inspect(merged, IN_FULL), ...sources, ...checks)
}

/** Gives, for a folder, a hash of what is installed there and above. Keep it only for one run. */
export function createInstallVersions(): (folder: string) => string {
  const versionAt: (folder: string) => string = memoize(folder => {
    const parent = dirname(folder)
    const above = parent === folder ? '' : versionAt(parent)
    const hasInstall = ['package.json', 'node_modules'].some(name => statOf(join(folder, name)))
    if (!hasInstall) return above
    return hash(above, ...INSTALL_FILES.map(name => contentOf(join(folder, name))))
  })
  return versionAt
}
