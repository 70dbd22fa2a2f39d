// git itself says what is right. FUZZ_RUNS and FUZZ_SEED make the property test a long one.
import { spawnSync } from 'node:child_process'
import { symlinkSync } from 'node:fs'
import { devNull } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { gitIgnores } from '../../src/workspace/git-ignore.ts'
import { cli } from '../support/cli.js'
import { outside } from '../support/outside.js'
import { write } from '../support/project.js'

const RUN = {
  seed: Number(process.env.FUZZ_SEED ?? 18),
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
}
/** Without the settings of the machine, and without the variables of a git hook. */
const GIT_ENV = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: '1', GIT_CONFIG_GLOBAL: devNull }

function git(cwd, args, input) {
  const { status, stdout, stderr } = spawnSync('git', args, { cwd, input, env: GIT_ENV })
  // check-ignore exits with 1 when nothing is ignored.
  expect([0, 1], String(stderr)).toContain(status)
  return String(stdout)
}

function repository(files, { ignoresCase = false } = {}) {
  const root = outside(files)
  git(root, ['init'])
  git(root, ['config', 'core.ignorecase', String(ignoresCase)])
  return root
}

function ignoredByGit(root, paths) {
  const output = git(root, ['check-ignore', '--stdin', '-z'], paths.join('\0'))
  return output.split('\0').filter(Boolean)
}

function ignoredByUs(root, paths, folders = []) {
  const isIgnored = gitIgnores()
  return paths.filter(path => isIgnored(join(root, path), folders.includes(path)))
}

const emptyFiles = paths => Object.fromEntries(paths.map(path => [path, '']))

it.each([
  {
    description: 'letter case counts',
    ignoreFiles: { '.gitignore': 'logs\n' },
    ignored: ['logs/a.css'],
    kept: ['src/Logs/a.css'],
  },
  {
    description: 'letter case does not count under core.ignoreCase',
    ignoresCase: true,
    ignoreFiles: { '.gitignore': 'logs\n' },
    ignored: ['logs/a.css', 'src/Logs/a.css'],
    kept: ['src/a.css'],
  },
  {
    description: 'a nearer file brings back a folder, with its files',
    ignoreFiles: { '.gitignore': 'build\n', 'src/.gitignore': '!build\n' },
    ignored: ['build/a.css'],
    kept: ['src/build/a.css'],
  },
  {
    description: 'nothing comes back from an ignored folder',
    ignoreFiles: { '.gitignore': 'old/\n!old/a.css\n', 'old/.gitignore': '!b.css\n' },
    ignored: ['old/a.css', 'old/b.css'],
    kept: ['a.css'],
  },
  {
    description: 'a file lists what to keep',
    ignoreFiles: { '.gitignore': '*\n!*/\n!*.vue\n' },
    ignored: ['src/a.css'],
    kept: ['src/ui/A.vue'],
  },
  {
    description: 'a file has a byte-order mark, CRLF and trailing spaces',
    ignoreFiles: { '.gitignore': '\uFEFFold  \r\nnew\r\n' },
    ignored: ['old/a.css', 'new/a.css'],
    kept: ['a.css'],
  },
  {
    description: 'a file in UTF-16 lists nothing',
    ignoreFiles: { '.gitignore': Buffer.from('\uFEFFold\r\n', 'utf16le') },
    ignored: [],
    kept: ['old/a.css'],
  },
])('as in git, $description', ({ ignoreFiles, ignoresCase, ignored, kept }) => {
  const paths = [...ignored, ...kept]
  const root = repository({ ...emptyFiles(paths), ...ignoreFiles }, { ignoresCase })
  expect(ignoredByGit(root, paths)).toEqual(ignored)
  expect(ignoredByUs(root, paths)).toEqual(ignored)
})

it('a .gitignore that is a link lists nothing', () => {
  const root = repository({ 'list': 'a.css\n', 'a.css': '' })
  symlinkSync('list', join(root, '.gitignore'))
  expect(ignoredByUs(root, ['a.css'])).toEqual([])
})

it("a worktree has its repository's core.ignoreCase", () => {
  const root = repository({}, { ignoresCase: true })
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com']
  git(root, [...author, 'commit', '--allow-empty', '-m', 'Start'])
  git(root, ['worktree', 'add', 'next'])
  const worktree = write(join(root, 'next'), { '.gitignore': 'logs\n', 'Logs/a.css': '' })
  expect(ignoredByGit(worktree, ['Logs/a.css'])).toEqual(['Logs/a.css'])
  expect(ignoredByUs(worktree, ['Logs/a.css'])).toEqual(['Logs/a.css'])
})

