import { spawn } from 'node:child_process'
import { once } from 'node:events'
import {
  chmodSync,
  lstatSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  watch,
} from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { CLI, cli } from '../support/cli.js'
import { dedent } from '../support/dedent.js'
import { outside } from '../support/outside.js'

// The rule is indented with a tab, which the code frame must keep.
const CARD = dedent(`
  <template>
    <p class="card"><b class="card__title" /></p>
  </template>
  <style lang="scss">
  .card {
  \t&__titel { top: 0 }
  }
  </style>
`)

async function json(cwd, ...args) {
  const { stdout } = await cli(cwd, ['check', '--format', 'json', ...args])
  return JSON.parse(stdout)
}

const config = check => ({ 'vue-bem.config.json': JSON.stringify({ check }) })

describe('check', () => {
  it("shows hand-written BEM's problems in a code frame, with no config", async () => {
    expect(await cli(outside({ 'src/Card.vue': CARD }), ['check'])).toMatchObject({
      code: 0,
      stderr: '',
      stdout: [
        'src/Card.vue:6:2  warning  ".card__titel" matches nothing in the template. ' +
          'Did you mean ".card__title"? It is at line 2, and has no style.  (bem/no-unused-selector)',
        '  5 │ .card {',
        '  6 │ \t&__titel { top: 0 }',
        '    │ \t^^^^^^^^',
        '  7 │ }',
        '',
        '1 warning in 1 file.',
        '',
      ].join('\n'),
    })
  })

  it("does not hold a Nuxt component to its file's name", async () => {
    const files = {
      'components/base/Button.vue': dedent(`
        <template>
          <p v-bem />
        </template>
        <style>
        .base-button { top: 0 }
        </style>
      `),
    }
    expect(await json(outside(files))).toHaveLength(1)
    expect(await json(outside({ ...files, 'nuxt.config.ts': '' }))).toEqual([])
  })

  it('has colour when asked', async () => {
    const root = outside({ 'Card.vue': CARD })
    const { stdout } = await cli(root, ['check'], { env: { FORCE_COLOR: '1' } })
    expect(stdout).toContain('\x1B[33mwarning')
  })

  it('finds files by name, folder and glob, and skips what is ignored', async () => {
    const paths = [
      'a/[id].vue',
      'a/b/Card.vue',
      'a/b/Gen.vue',
      'dist/Card.vue',
      'node_modules/lib/Card.vue',
      'old/Card.vue',
    ]
    const root = outside({
      ...Object.fromEntries(paths.map(path => [path, CARD])),
      '.gitignore': 'dist/',
      'a/.gitignore': 'Gen.vue',
      'vue-bem.config.json': '{ "exclude": "old/**" }',
    })
    const files = async (...args) => (await json(root, ...args)).map(({ file }) => file)
    expect(await files()).toEqual(['a/[id].vue', 'a/b/Card.vue'])
    expect(await files('**/Card.vue')).toEqual(['a/b/Card.vue'])
    expect(await files('a', '!a/b/**')).toEqual(['a/[id].vue'])
    expect(await files('a/[id].vue', 'dist', 'node_modules/lib')).toEqual([
      'a/[id].vue',
      'dist/Card.vue',
      'node_modules/lib/Card.vue',
    ])
  })

  it('checks a <style src> once, with its component, and fixes it there', async () => {
    const root = outside({
      'Card.vue': dedent(`
        <template>
          <p class="card" />
        </template>
        <style src="./card.scss" />
      `),
      'card.scss': '.card { &__z { top: 0 } }',
      ...config({ preset: 'strict' }),
    })
    expect(await json(root, '--fix')).toMatchObject([
      { file: 'card.scss', rule: 'bem/no-unused-selector', column: 19 },
    ])
    expect(readFileSync(join(root, 'card.scss'), 'utf8')).toBe(
      '.card { $b: #{&}; &__z { top: 0 } }',
    )
  })

  it('keeps odd names as text in the github and json formats', async () => {
    const name = 'a,b:%0A`${c}`"\n::error::.css'
    const root = outside({
      [name]: '.card {}\n.a\\%\\"\\a b {}',
      ...config({ preset: 'none', rules: { 'bem/selector-pattern': 'error' } }),
    })
    expect(await json(root)).toMatchObject([
      { file: name, message: expect.stringContaining('"a%"\nb"') },
    ])
    expect((await cli(root, ['check', '--format', 'github'])).stdout).toBe(
      '::error file=a%2Cb%3A%250A`${c}`"%0A%3A%3Aerror%3A%3A.css,line=2,endLine=2,col=1,endColumn=11,' +
        'title=bem/selector-pattern::The block "a%25"%0Ab" in ".a%25"%0Ab" does not match KEBAB_CASE.\n',
    )
  })

  it.each([
    ['warnings at the limit', ['check', '--max-warnings', '1'], 0, '1 warning'],
    ['warnings over the limit', ['check', '--max-warnings', '0'], 1, 'Too many warnings'],
    ['a warning under --quiet', ['check', '--quiet'], 0, /^$/],
    [
      'an error under --quiet',
      ['check', '--quiet', '--config', 'strict.json'],
      1,
      '1 error in 1 file',
    ],
    ['a missing config file', ['check', '--config', 'none.json'], 2, 'none.json'],
    ['a wrong config file', ['check', '--config', 'bad.json'], 2, 'Did you mean "check"'],
    ['a glob with no match', ['check', 'nothing/*.vue'], 2, 'No .vue file or stylesheet matches'],
    ['a file of another kind', ['check', 'bad.json'], 2, 'neither'],
    ['a misspelt flag', ['check', '--fixx'], 2, 'Did you mean "--fix"'],
    ['a misspelt format', ['check', '--format', 'jsn'], 2, 'Did you mean "json"'],
    ['a misspelt preset', ['check', '--preset', 'esential'], 2, 'Did you mean "essential"'],
    ['an empty preset', ['rules', '--preset='], 2, 'There is no preset'],
    ['a limit that is no number', ['check', '--max-warnings', 'few'], 2, 'whole number'],
    ['a misspelt command', ['chek'], 2, 'Did you mean "check"'],
    ['no command', [], 2, 'Usage'],
    ['the help', ['--help'], 0, '--max-warnings'],
    ['the version', ['--version'], 0, /^\d+\.\d+\.\d+\n$/],
    ['the list of rules', ['rules'], 0, /bem\/block-variable +off +strict +.*Has fixes/],
  ])('%s: %j exits with %i', async (_, args, code, says) => {
    const root = outside({
      'Card.vue': CARD,
      'strict.json': '{ "check": { "rules": { "bem/no-unused-selector": "error" } } }',
      'bad.json': '{ "chek": false }',
    })
    expect(await cli(root, args)).toMatchObject({ code, output: expect.stringMatching(says) })
  })
})

