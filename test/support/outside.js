import { rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { project } from './project.js'

/** A folder outside the repository, removed after the test. */
export function outside(files, prefix = 'vue-bem [1] ') {
  const root = project(files, join(tmpdir(), prefix))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  return root
}

/** Where a worker keeps its installs. Two workers that shared one would clear each other's projects. */
export const folderOfWorker = name => join(tmpdir(), name, process.env.VITEST_POOL_ID ?? '1')
