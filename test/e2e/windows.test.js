// The packed package on Node for Windows, under Wine.
import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { installHost } from '../support/host.js'
import { diagnosticsIn, REPOSITORY } from '../support/project.js'
import { onDriveZ, startWindows } from '../support/wine.js'
import { SHEET_HTML, SHEET_PROJECT, SHEET_WARNING } from './sheet-project.js'
import { DEV_SERVER, EDITOR_SESSION, LOG_WATCHES } from './windows-scripts.js'

const CLI = 'D:\\node_modules\\unplugin-vue-bem\\dist\\cli\\cli.js'
const VITE = 'D:\\node_modules\\vite\\bin\\vite.js'

let app, runNode
beforeAll(async () => {
  app = await installHost('windows', ['--os=win32', '--cpu=x64'])
  runNode = await startWindows(dirname(app.modules))
})

/** The ways in which a shell or an editor may spell the folder `D:\app-Ab1`. */
const SPELLINGS = [
  ['as on the disk', name => `D:\\${name}`],
  ['with a small drive letter', name => `d:\\${name}`],
  ['in another letter case', name => `D:\\${name.toUpperCase()}`],
]

const reportsOf = ({ stdout }) => JSON.parse(stdout).map(({ file, line }) => `${file}:${line}`)

describe.each(SPELLINGS)('in a folder that is spelt %s', (_, spell) => {
  it('the CLI compiles an imported sheet, and reports its problem once', async () => {
    const cwd = spell(basename(app(SHEET_PROJECT)))
    const result = await runNode(cwd, [CLI, 'check', '--format', 'json'])
    expect(reportsOf(result)).toEqual(['src/styles/_user-card.scss:3'])
  })

  it('Vite builds the right classes, and warns once', async () => {
    const root = app(SHEET_PROJECT)
    const cwd = spell(basename(root))
    const { output, code } = await runNode(cwd, [VITE, 'build'])
    expect([code, diagnosticsIn(output)], output).toEqual([0, [SHEET_WARNING]])
    expect((await runNode(cwd, [`${cwd}\\dist\\entry.js`])).stdout).toContain(SHEET_HTML)
  })

  it("Vite's dev server follows an edit of an imported sheet", async () => {
    const cwd = spell(basename(app({ ...SHEET_PROJECT, 'serve.js': DEV_SERVER })))
    const { output } = await runNode(cwd, [`${cwd}\\serve.js`])
    expect(diagnosticsIn(output), output).toEqual([
      SHEET_WARNING,
      SHEET_WARNING.replace('__titel', '__tilte'),
    ])
  })
})

it.each(['!src\\old\\**', '!.\\src\\old', '!d:\\APP\\src\\old\\**'])(
  'the CLI leaves out %s',
  async pattern => {
    const name = basename(app({ ...SHEET_PROJECT, 'src/old/a.css': '.a { top: 0; top: 0 }' }))
    const args = [CLI, 'check', '--format', 'json', 'src', pattern.replace('APP', name)]
    expect(reportsOf(await runNode(`D:\\${name}`, args))).toEqual(['src/styles/_user-card.scss:3'])
  },
)

it("the CLI takes a component's name from the disk, however it is typed", async () => {
  const args = [CLI, 'check', '--format', 'json', 'SRC\\usercard.vue']
  const result = await runNode(`D:\\${basename(app(SHEET_PROJECT))}`, args)
  expect(reportsOf(result)).toEqual(['src/styles/_user-card.scss:3'])
})

it('the language server answers under the URIs of VS Code, and watches no subfolder', async () => {
  // The script spells the misspelt class, so it stands in a folder that is not read.
  const root = app({
    ...SHEET_PROJECT,
    '.cache/session.js': EDITOR_SESSION,
    'log.cjs': LOG_WATCHES,
  })
  const cwd = `d:\\${basename(root)}`
  const client = onDriveZ(join(REPOSITORY, 'test/support/editor.js'))
  const { stdout, output } = await runNode(cwd, [`${cwd}\\.cache\\session.js`, client, CLI])
  expect(stdout && JSON.parse(stdout), output).toEqual({
    warnings: ['bem/no-unused-selector @include e(titel)'],
    definition: ['src\\styles\\_user-card.scss:4 &--open'],
    afterOtherFileIsSaved: [],
  })

  const watches = readFileSync(join(root, 'watches.log'), 'utf8').trim().split('\n')
  expect([...new Set(watches)].sort()).toEqual(['D:\\', `D:\\${basename(root)} recursive`])
})
