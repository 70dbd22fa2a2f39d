import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, inject, it } from 'vitest'
import { dedent } from '../support/dedent.js'
import { outside } from '../support/outside.js'
import { diagnosticsIn, REPOSITORY, run, succeed } from '../support/project.js'

const VITE_PROJECT = {
  'package.json': '{ "type": "module" }',
  'vite.config.js': dedent(`
    import vue from '@vitejs/plugin-vue'
    import bem from 'unplugin-vue-bem/vite'
    export default { plugins: [vue(), bem()] }
  `),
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

describe.each([
  ['the tarball', () => inject('tarball')],
  ['a git URL', async () => `git+${pathToFileURL(await repository())}`],
])('installed from %s into an empty Vite project', (_, source) => {
  it('builds and warns', async () => {
    const cwd = outside(VITE_PROJECT, 'vue-bem-')
    await succeed(
      'npm',
      ['install', '--prefer-offline', 'vue@3', 'vite@8', '@vitejs/plugin-vue@6', await source()],
      { cwd },
    )
    const { output } = await succeed('npx', ['vite', 'build'], { cwd })
    expect(diagnosticsIn(output)).toEqual([
      expect.stringContaining('UserCard.vue:3:1  ".user-card__titel" matches nothing'),
    ])
    const script = readdirSync(join(cwd, 'dist/assets')).find(name => name.endsWith('.js'))
    expect(readFileSync(join(cwd, 'dist/assets', script), 'utf8')).toMatch(
      /class:\W*user-card__title/,
    )
  })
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
