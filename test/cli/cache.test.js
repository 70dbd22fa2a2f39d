import { execFileSync } from 'node:child_process'
import { cpSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { cli } from '../support/cli.js'
import { outside } from '../support/outside.js'
import { edit, project, REPOSITORY, run, WORKSPACE, write } from '../support/project.js'
import { sfc } from '../support/sfc.js'

const CACHE = '.vue-bem-cache'

const component = (block, more = '') =>
  sfc({ template: '<p v-bem />', style: `.${block}__badge { top: 0; ${more} }` })

/** Its rule prints the name of each file that is really checked. */
const TRACING = `
  const trace = { name: 'team/trace', check: ({ file }) => console.error(file.path.split('/').at(-1)) }
  export default { check: { customRules: [trace], rules: { 'team/trace': 'warn' } } }
`
const FILES = { 'Card.vue': component('card'), 'Tile.vue': component('tile') }
const TRACED = { ...FILES, 'vue-bem.config.js': TRACING }
const BOTH = ['Card.vue', 'Tile.vue']

const cached = (cwd, ...args) => cli(cwd, ['check', '--cache', ...args])
const checkedBy = ({ stderr }) => stderr.split('\n').filter(Boolean)

describe('checks again', () => {
  it.each([
    ['nothing, when a file is saved as it was', { 'Card.vue': FILES['Card.vue'] }, []],
    ['the file that was edited', { 'Card.vue': component('card', 'left: 0') }, ['Card.vue']],
    [
      'the file whose class another now writes',
      { 'a.md': '<b class="tile__badge">' },
      ['Tile.vue'],
    ],
    ['all, after an install', { 'package-lock.json': '{}' }, BOTH],
    ['all, with another Sass', { 'node_modules/sass/package.json': '{}' }, BOTH],
  ])('%s', async (_, edits, expected) => {
    const cwd = project(TRACED)
    expect(checkedBy(await cached(cwd))).toEqual(BOTH)
    write(cwd, edits)
    expect(checkedBy(await cached(cwd))).toEqual(expected)
  })

  it('a component whose fix was compiled, only when a sheet that it uses changes', async () => {
    const style = `@use './theme' as *;\n.card { color: $ink; top: 0; color: blue }`
    const card = sfc({ template: '<p v-bem />', style })
    const cwd = project({ ...TRACED, 'Card.vue': card, '_theme.scss': '$ink: red;' })
    const first = await cached(cwd, 'Card.vue')
    expect(first.stdout).toContain('--fix')
    expect(checkedBy(await cached(cwd, 'Card.vue'))).toEqual([])

    write(cwd, { '_theme.scss': '$ink: red !important;' })
    expect((await cached(cwd, 'Card.vue')).stdout).not.toContain('--fix')
  })

  it('nothing, after a run on fewer files or in another format', async () => {
    const cwd = project(TRACED)
    await cached(cwd)
    await cached(cwd, 'Card.vue')
    const json = await cached(cwd, '--format', 'json')
    expect(checkedBy(json)).toEqual([])
    expect(json.stdout).toBe((await cli(cwd, ['check', '--format', 'json'])).stdout)
  })

  it('all, with another preset', async () => {
    const cwd = project(TRACED)
    await cached(cwd)
    expect(checkedBy(await cached(cwd, '--preset', 'strict'))).toEqual(BOTH)
  })

  it('all, after an upgrade that keeps the version number', async () => {
    const cwd = project(FILES)
    const copy = join(project({}), 'node_modules/unplugin-vue-bem')
    cpSync(join(WORKSPACE, 'node_modules/unplugin-vue-bem'), copy, { recursive: true })
    const folder = join(copy, 'dist/cli')
    const check = () => run(process.execPath, [join(folder, 'cli.js'), 'check', '--cache'], { cwd })
    expect((await check()).stdout).toContain('matches nothing in the template')

    for (const name of readdirSync(folder).filter(name => name.endsWith('js'))) {
      const code = readFileSync(join(folder, name), 'utf8')
      writeFileSync(
        join(folder, name),
        code.replaceAll('matches nothing in', 'matches no element in'),
      )
    }
    expect((await check()).stdout).toContain('matches no element in the template')
  })

  it('a file whose parser was missing', async () => {
    const cwd = outside({ 'card.less': '.card { top: 0 }', 'vue-bem.config.js': TRACING })
    await cached(cwd)
    symlinkSync(join(REPOSITORY, 'node_modules'), join(cwd, 'node_modules'))
    expect(checkedBy(await cached(cwd))).toEqual(['card.less'])
  })
})

it('--fix mends what the cache knows of', async () => {
  const cwd = project({ ...FILES, 'Card.vue': component('card', 'top: 0') })
  expect((await cached(cwd)).stdout).toContain('--fix mends 1')
  expect((await cached(cwd)).stdout).toContain('--fix mends 1')
  expect((await cached(cwd, '--fix')).stdout).toContain('Fixed 1 file.')
  expect(await cached(cwd)).toEqual(await cli(cwd, ['check']))
})

describe('--cache-location', () => {
  it.each([
    ['a file', 'tmp/deep/bem.json', /^bem\.json$/],
    ['a folder', 'tmp/deep/', /^\.vue-bem-cache_/],
  ])('takes %s, and makes what leads to it', async (_, location, name) => {
    const cwd = project(TRACED)
    await cached(cwd, '--cache-location', location)
    expect(readdirSync(join(cwd, 'tmp/deep'))).toEqual([expect.stringMatching(name)])
    expect(readdirSync(cwd)).not.toContain(CACHE)
    expect(checkedBy(await cached(cwd, '--cache-location', location))).toEqual([])
  })

  it('refuses a source file', async () => {
    const cwd = project(FILES)
    expect(await cached(cwd, '--cache-location', 'Card.vue')).toMatchObject({ code: 2 })
    expect(readFileSync(join(cwd, 'Card.vue'), 'utf8')).toBe(FILES['Card.vue'])
  })

  it("never replaces a file of the user's", async () => {
    const cwd = project({ ...FILES, 'data.json': '{}' })
    expect(await cached(cwd, '--cache-location', 'data.json')).toEqual(await cli(cwd, ['check']))
    expect(readFileSync(join(cwd, 'data.json'), 'utf8')).toBe('{}')
  })

  it('is ignored where nothing can be written', async () => {
    const cwd = project(FILES)
    execFileSync('mkfifo', [join(cwd, 'pipe')])
    const cold = await cli(cwd, ['check'])
    expect(await cached(cwd, '--cache-location', 'package.json/cache')).toEqual(cold)
    expect(await cached(cwd, '--cache-location', 'pipe')).toEqual(cold)
    expect(statSync(join(cwd, 'pipe')).isFIFO()).toBe(true)
  })
})

it.each([
  ['empty', path => writeFileSync(path, '')],
  ['cut short', path => writeFileSync(path, readFileSync(path).subarray(0, 200))],
  ['changed in one word', path => edit(path, 'matches', 'watches')],
  ["another tool's", path => writeFileSync(path, '[{"a":"1"}]')],
])('a cache that is %s is replaced', async (_, damage) => {
  const cwd = project(TRACED)
  const first = await cached(cwd)
  damage(join(cwd, CACHE))
  expect(await cached(cwd)).toEqual(first)
  expect(checkedBy(await cached(cwd))).toEqual([])
})

it('runs at once leave one whole cache', async () => {
  const cwd = project(TRACED)
  const { stdout } = await cli(cwd, ['check'])
  const runs = await Promise.all([1, 2, 3, 4].map(() => cached(cwd)))
  expect(runs.map(result => result.stdout)).toEqual([stdout, stdout, stdout, stdout])
  expect(await cached(cwd)).toMatchObject({ stdout, stderr: '' })
  expect(readdirSync(cwd).filter(name => name.startsWith(CACHE))).toEqual([CACHE])
})
