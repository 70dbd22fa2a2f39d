// Projects whose shape invites work that grows faster than their size. Each is run at one size and
// at four times that size, so a ratio of 4x is linear growth.
//
//   npm run bench -- shapes                      every shape
//   node bench/shapes.js pages migrate           only these shapes
//   node bench/shapes.js --dist ../other/dist    another build, whose dependencies are installed
//   node bench/shapes.js --rounds 1              faster, and noisier
import assert from 'node:assert/strict'
import { mkdirSync, rmSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { project, REPOSITORY, succeed, WORKSPACE } from '../test/support/project.js'
import { median, print } from './measure.js'
import { SHAPES } from './shape-projects.js'

const GROWTH = 4
const CACHE_FILE = '.vue-bem-cache'

const { values: options, positionals: chosenNames } = parseArgs({
  allowPositionals: true,
  options: {
    dist: { type: 'string', default: join(REPOSITORY, 'dist') },
    rounds: { type: 'string', default: '3' },
  },
})
const cli = resolve(options.dist, 'cli/cli.js')
const rounds = Number(options.rounds)
const names = chosenNames.length > 0 ? chosenNames : Object.keys(SHAPES)

assert.ok(Number.isInteger(rounds) && rounds > 0, '--rounds takes a whole number above 0.')
for (const name of names) {
  assert.ok(name in SHAPES, `"${name}" is no shape. Choose from ${Object.keys(SHAPES).join(', ')}.`)
}

/** A child's time counts only if its parent waits for it, and the CLI does not wait for Sass. */
const WAIT_FOR_CHILDREN = `
  import { subscribe } from 'node:diagnostics_channel'
  subscribe('child_process', ({ process: child }) => {
    process.once('beforeExit', () => {
      child.ref()
      child.kill()
    })
  })
`

/** Runs the CLI. Gives its output, and the user and system time that it and its children took. */
async function runCli(cwd, args) {
  const preload = `data:text/javascript,${encodeURIComponent(WAIT_FOR_CHILDREN)}`
  const command = [process.execPath, '--import', preload, cli, ...args]
  const script = '"$@" && times >&2'
  const { stdout, stderr } = await succeed('sh', ['-c', script, 'sh', ...command], { cwd })
  // The last line of `times` is about the shell's children: `0m1.25s 0m0.08s`.
  const [user, system] = stderr.trim().split('\n').at(-1).split(' ').map(secondsOf)
  return { stdout, seconds: user + system }
}

function secondsOf(time) {
  const [minutes, seconds] = time.split('m')
  return Number(minutes) * 60 + Number.parseFloat(seconds)
}

/** Runs a shape's command, and throws on wrong output, so that a broken run cannot look fast. */
async function timeCommand(shape, { cwd, size }, ...flags) {
  const { stdout, seconds } = await runCli(cwd, [...shape.command, ...flags])
  shape.verify(stdout, size)
  return seconds
}

async function measure(shape, generated) {
  const time = await timeCommand(shape, generated)
  if (shape.command[0] !== 'check') return { time }

  const cacheFile = join(generated.cwd, CACHE_FILE)
  rmSync(cacheFile, { force: true })
  const fillTime = await timeCommand(shape, generated, '--cache')
  const cacheSize = statSync(cacheFile).size
  const cachedTime = await timeCommand(shape, generated, '--cache')
  return { time, fillTime, cachedTime, cacheSize }
}

const inSeconds = seconds => `${seconds.toFixed(2)} s`
const inKilobytes = bytes => `${Math.round(bytes / 1000)} kB`

const FIGURES = [
  { key: 'time', label: 'processor time', format: inSeconds },
  { key: 'fillTime', label: 'the same, filling --cache', format: inSeconds },
  { key: 'cachedTime', label: 'the same, from --cache', format: inSeconds },
  { key: 'cacheSize', label: 'cache size', format: inKilobytes },
]

/** `3.90x  1.00 s to 3.90 s`, where each number is a median over the rounds. */
function describeGrowth(pairs, { key, format }) {
  const ratio = median(pairs.map(({ small, large }) => large[key] / small[key]))
  const from = median(pairs.map(({ small }) => small[key]))
  const to = median(pairs.map(({ large }) => large[key]))
  return `${ratio.toFixed(2)}x  ${format(from)} to ${format(to)}`
}

async function runShape(name) {
  const shape = SHAPES[name]
  const generate = size => ({ size, cwd: project(shape.files(size)) })
  const small = generate(shape.size)
  const large = generate(shape.size * GROWTH)

  const pairs = []
  for (let round = 0; round < rounds; round++) {
    pairs.push({ small: await measure(shape, small), large: await measure(shape, large) })
  }
  for (const { cwd } of [small, large]) rmSync(cwd, { recursive: true })

  const figures = FIGURES.filter(({ key }) => key in pairs[0].small)
  print(
    `${name}: from ${small.size} to ${large.size} ${shape.description}`,
    Object.fromEntries(figures.map(figure => [figure.label, describeGrowth(pairs, figure)])),
  )
}

mkdirSync(WORKSPACE, { recursive: true })
for (const name of names) await runShape(name)
