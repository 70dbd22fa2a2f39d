// A workspace in which a host watches `packages/app`, and a process to run that host in.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { dedent } from './dedent.js'
import { diagnosticsIn, userEnv } from './project.js'

/** An SFC whose `__badge` is unused, unless another file writes it. */
export const withBadge = block =>
  dedent(`
    <template><p v-bem /></template>
    <style>
    .${block}__badge { top: 0 }
    </style>
  `)

export const badgeOf = block => `<b class="${block}__badge">New</b>\n`

export const entryOf = (...names) =>
  names.map(name => `export { default as ${name} } from './${name}.vue'\n`).join('')

/** The selector that each warning of a log names. */
export const selectorsIn = log => diagnosticsIn(log).map(line => /"(.*?)"/.exec(line)[1])

/** Its rule prints the first selector of each component that is checked. */
const CONFIG = dedent(`
  const trace = {
    name: 'team/trace',
    check: ({ rules }) => console.log('checked', rules[0].selectors[0].text),
  }
  export default { check: { customRules: [trace], rules: { 'team/trace': 'warn' } } }
`)

/** Prints, on exit, how many folders the plugin has watched, and how many it still does. */
const COUNT_WATCHERS = dedent(`
  const fs = require('node:fs')
  const { watch } = fs
  let started = 0
  let open = 0
  fs.watch = (...args) => {
    const watcher = watch(...args)
    if (args[1]?.persistent !== false) return watcher
    started++
    open++
    return watcher.on('close', () => open--)
  }
  require('node:module').syncBuiltinESMExports()
  process.on('exit', () => console.log('watchers', JSON.stringify({ started, open })))
`)

export const APP = 'packages/app'

/** @param appFiles By their path in the app. Other packages are `../name`. */
export function workspace(appFiles) {
  const files = { 'package.json': '{ "type": "module" }', 'vue-bem.config.js': CONFIG, ...appFiles }
  return {
    'package.json': '{ "workspaces": ["packages/*"] }',
    'node_modules/.package-lock.json': '{}',
    'count-watchers.cjs': COUNT_WATCHERS,
    ...Object.fromEntries(Object.entries(files).map(([path, text]) => [join(APP, path), text])),
  }
}

/** Runs a script of the app, which has to close its host when its input ends. */
export function startHost(root, script) {
  const temporary = join(root, '.cache/tmp')
  mkdirSync(temporary, { recursive: true })
  const child = spawn(process.execPath, ['-r', join(root, 'count-watchers.cjs'), script], {
    cwd: join(root, APP),
    env: { ...userEnv, TMPDIR: temporary, NO_COLOR: '1' },
  })
  const closed = once(child, 'close')
  onTestFinished(() => child.kill())

  const host = {
    log: '',
    signalFolders: () => readdirSync(temporary).filter(name => name.startsWith('vue-bem')),
    checksOf: selector =>
      host.log.split('\n').filter(line => line === `checked ${selector}`).length,
    /** Waits for the process to end by itself, and gives its count of watchers. */
    async close() {
      child.stdin.end()
      await closed
      return JSON.parse(/^watchers (.*)/m.exec(host.log)[1])
    },
    async kill() {
      child.kill('SIGKILL')
      await closed
    },
  }
  for (const stream of [child.stdout, child.stderr]) stream.on('data', data => (host.log += data))
  return host
}
