import { cpSync, mkdirSync, mkdtempSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { project, REPOSITORY, run, WORKSPACE } from './project.js'

/** The name that each major version is installed under. */
const PACKAGES = { 16: 'stylelint16', 17: 'stylelint' }

export const VERSIONS = Object.keys(PACKAGES)

/**
 * Installs our package beside one version of Stylelint, so that our own import of `stylelint` is
 * that version too. Gives a function that lints some files with a config, given as JSON or not.
 */
export function installStylelint(version) {
  const folder = mkdtempSync(join(WORKSPACE, 'stylelint-'))
  const modules = join(folder, 'node_modules')
  mkdirSync(modules)
  const ours = join(WORKSPACE, 'node_modules/unplugin-vue-bem')
  cpSync(ours, join(modules, 'unplugin-vue-bem'), { recursive: true })
  const installed = join(REPOSITORY, 'node_modules', PACKAGES[version])
  symlinkSync(installed, join(modules, 'stylelint'), 'junction')

  return async (files, config, ...flags) => {
    const text = typeof config === 'string' ? config : JSON.stringify(config)
    const root = project({ '.stylelintrc.json': text, ...files }, join(folder, 'app-'))
    const isJson = !flags.includes('--formatter')
    const args = [join(installed, 'bin/stylelint.mjs'), '**/*.{vue,css,scss,less,styl}', ...flags]
    if (isJson) args.push('--formatter', 'json')
    const { code, output } = await run(process.execPath, args, { cwd: root })
    return { root, code, output, results: isJson ? JSON.parse(output) : undefined }
  }
}
