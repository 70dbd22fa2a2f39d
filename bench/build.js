import assert from 'node:assert'
import { appendFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { diagnosticsIn, project } from '../test/support/project.js'
import { cardsApp, CONTENDERS, viteConfig } from './cards.js'
import { interleave, print, viteBuild } from './measure.js'

const COUNT = 300
const PEER = 'v-bem-transformer'

/**
 * Each build follows an edit of one component. A cold build finds no cache, and writes one.
 *
 * @param dependency A tool that scans for classes. Only our list for it is made, and it is not run.
 */
function buildTask(name, language, { isCold, dependency } = {}) {
  const root = project({
    ...cardsApp(CONTENDERS[name].way, language, COUNT),
    'vite.config.js': viteConfig(name),
    'package.json': JSON.stringify({ type: 'module', devDependencies: dependency }),
  })
  let edits = 0
  return async () => {
    appendFileSync(join(root, `src/Card${(edits++ * 37) % COUNT}.vue`), '\n')
    if (isCold) rmSync(join(root, 'node_modules/.cache'), { recursive: true, force: true })
    const { output } = await viteBuild(root)
    assert.deepEqual(diagnosticsIn(output), [])
  }
}

async function compare(title, language, rounds, others) {
  const tasks = {
    [PEER]: buildTask(PEER, language),
    'ours, repeated': buildTask('ours', language),
    'ours, cold': buildTask('ours', language, { isCold: true }),
    ...others,
  }
  const heading = `vite build of ${COUNT} components with ${title}, whole process`
  print(heading, await interleave(tasks, rounds))
}

const withTailwind = { dependency: { tailwindcss: '4' } }
await compare('plain CSS', 'css', 11, {
  'cold, checks off': buildTask('ours, checks off', 'css', { isCold: true }),
  'repeated, list for Tailwind': buildTask('ours', 'css', withTailwind),
  'hand-written': buildTask('hand-written', 'css'),
})
await compare('scoped SCSS', 'scss', 9)
await compare('global SCSS', 'global', 9)
