// Real package managers, each as the command that users type.
import { chmodSync, mkdirSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { installHost, node } from './host.js'
import { installNode } from './programs.js'
import { write } from './project.js'

/** For each manager: its command, its file in the fixture, and the line of Node that it runs on. */
const MANAGERS = {
  'npm 11': ['npm', 'npm11/bin/npm-cli.js', '20.20'],
  'npm 12': ['npm', 'npm12/bin/npm-cli.js', '24'],
  'pnpm 12': ['pnpm', 'pnpm/pnpm', '20.20'],
  'Yarn 1': ['yarn', 'yarn/bin/yarn.js', '20.20'],
  'Yarn 4': ['yarn', '@yarnpkg/cli-dist/bin/yarn.js', '20.20'],
  'Bun': ['bun', 'bun/bin/bun.exe', '20.20'],
}

const STORES = join(tmpdir(), 'vue-bem-stores')

const SETTINGS = {
  npm_config_update_notifier: 'false',
  pnpm_config_store_dir: join(STORES, 'pnpm'),
  BUN_INSTALL_CACHE_DIR: join(STORES, 'bun'),
  YARN_GLOBAL_FOLDER: join(STORES, 'yarn'),
  YARN_ENABLE_TELEMETRY: 'false',
  // In CI, Yarn 4 would refuse to write a lockfile.
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  DO_NOT_TRACK: '1',
}

/** Gives a function that gives the environment of a shell in which one manager is installed. */
export async function installManagers() {
  const app = await installHost('managers')
  // These scripts put the program for this machine, which npm has installed, in its place.
  for (const name of ['pnpm', 'bun']) await node(join(app.modules, name), 'install.js')
  mkdirSync(STORES, { recursive: true })

  return async manager => {
    const [command, file, line] = MANAGERS[manager]
    const script = `#!/bin/sh\nexec "${join(app.modules, file)}" "$@"\n`
    const bin = write(app({}), { [command]: script })
    chmodSync(join(bin, command), 0o755)
    const { env } = await installNode(line)
    return { ...SETTINGS, PATH: bin + delimiter + env.PATH }
  }
}
