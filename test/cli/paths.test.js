// One file under several paths. test/e2e/windows.test.js has the spellings of Windows.
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { outside } from '../support/outside.js'
import { sfc } from '../support/sfc.js'

const TWICE = '.a { top: 0; top: 0 }'
const APP = {
  'app/src/Card.vue': sfc({ template: '<p v-bem><b v-bem:title /></p>', style: `@use 'card';` }),
  'app/src/_card.scss': '.card { &__titel { top: 0 } }',
}

async function filesReported(cwd, args) {
  const { stdout } = await cli(cwd, ['check', '--format', 'json', ...args])
  return JSON.parse(stdout).map(({ file }) => file)
}

it.each([[['link']], [['link', 'app']], [['link/src/Card.vue', 'link/src/_card.scss']]])(
  "reports an imported sheet's problem once for %j",
  async args => {
    const root = outside(APP)
    symlinkSync('app', join(root, 'link'))
    expect(await filesReported(root, args)).toEqual(['app/src/_card.scss'])
  },
)

it.each([
  '!src/old/**',
  '!src\\old\\**',
  '!./src/old/**',
  '!src/old',
  '!src/old/',
  '!**/old/*.css',
])('leaves out %s', async pattern => {
  const root = outside({ 'src/old/a.css': TWICE, 'src/older/a.css': TWICE })
  expect(await filesReported(root, ['src', pattern])).toEqual(['src/older/a.css'])
})

it('takes the current folder where all patterns are negated, and follows a link', async () => {
  const root = outside({ 'src/old/a.css': TWICE, 'src/a.css': TWICE })
  symlinkSync('src', join(root, 'web'))
  expect(await filesReported(root, ['!src/old'])).toEqual(['src/a.css'])
  expect(await filesReported(root, ['web', '!src/old'])).toEqual(['web/a.css'])
})

it.each([
  ['the repository', { '.git/HEAD': '' }, () => ''],
  ['a repository inside the workspace', { '.git/HEAD': '' }, root => join(root, '..')],
  ['the workspace, where there is no repository', {}, root => root],
])('--format github gives paths from %s', async (_, files, workspaceOf) => {
  const root = outside({ ...APP, ...files })
  const env = { GITHUB_WORKSPACE: workspaceOf(root) }
  const { stdout } = await cli(join(root, 'app'), ['check', '--format', 'github'], { env })
  expect(stdout).toMatch(/^::warning file=app\/src\/_card\.scss,line=1,/)
})
