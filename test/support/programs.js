// Real programs from conda-forge: editors, and releases of Node. Each is installed once, in the
// system's temporary folder.
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { folderOfWorker } from './outside.js'
import { run } from './project.js'

/**
 * Gives the folder that a package such as `nvim=0.12.2` is installed in.
 *
 * @param platform Such as `win-64`, if it is not for this machine.
 */
export async function installProgram(spec, platform) {
  const name = [...spec.split('='), platform].filter(Boolean).join('-')
  const prefix = join(folderOfWorker('vue-bem-programs'), name)
  if (existsSync(join(prefix, 'installed'))) return prefix

  rmSync(prefix, { recursive: true, force: true })
  const args = ['create', '--yes', '--quiet', '--prefix', prefix, '--channel', 'conda-forge', spec]
  if (platform) args.push('--platform', platform)
  const { code, output } = await run('micromamba', args)
  if (code === 'ENOENT') throw new Error('These tests need micromamba on the PATH.')
  if (code !== 0) throw new Error(`${spec} could not be installed:\n${output}`)
  writeFileSync(join(prefix, 'installed'), '')
  return prefix
}

/** A release of each line of Node that the package supports. */
export const NODES = { '20.19': '20.19.3', '20.20': '20.20.2', '22': '22.22.3', '24': '24.16.0' }

/** Gives the path of a release of Node, and an environment in which it is the `node` command. */
export async function installNode(line) {
  const bin = join(await installProgram(`nodejs=${NODES[line]}`), 'bin')
  return { node: join(bin, 'node'), env: { PATH: bin + delimiter + process.env.PATH } }
}
