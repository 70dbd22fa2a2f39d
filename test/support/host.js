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
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inject } from 'vitest'
import { project, REPOSITORY, succeed } from './project.js'

/**
 * Installs a fixture of test/e2e/hosts and the packed package, outside the repository so that nothing resolves from there.
 * The install is kept for as long as its lockfile and our dependencies stay the same. Gives a maker of projects inside it.
 */
export async function installHost(name) {
  const fixture = join(REPOSITORY, 'test/e2e/hosts', name)
  const { dependencies } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'))
  const version = createHash('sha1')
    .update(readFileSync(join(fixture, 'package-lock.json')))
    .update(JSON.stringify(dependencies))
    .digest('hex')
    .slice(0, 10)
  const cwd = join(tmpdir(), 'vue-bem-hosts', `${name}-${version}`)
  if (existsSync(join(cwd, 'installed'))) {
    for (const old of readdirSync(cwd).filter(entry => entry.startsWith('app-')))
      rmSync(join(cwd, old), { recursive: true })
    const target = join(cwd, 'node_modules/unplugin-vue-bem')
    rmSync(join(target, 'dist'), { recursive: true })
    await succeed('tar', ['-xzf', inject('tarball'), '-C', target, '--strip-components=1'])
  } else {
    rmSync(cwd, { recursive: true, force: true })
    mkdirSync(cwd, { recursive: true })
    cpSync(fixture, cwd, { recursive: true })
    await succeed(
      'npm',
      ['install', '--no-save', '--ignore-scripts', '--prefer-offline', inject('tarball')],
      { cwd },
    )
    writeFileSync(join(cwd, 'installed'), '')
  }
  return Object.assign(files => project(files, join(cwd, 'app-')), {
    modules: join(cwd, 'node_modules'),
  })
}

export const node = (cwd, script, env) => succeed(process.execPath, [script].flat(), { cwd, env })