describe('--preset', () => {
  const SHEET = dedent(`
    .card {
      top: 0;
      top: 0;
      span { left: 0 }
    }
  `)
  const DEFECT = 'warn css/no-duplicate-properties'
  const CONVENTION = 'warn bem/no-side-effects'

  it.each([
    ['essential leaves the conventions out', {}, 'essential', [DEFECT]],
    ['none leaves everything out', {}, 'none', []],
    ["it replaces the config's preset", { preset: 'strict' }, 'recommended', [DEFECT, CONVENTION]],
    ['it overrides check: false', false, 'essential', [DEFECT]],
    [
      "it keeps the config's rules",
      { rules: { 'bem/no-side-effects': 'error', 'css/no-duplicate-properties': 'off' } },
      'essential',
      ['error bem/no-side-effects'],
    ],
  ])('%s', async (_, check, preset, expected) => {
    const root = outside({
      'app/card.scss': SHEET,
      'app/vue-bem.config.json': JSON.stringify({ check }),
    })
    const diagnostics = await json(root, '--preset', preset)
    expect(diagnostics.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(expected)
  })

  it('is not needed where the config names the preset', async () => {
    const root = outside({ 'card.scss': SHEET, ...config({ preset: 'essential' }) })
    expect(await json(root)).toMatchObject([{ rule: 'css/no-duplicate-properties' }])
  })
})

describe('--fix', () => {
  const STRICT = config({ preset: 'strict' })
  const BEFORE = '\uFEFF/* é🙂 */\r\n.card {\r\n  top: 0;\n}'
  const AFTER = '\uFEFF/* é🙂 */\r\n.card {\r\n  $b: #{&};\r\n  top: 0;\n}'

  it('keeps the byte-order mark, line ends, mode and links, and is idempotent', async () => {
    const root = outside({ 'real.txt': BEFORE, ...STRICT })
    chmodSync(join(root, 'real.txt'), 0o640)
    symlinkSync('real.txt', join(root, 'card.scss'))
    expect((await cli(root, ['check', '--fix'])).stdout).toBe(
      'No problems in 1 file. Fixed 1 file.\n',
    )
    expect((await cli(root, ['check', '--fix'])).stdout).toBe('No problems in 1 file.\n')
    expect(readFileSync(join(root, 'real.txt'), 'utf8')).toBe(AFTER)
    expect(lstatSync(join(root, 'card.scss')).isSymbolicLink()).toBe(true)
    expect(statSync(join(root, 'real.txt')).mode & 0o777).toBe(0o640)
    expect(readdirSync(root)).toHaveLength(4)
  })

  it('leaves each file whole after SIGKILL', async () => {
    const names = Array.from({ length: 400 }, (_, n) => `card${n}.scss`)
    const root = outside({ ...Object.fromEntries(names.map(name => [name, BEFORE])), ...STRICT })
    const child = spawn(process.execPath, [CLI, 'check', '--fix'], { cwd: root })
    const watcher = watch(root, (_, name) => names.includes(name) && child.kill('SIGKILL'))
    const [, signal] = await once(child, 'exit')
    watcher.close()
    expect(signal).toBe('SIGKILL')
    const texts = names.map(name => readFileSync(join(root, name), 'utf8'))
    expect(texts.filter(text => text !== BEFORE && text !== AFTER)).toEqual([])
    expect(readFileSync(join(root, 'card0.scss'), 'utf8')).toBe(AFTER)
  })

  it('is the only thing that writes', async () => {
    const root = outside({ 'card.scss': BEFORE, ...STRICT })
    expect((await cli(root, ['check'])).stdout).toContain('--fix mends 1 of them')
    expect(readFileSync(join(root, 'card.scss'), 'utf8')).toBe(BEFORE)
  })

  it('leaves a read-only file, and says so', async () => {
    const root = outside({ 'card.scss': BEFORE, ...STRICT })
    chmodSync(join(root, 'card.scss'), 0o444)
    expect(await cli(root, ['check', '--fix'])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining('read-only'),
    })
    expect(readFileSync(join(root, 'card.scss'), 'utf8')).toBe(BEFORE)
  })
})
