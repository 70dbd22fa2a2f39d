import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { REPOSITORY, WORKSPACE } from './project.js'

/**
 * Copies the built package into the tests' workspace. A link would be bundled where a user's
 * install is external.
 */
export default function install() {
  const target = join(WORKSPACE, 'node_modules/unplugin-vue-bem')
  rmSync(WORKSPACE, { recursive: true, force: true })
  mkdirSync(target, { recursive: true })
  writeFileSync(join(WORKSPACE, 'package.json'), '{ "type": "module" }')
  for (const path of ['package.json', 'dist', 'docs/rules.md']) {
    cpSync(join(REPOSITORY, path), join(target, path), { recursive: true })
  }
}
