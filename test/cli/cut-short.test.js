// A reader that goes away, and a user who presses Ctrl-C.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, watch } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { CLI } from '../support/cli.js'
import { read } from '../support/migrate.js'
import { outside } from '../support/outside.js'
import { run, userEnv } from '../support/project.js'

const FILE_COUNT = 400

const sfcWith = (attribute, declarations) =>
  `<template><p ${attribute} /></template>\n<script>export default { name: 'card' }</script>\n` +
  `<style>.card { ${declarations} } .card__gone { top: 0 }</style>\n`

const SFC = sfcWith('class="card"', 'top: 0; top: 0')
const WRITING_RUNS = [
  ['migrate --write', 'vue', SFC, sfcWith('v-bem', 'top: 0; top: 0')],
  ['check --fix', 'vue', SFC, sfcWith('class="card"', 'top: 0')],
  ['check --fix', 'css', '.a { top: 0; top: 0 } .a { left: 0 }', '.a { top: 0 } .a { left: 0 }'],
]

function projectOf(extension, text) {
  const names = Array.from({ length: FILE_COUNT }, (_, n) => `card${n}.${extension}`)
  const root = outside(Object.fromEntries(names.map(name => [name, text])))
  return {
    root,
    names,
    countOf: wanted => names.filter(name => read(root, name) === wanted).length,
  }
}

describe('a closed pipe', () => {
  const intoHead = (cwd, args) =>
    run('bash', ['-o', 'pipefail', '-c', `"$0" "$1" ${args} | head -n 1`, process.execPath, CLI], {
      cwd,
    })

  it.each(['', '--format json', '2>&1'])('keeps the exit code of check %s', async more => {
    const { root } = projectOf('vue', SFC)
    expect((await intoHead(root, `check --max-warnings 0 ${more}`)).code).toBe(1)
    // A crash on the closed pipe would give 1 too.
    expect((await intoHead(root, `check ${more}`)).code).toBe(0)
  })

  it.each(WRITING_RUNS)('does not stop %s on .%s files', async (args, extension, before, after) => {
    const { root, countOf } = projectOf(extension, before)
    expect(await intoHead(root, args)).toMatchObject({ code: 0, stderr: '' })
    expect(countOf(after)).toBe(FILE_COUNT)
  })
})

it.each(WRITING_RUNS)(
  'Ctrl-C stops %s on .%s files, and says how far it came',
  async (args, extension, before, after) => {
    const { root, names, countOf } = projectOf(extension, before)
    const options = { cwd: root, env: userEnv, stdio: ['ignore', 'ignore', 'pipe'] }
    const child = spawn(process.execPath, [CLI, ...args.split(' ')], options)
    // The first event is that of a temporary file, so the signal is likely to come within a write.
    const watcher = watch(root, () => {
      watcher.close()
      child.kill('SIGINT')
    })
    const [log, [, signal]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')])

    const changed = countOf(after)
    expect(signal).toBe('SIGINT')
    expect(changed).toBeLessThan(FILE_COUNT)
    expect(countOf(before)).toBe(FILE_COUNT - changed)
    expect(String(log)).toMatch(new RegExp(`Stopped at file \\d+ of 400. Changed ${changed} file`))
    expect(readdirSync(root).sort()).toEqual([...names, 'package.json'].sort())
  },
)
