import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { expect, inject, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { snippetsUnder } from '../support/doc-snippets.js'
import { installHost, node } from '../support/host.js'
import { outside } from '../support/outside.js'
import { diagnosticsIn, REPOSITORY, run, succeed } from '../support/project.js'

const SNIPPETS = snippetsUnder('# unplugin-vue-bem', 'README.md')
const NPM_INSTALL = SNIPPETS.find(code => code.startsWith('npm install'))
const PNPM_INSTALL = SNIPPETS.find(code => code.includes('pnpm add'))
const VITE_CONFIG = SNIPPETS.find(code => code.startsWith('// vite.config.js'))

const ENV = { npm_config_prefer_offline: 'true', npm_config_update_notifier: 'false' }

const VITE_PROJECT = {
  'package.json': JSON.stringify({
    type: 'module',
    dependencies: { 'vue': '3', 'vite': '8', '@vitejs/plugin-vue': '6' },
  }),
  'vite.config.js': VITE_CONFIG,
  'index.html': dedent(`
    <script type="module">
    import { createApp } from 'vue'
    import App from './UserCard.vue'
    createApp(App).mount('body')
    </script>
  `),
  'UserCard.vue': dedent(`
    <template><p v-bem="{ id: $attrs.id }"><b v-bem:title /></p></template>
    <style>
    .user-card__titel { top: 0 }
    </style>
  `),
}

/** A git repository of the working tree, as a user would clone it. */
async function repository() {
  const cwd = outside({}, 'vue-bem-')
  const { stdout } = await succeed(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { cwd: REPOSITORY },
  )
  for (const path of stdout.split('\0')) {
    if (path && existsSync(join(REPOSITORY, path))) cpSync(join(REPOSITORY, path), join(cwd, path))
  }
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  await succeed('git', ['init'], { cwd })
  await succeed('git', ['add', '.'], { cwd })
  await succeed('git', [...author, 'commit', '-m', 'Copy'], { cwd })
  return cwd
}

/** Runs a snippet of the README, on a repository of the working tree. */
async function installFromGit(snippet, options) {
  const script = snippet.replaceAll('/path/to/the/clone', await repository())
  await succeed('sh', ['-ec', script], options)
}

async function installWithPnpm(cwd) {
  const { modules } = await installHost('tools')
  const env = {
    ...ENV,
    PATH: join(modules, '.bin') + delimiter + process.env.PATH,
    npm_config_store_dir: join(tmpdir(), 'vue-bem-pnpm-store'),
  }
  await installFromGit(PNPM_INSTALL, { cwd, env })
}

it.each([
  ['the tarball', cwd => succeed('npm', ['install', inject('tarball')], { cwd, env: ENV })],
  ['a git URL with npm', cwd => installFromGit(NPM_INSTALL, { cwd, env: ENV })],
  ['a git URL with pnpm', installWithPnpm],
])('installed from %s into an empty Vite project, it builds and warns', async (_, install) => {
  const cwd = outside(VITE_PROJECT, 'vue-bem-')
  await install(cwd)
  const { output } = await node(cwd, ['node_modules/vite/bin/vite.js', 'build'])
  expect(diagnosticsIn(output)).toEqual([
    expect.stringContaining('UserCard.vue:3:1  ".user-card__titel" matches nothing'),
  ])
  const script = readdirSync(join(cwd, 'dist/assets')).find(name => name.endsWith('.js'))
  expect(readFileSync(join(cwd, 'dist/assets', script), 'utf8')).toMatch(
    /class:\W*user-card__title/,
  )
})

it.each([
  ['publint', '--strict'],
  ['attw', '--format=ascii'],
])('%s finds nothing', async (tool, flag) => {
  const { code, output } = await run('npx', [tool, inject('tarball'), flag], { cwd: REPOSITORY })
  expect(code, output).toBe(0)
})

it('the demo shows classes and a warning', async () => {
  const { output } = await succeed('npm', ['run', 'demo'], { cwd: REPOSITORY })
  expect(output).toContain('class="user-card__title user-card__title--size-large"')
  expect(diagnosticsIn(output)).toContainEqual(expect.stringContaining('(bem/no-unused-selector)'))
})
