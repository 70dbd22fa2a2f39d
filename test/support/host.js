import { createHash } from 'node:crypto'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { inject } from 'vitest'
import { folderOfWorker } from './outside.js'
import { project, REPOSITORY, succeed } from './project.js'

/** Changes when the fixture's lockfile or our dependencies do. */
function versionOf(fixture) {
  const { dependencies } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'))
  return createHash('sha1')
    .update(readFileSync(join(fixture, 'package-lock.json')))
    .update(JSON.stringify(dependencies))
    .digest('hex')
    .slice(0, 10)
}

async function installAnew(fixture, cwd, npmFlags) {
  rmSync(cwd, { recursive: true, force: true })
  mkdirSync(cwd, { recursive: true })
  cpSync(fixture, cwd, { recursive: true })
  const flags = ['--no-save', '--ignore-scripts', ...npmFlags]
  await succeed('npm', ['install', ...flags, inject('tarball')], { cwd })
  writeFileSync(join(cwd, 'installed'), '')
}

/** Removes the projects of the last run, and replaces our package with the one just packed. */
async function refresh(cwd) {
  for (const entry of readdirSync(cwd)) {
    if (entry.startsWith('app-')) rmSync(join(cwd, entry), { recursive: true })
  }
  const target = join(cwd, 'node_modules/unplugin-vue-bem')
  rmSync(join(target, 'dist'), { recursive: true })
  await succeed('tar', ['-xzf', inject('tarball'), '-C', target, '--strip-components=1'])
}

/**
 * Installs a fixture of test/e2e/hosts and the packed package, outside the repository so that
 * nothing resolves from there. The install is kept for as long as its version stays the same.
 * Gives a function that makes a project inside it, with the path of node_modules as `modules`.
 */
export async function installHost(name, npmFlags = []) {
  const fixture = join(REPOSITORY, 'test/e2e/hosts', name)
  const cwd = join(folderOfWorker('vue-bem-hosts'), `${name}-${versionOf(fixture)}`)
  if (existsSync(join(cwd, 'installed'))) {
    await refresh(cwd)
  } else {
    await installAnew(fixture, cwd, npmFlags)
  }
  const app = files => project(files, join(cwd, 'app-'))
  app.modules = join(cwd, 'node_modules')
  return app
}

export const node = (cwd, script, env) => succeed(process.execPath, [script].flat(), { cwd, env })