it('random .gitignore files hide the files and folders that git says', () => {
  const folders = ['src', 'src/Logs', 'src/ui', 'src/ui/logs', 'logs', 'logs/src', 'a b', '[id]']
  const names = ['a.css', 'B.vue', 'b1.css', 'é.css', '#a', '!a', '.a', 'a-', 'a]']
  const files = ['', ...folders].flatMap(folder => names.map(name => join(folder, name)))
  const paths = [...folders, ...files]
  const root = repository(emptyFiles(files))

  const plain = ['src', 'ui', 'logs', 'Logs', 'a b', '']
  const escaped = String.raw`\[id\] \#a \!a *[\]]`.split(' ')
  const wildcards = '* * ** ** *** *.css *.VUE **.css ?.css ??.css *o*s .*'.split(' ')
  const sets = '[id] [a-c]* [!a]* [^a-z]* [Ll]ogs [z-a]* *[-] *[]] *[a-] src[!a]ui'.split(' ')
  const namedSets = ['[[:upper:]]*', '*[[:digit:]].*', '[[:none:]]*']
  const unfinished = ['[a', '[!]', '[]*', 'a\\']
  const segment = fc.constantFrom(
    ...[names, plain, escaped, 'a\\ b', wildcards, sets, namedSets, unfinished].flat(),
  )
  const line = fc
    .tuple(
      fc.constantFrom('', '', '', '!', '!', '!', '/', '!/', ' ', '#'),
      fc.oneof(
        segment,
        fc.array(segment, { minLength: 2, maxLength: 3 }).map(parts => parts.join('/')),
      ),
      fc.constantFrom('', '', '', '', '/', '/', '  ', '/ ', '\\ ', '\r'),
    )
    .map(parts => parts.join(''))
  const text = fc.array(line, { maxLength: 6 }).map(lines => lines.join('\n'))
  const ignoreFiles = fc.record({
    '.gitignore': text,
    'src/.gitignore': text,
    'src/ui/.gitignore': text,
    'logs/.gitignore': text,
  })

  let partlyIgnored = 0
  const property = fc.property(ignoreFiles, texts => {
    write(root, texts)
    const ignored = ignoredByGit(root, paths)
    expect(ignoredByUs(root, paths, folders)).toEqual(ignored)
    if (ignored.length > 0 && ignored.length < paths.length) partlyIgnored++
  })
  fc.assert(property, RUN)
  expect(partlyIgnored).toBeGreaterThan(RUN.numRuns * 0.4)
})

describe('vue-bem check', () => {
  const UNUSED = '<template><p v-bem /></template><style>.card__badge { top: 0 }</style>'

  async function reportedIn(cwd) {
    const { stdout } = await cli(cwd, ['check', '--format', 'json'])
    return JSON.parse(stdout).map(({ file }) => file)
  }

  it('checks src/Logs where logs is ignored', async () => {
    const files = { '.gitignore': 'logs\n', 'logs/Card.vue': UNUSED, 'src/Logs/Card.vue': UNUSED }
    expect(await reportedIn(repository(files))).toEqual(['src/Logs/Card.vue'])
  })

  it('counts the classes of a folder that a negation brings back', async () => {
    const root = repository({
      '.gitignore': 'build\n',
      'src/.gitignore': '!build\n',
      'src/build/page.html': '<b class="card__badge"></b>',
      'Card.vue': UNUSED,
    })
    expect(await reportedIn(root)).toEqual([])
  })

  it('skips a repository in an ignored folder, and follows its own list from inside', async () => {
    const root = repository({
      '.gitignore': 'vendor\n',
      'Card.vue': UNUSED,
      'vendor/kit/.gitignore': 'old\n',
      'vendor/kit/Card.vue': UNUSED,
      'vendor/kit/old/Card.vue': UNUSED,
    })
    git(join(root, 'vendor/kit'), ['init'])
    expect(await reportedIn(root)).toEqual(['Card.vue'])
    expect(await reportedIn(join(root, 'vendor/kit'))).toEqual(['Card.vue'])
  })
})
