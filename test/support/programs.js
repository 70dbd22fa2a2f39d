// Real editors, from conda-forge. They are installed once, in the system's temporary folder.
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { run } from './project.js'

/** Gives the folder that a package such as `nvim=0.12.2` is installed in. */
export async function installEditor(spec) {
  const prefix = join(tmpdir(), 'vue-bem-editors', spec.replace('=', '-'))
  if (existsSync(join(prefix, 'installed'))) return prefix

  rmSync(prefix, { recursive: true, force: true })
  const args = ['create', '--yes', '--quiet', '--prefix', prefix, '--channel', 'conda-forge', spec]
  const { code, output } = await run('micromamba', args)
  if (code === 'ENOENT') throw new Error('These tests need micromamba on the PATH.')
  if (code !== 0) throw new Error(`${spec} could not be installed:\n${output}`)
  writeFileSync(join(prefix, 'installed'), '')
  return prefix
}
