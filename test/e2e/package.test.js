import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, inject, it } from 'vitest'
import { outside } from '../support/outside.js'
import { diagnosticsIn, REPOSITORY, run, succeed } from '../support/project.js'

/** A git repository of the working tree, as a user would clone it. */
async function repository() {
  const cwd = outside({}, 'vue-bem-')
  const { stdout } = await succeed(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { cwd: REPOSITORY },
  )
  for (const path of stdout.split('\0'))
    if (path && existsSync(join(REPOSITORY, path))) cpSync(join(REPOSITORY, path), join(cwd, path))
  for (const args of [
    ['init'],
    ['add', '.'],
    ['-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Copy'],
  ])
    await succeed('git', args, { cwd })
  return cwd
}

describe.each([
  ['the tarball', () => inject('tarball')],
  ['a git URL', async () => `git+${pathToFileURL(await repository())}`],
])('installed from %s into an empty Vite project', (_, source) => {
  it('builds and warns', async () => {
    const cwd = outside(
      {
        'package.json': '{ "type": "module" }',
        'vite.config.js': `import vue from '@vitejs/plugin-vue'\nimport bem from 'unplugin-vue-bem/vite'\nexport default { plugins: [vue(), bem()] }`,
        'index.html': `<script type="module">import { createApp } from 'vue'\nimport App from './UserCard.vue'\ncreateApp(App).mount('body')</script>`,
        'UserCard.vue': `<template><p v-bem="{ id: $attrs.id }"><b v-bem:title /></p></template>\n<style>\n.user-card__titel { top: 0 }\n</style>`,
      },
      'vue-bem-',
    )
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
