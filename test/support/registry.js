// Real code from the npm registry, unpacked without its dependencies.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { userEnv } from './project.js'

const CACHE = join(tmpdir(), 'vue-bem-corpus')

/** The folder of a package such as `element-ui@2.15.14`. Tests must not write to it. */
export function unpacked(spec) {
  const folder = join(CACHE, spec.replace(/[@/]/g, '_'))
  if (existsSync(folder)) return folder

  mkdirSync(CACHE, { recursive: true })
  const cwd = mkdtempSync(join(CACHE, 'unpacking-'))
  const options = { cwd, env: userEnv, encoding: 'utf8' }
  const archive = execFileSync('npm', ['pack', '--silent', '--prefer-offline', spec], options)
  execFileSync('tar', ['xzf', archive.trim()], options)
  try {
    renameSync(join(cwd, 'package'), folder)
  } catch (error) {
    // Another test file may have been quicker.
    if (!existsSync(folder)) throw error
  }
  rmSync(cwd, { recursive: true })
  return folder
}
