import { rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { project, run, WORKSPACE } from './project.js'

export const CLI = join(WORKSPACE, 'node_modules/unplugin-vue-bem/dist/cli/cli.js')

export const cli = (cwd, args, options) => run(process.execPath, [CLI, ...args], { cwd, ...options })

/** A folder outside the repository, removed after the test. */
export function outside(files) {
  const root = project(files, join(tmpdir(), 'vue-bem [1] '))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  return root
}
