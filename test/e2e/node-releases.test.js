// One tarball, built under the Node that runs the tests, on each line of Node that we support.
import { basename, join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { snippetsUnder } from '../support/doc-snippets.js'
import { Editor } from '../support/editor.js'
import { installHost } from '../support/host.js'
import { installNode, NODES } from '../support/programs.js'
import { diagnosticsIn, run, succeed } from '../support/project.js'
import { SHEET_HTML, SHEET_PROJECT, SHEET_WARNING } from './sheet-project.js'

const SHEET = 'src/styles/_user-card.scss'

describe.each(Object.keys(NODES))('on Node %s', line => {
  it('the CLI, a Vite build and the language server give the one warning', async () => {
    const [app, { node }] = [await installHost('newest'), await installNode(line)]
    const cwd = app(SHEET_PROJECT)
    const cli = join(app.modules, 'unplugin-vue-bem/dist/cli/cli.js')

    // The second start reads the compile cache that the first has left.
    for (const start of ['first', 'second']) {
      const { stdout } = await succeed(node, [cli, 'check', '--format', 'json'], { cwd })
      expect(JSON.parse(stdout), start).toMatchObject([{ file: SHEET, line: 3 }])
    }

    const built = await succeed(node, [join(app.modules, 'vite/bin/vite.js'), 'build'], { cwd })
    expect(diagnosticsIn(built.output)).toEqual([SHEET_WARNING])
    expect((await succeed(node, ['dist/entry.js'], { cwd })).stdout).toContain(SHEET_HTML)

    const editor = await Editor.start(cwd, { command: [node, cli] })
    await editor.set(SHEET)
    expect(editor.warningsIn(SHEET)).toEqual(['bem/no-unused-selector @include e(titel)'])
    expect(await editor.stop()).toBe(0)
  })
})

it('Stylelint 18 reports and fixes, with the newest parsers and Sass 2', async () => {
  const [app, { node }] = [await installHost('newest'), await installNode('24')]
  const cwd = app({
    ...SHEET_PROJECT,
    '.stylelintrc.json': snippetsUnder('Stylelint', 'docs/cli.md')[0],
    'src/Tile.vue':
      '<template><p v-bem /></template>\n<style>\n.tile { top: 0; top: 0 }\n</style>\n',
    'src/menu.less': '// note\n.menu { .mixin(); top: 0; top: 0 }\n',
    'node_modules/sass/index.js': `module.exports = require('sass2')`,
  })
  async function reports(...flags) {
    const args = [
      join(app.modules, '.bin/stylelint'),
      'src/**/*.{vue,scss,less}',
      '-f',
      'json',
      ...flags,
    ]
    const { stderr } = await run(node, args, { cwd })
    return JSON.parse(stderr)
      .flatMap(({ source, warnings }) => warnings.map(({ rule }) => `${basename(source)} ${rule}`))
      .sort()
  }
  expect(await reports()).toEqual([
    'Tile.vue css/no-duplicate-properties',
    '_user-card.scss bem/no-unused-selector',
    'menu.less css/no-duplicate-properties',
  ])
  expect(await reports('--fix')).toEqual(['_user-card.scss bem/no-unused-selector'])
})
