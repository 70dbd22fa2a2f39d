// The manual's ways to install, each run as it is written, in a project outside the checkout.
import { copyFileSync, cpSync, existsSync, readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeAll, expect, inject, it } from 'vitest'
import { CLI } from '../support/cli.js'
import { snippetsUnder } from '../support/doc-snippets.js'
import { installManagers } from '../support/managers.js'
import { outside } from '../support/outside.js'
import { diagnosticsIn, REPOSITORY, succeed } from '../support/project.js'
import { SHEET_HTML, SHEET_PROJECT, SHEET_WARNING } from './sheet-project.js'

const README = snippetsUnder('# unplugin-vue-bem', 'README.md')
const PACK = README.find(code => code.startsWith('npm pack'))
const INSTALL = README.find(code => code.startsWith('npm install'))
const FROM_GIT = snippetsUnder('From a git URL', 'docs/install.md')

const APP = {
  ...SHEET_PROJECT,
  'package.json': JSON.stringify({
    private: true,
    type: 'module',
    scripts: {
      build: 'vite build --ssr entry.js',
      start: 'node dist/entry.js',
      check: 'vue-bem check',
    },
    dependencies: { 'vue': '3', 'vite': '8', '@vitejs/plugin-vue': '6', 'sass': '1' },
  }),
  // pnpm wants a word on the install script of one of Sass's dependencies.
  'pnpm-workspace.yaml': `allowBuilds:\n  '@parcel/watcher': false\n`,
  'vite.config.js': README.find(code => code.startsWith('// vite.config.js')),
}

let envFor
beforeAll(async () => void (envFor = await installManagers()))

const shell = (script, cwd, env) => succeed('sh', ['-ec', script], { cwd, env })

/** A git repository of the working tree, as a user would clone it. */
async function freshClone() {
  const cwd = outside({}, 'vue-bem-')
  const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard']
  const { stdout } = await succeed('git', listing, { cwd: REPOSITORY })
  for (const path of stdout.split('\0')) {
    if (path && existsSync(join(REPOSITORY, path))) cpSync(join(REPOSITORY, path), join(cwd, path))
  }
  const author = '-c user.name=test -c user.email=test@example.com'
  await shell(`git init && git add . && git ${author} commit -m Copy`, cwd)
  return cwd
}

/** @param run The command that runs a script of package.json. */
async function expectWorkingApp(run, cwd, env) {
  expect(diagnosticsIn((await shell(`${run} build`, cwd, env)).output)).toEqual([SHEET_WARNING])
  expect((await shell(`${run} start`, cwd, env)).stdout).toContain(SHEET_HTML)
  const { output } = await shell(`${run} check`, cwd, env)
  expect(output).toContain('".user-card__titel" matches nothing')
  expect(output).toContain('1 warning in 3 files')
}

it('a fresh clone packs with one command, for npm 11', async () => {
  const [cwd, env] = [outside(APP, 'vue-bem-'), await envFor('npm 11')]
  await shell(PACK.replace('/path/to/your/app', cwd), await freshClone(), env)
  await shell(INSTALL, cwd, env)
  await expectWorkingApp('npm run', cwd, env)
})

it.each([
  ['npm 12', 'npm install', ['npm run']],
  ['pnpm 12', 'pnpm add', ['pnpm run']],
  ['Yarn 1', 'yarn add', ['yarn run']],
  ['Yarn 4', 'yarn add', ['yarn run']],
  ['Bun', 'bun add', ['bun run', 'bun --bun run']],
])('the tarball works with %s', async (manager, add, runners) => {
  const [cwd, env] = [outside(APP, 'vue-bem-'), await envFor(manager)]
  copyFileSync(inject('tarball'), join(cwd, basename(inject('tarball'))))
  await shell(INSTALL.replace('npm install', add), cwd, env)
  for (const run of runners) await expectWorkingApp(run, cwd, env)
})

it('Bun downloads no compiler for a project that has none', async () => {
  const [cwd, cache] = [outside(SHEET_PROJECT, 'vue-bem-'), outside({}, 'vue-bem-')]
  const env = { ...(await envFor('Bun')), BUN_INSTALL_CACHE_DIR: cache }
  const { stdout } = await shell(`bun --bun ${CLI} check`, cwd, env)
  expect(stdout).toMatch(/no compiler is installed\n\nNo problems in 3 files/)
  expect(readdirSync(cache).filter(name => name.startsWith('sass'))).toEqual([])
})

it.each([
  ['npm 12', 'npm'],
  ['pnpm 12', 'pnpm'],
])('the git URL works with %s', async (manager, command) => {
  const [cwd, env] = [outside(APP, 'vue-bem-'), await envFor(manager)]
  const snippet = FROM_GIT.find(code => new RegExp(`^${command} `, 'm').test(code))
  await shell(snippet.replaceAll('/path/to/the/clone', await freshClone()), cwd, env)
  await expectWorkingApp(`${command} run`, cwd, env)
})
