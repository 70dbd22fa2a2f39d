// Builds a project with Vite, each time with a new plugin, so that only the disk keeps a cache.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import vue from '@vitejs/plugin-vue'
import { build, createLogger } from 'vite'
import { diagnosticsIn, WORKSPACE } from './project.js'

export const INSTALLED = join(WORKSPACE, 'node_modules/unplugin-vue-bem')
export const CACHE_FOLDER = 'node_modules/.cache/vue-bem'

/** A config file whose rule records the first selector of each style that is checked. */
export const tracingConfig = (options = {}) => `
  const trace = {
    name: 'team/trace',
    check: ({ rules }) => void globalThis.checked?.push(rules[0]?.selectors[0].text),
  }
  export default {
    ...${JSON.stringify(options)},
    check: { customRules: [trace], rules: { 'team/trace': 'warn' } },
  }
`

export const cacheFilesOf = root =>
  readdirSync(join(root, CACHE_FOLDER)).map(name => join(root, CACHE_FOLDER, name))

/** Gives all that the user gets as `result`, and as `checked` what `tracingConfig` has recorded. */
export async function buildWith(root, { options, vite, plugins = [], install = INSTALLED } = {}) {
  const { default: bem } = await import(pathToFileURL(join(install, 'dist/vite.js')).href)
  const logs = []
  const checked = (globalThis.checked = [])
  const outcome = await build({
    root,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn: message => logs.push(message) },
    plugins: [...plugins, bem(options), vue()],
    build: { ssr: 'entry.js', write: false, sourcemap: true },
    ...vite,
  }).then(
    ({ output }) => ({ files: output.map(({ code, source }) => code ?? source) }),
    error => ({ errors: diagnosticsIn(error.message) }),
  )
  const warnings = diagnosticsIn(logs.join('\n')).sort()
  return { result: { ...outcome, warnings }, checked: checked.sort() }
}
