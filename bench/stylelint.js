// The peer of `vue-bem check`. It needs Stylelint 16, so it has an install of its own.
import assert from 'node:assert'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { run, succeed } from '../test/support/project.js'

const peers = join(import.meta.dirname, 'peers')
const modules = join(peers, 'node_modules')
if (!existsSync(modules)) await succeed('npm', ['ci', '--ignore-scripts'], { cwd: peers })

export const STYLELINT_FILES = {
  'stylelint.json': JSON.stringify({
    customSyntax: join(modules, 'postcss-html/lib/index.js'),
    overrides: [
      {
        files: ['**/*.scss'],
        customSyntax: createRequire(import.meta.url).resolve('postcss-scss'),
      },
    ],
    plugins: [join(modules, 'stylelint-selector-bem-pattern/index.js')],
    rules: { 'plugin/selector-bem-pattern': { preset: 'bem', implicitComponents: true } },
  }),
}

export async function stylelint(cwd, glob, ...flags) {
  const command = join(modules, 'stylelint/bin/stylelint.mjs')
  const args = [command, glob, '--config', 'stylelint.json', ...flags]
  const { output } = await run(process.execPath, args, { cwd })
  assert.match(output, /plugin\/selector-bem-pattern/)
}
