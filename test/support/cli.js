import { join } from 'node:path'
import { run, WORKSPACE } from './project.js'

export const CLI = join(WORKSPACE, 'node_modules/unplugin-vue-bem/dist/cli/cli.js')

export const cli = (cwd, args, options) =>
  run(process.execPath, [CLI, ...args], { cwd, ...options })
