import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'

export const REPOSITORY = join(import.meta.dirname, '../..')
export const WORKSPACE = join(REPOSITORY, '.tmp')

export function write(root, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), content)
  }
  return root
}

/** A folder with these files, from which the built package and the dev dependencies resolve. */
export const project = (files, prefix = join(WORKSPACE, 'app-')) =>
  write(mkdtempSync(prefix), { 'package.json': '{ "type": "module" }', ...files })

export function edit(path, from, to) {
  const text = readFileSync(path, 'utf8')
  if (!text.includes(from)) throw new Error(`${path} has no ${from}`)
  writeFileSync(path, text.replace(from, to))
}

const SET_BY_VITEST = /^(?:NODE_ENV|VITEST.*|TEST|MODE|DEV|PROD|SSR|BASE_URL|FORCE_COLOR)$/
const SET_BY_NPM = /^npm_(?:package|lifecycle|config_local_prefix)/

/** The environment of a user's shell, without what Vitest and npm add. */
export const userEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !SET_BY_VITEST.test(name) && !SET_BY_NPM.test(name),
  ),
)

/** Runs a command to its end, whatever its exit code. */
export function run(command, args, { env, ...options } = {}) {
  const settings = { maxBuffer: 2 ** 28, env: { ...userEnv, ...env }, ...options }
  return new Promise(resolve => {
    execFile(command, args, settings, (error, stdout, stderr) => {
      const code = error ? (error.code ?? 1) : 0
      resolve({ code, stdout, stderr, output: stripVTControlCharacters(stdout + stderr) })
    })
  })
}

export async function succeed(command, args, options) {
  const result = await run(command, args, options)
  if (result.code !== 0) {
    throw new Error(`${command} ${args.join(' ')} exited with ${result.code}:\n${result.output}`)
  }
  return result
}

const COMMENT_OR_SCOPE_ID = /<!--.*?-->| data-v-[\da-f]+(?:="")?/gs
const sortedSet = classes => [...new Set(classes.split(/\s+/).filter(Boolean))].sort().join(' ')

/** HTML without comments or scope ids, and with the classes of each element as a sorted set. */
export const normalize = html =>
  html
    .replace(COMMENT_OR_SCOPE_ID, '')
    .replace(/ class="([^"]*)"/g, (_, classes) => ` class="${sortedSet(classes)}"`)

/** `src/Card.vue:6:3  The message.  (bem/block-name)` */
const DIAGNOSTIC = /[\w./-]+:\d+:\d+ {2}.* {2}\([\w/-]+\)/g

/** The lines of a log that hold one of our diagnostics, from the file's name on. */
export const diagnosticsIn = log => stripVTControlCharacters(log).match(DIAGNOSTIC) ?? []
