import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { cli } from './cli.js'
import { project } from './project.js'

export const read = (root, path) => readFileSync(join(root, path), 'utf8')

/** Runs `vue-bem migrate --write` on a project of these files. Gives its output and the new texts. */
export async function migrated(files, ...args) {
  const root = project(files)
  const result = await cli(root, ['migrate', '--write', '--verbose', ...args])
  expect(result.stderr).toBe('')
  const texts = Object.fromEntries(Object.keys(files).map(path => [path, read(root, path)]))
  return { ...result, root, files: texts }
}

/** The sources of some components, after the real command. */
export async function withDirectives(components) {
  const { files } = await migrated(
    Object.fromEntries(components.map(({ name, source }) => [name, source])),
  )
  return components.map(({ name }) => files[name])
}
