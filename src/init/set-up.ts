// What one app needs beside the package: the plugin, the types, and a line for Tailwind or PurgeCSS.
// `init` makes these edits, and `migrate` lists those that are missing.
import { join } from 'node:path'
import { foldersInRepository, manifestIn } from '../project/folders'
import {
  codeOfConfig,
  hostConfigFor,
  importedPluginName,
  usesPlugin,
  type HostConfig,
} from '../project/host-config'
import { adviceFor, CLASS_LIST, findScanners } from '../project/scanners'
import { hasTooOldVue } from '../project/vue-version'
import { pathFrom } from '../source/paths'
import type { Edit } from '../source/problem'
import { SourceFile } from '../source/source-file'
import { lineEndOf } from '../stylesheet/edits'
import type { View } from '../workspace/view'
import { ConfigCode } from './config-code'

const PACKAGE = 'unplugin-vue-bem'
const TYPES_LINE = `/// <reference types="${PACKAGE}/types" />`
/** Where create-vue, create-vite, Vue CLI and Quasar put their declarations. */
const DECLARATION_FILES = [
  'env.d.ts',
  'src/env.d.ts',
  'src/vite-env.d.ts',
  'src/shims-vue.d.ts',
  'src/vue-bem.d.ts',
]
const LEADING_REFERENCES = /^\uFEFF?(?:\/\/\/.*\r?\n)*/

export interface SetUpStep {
  /** What a user would do by hand. */
  text: string
  /** The edits that do it. Absent if we cannot make them safely. */
  edits?: Edit[]
}

/** Where the plugin goes in a host's config. Without an `entry`, it is listed by name. */
interface PluginPlace {
  keys: string[]
  entry?: string
  listed?: (quote: (text: string) => string) => string
}

const PLACES: Record<HostConfig['host'], PluginPlace> = {
  nuxt: { keys: ['modules'], listed: quote => quote(`${PACKAGE}/nuxt`) },
  quasar: { keys: ['build', 'vitePlugins'], listed: quote => `[${quote(`${PACKAGE}/vite`)}, {}]` },
  astro: { keys: ['vite', 'plugins'], entry: 'vite' },
  vue: { keys: ['configureWebpack', 'plugins'], entry: 'webpack' },
  vite: { keys: ['plugins'], entry: 'vite' },
  rspack: { keys: ['plugins'], entry: 'rspack' },
  webpack: { keys: ['plugins'], entry: 'webpack' },
  rollup: { keys: ['plugins'], entry: 'rollup' },
  rolldown: { keys: ['plugins'], entry: 'rolldown' },
}

const shown = (path: string): string => pathFrom('.', path)

function pluginEdits(
  file: SourceFile | undefined,
  { keys, entry, listed }: PluginPlace,
): Edit[] | undefined {
  const code = file && ConfigCode.of(file)
  if (!code) return undefined
  if (listed)
    return code.addToConfig(
      keys,
      listed(text => code.quote(text)),
    )

  const imported = importedPluginName(codeOfConfig(file.text))
  if (imported) return code.addToConfig(keys, `${imported}()`)

  const name = code.freeName(['bem', 'vueBem'])
  const edits = name && code.addToConfig(keys, `${name}()`)
  return edits ? [code.addImport(name, `${PACKAGE}/${entry}`), ...edits] : undefined
}

function pluginStep(
  view: View,
  config: HostConfig | undefined,
  has: (name: string) => boolean,
): SetUpStep | undefined {
  const reason = 'Without it, v-bem gives no class.'
  if (!config)
    return { text: `Add the plugin to your bundler, such as '${PACKAGE}/vite'. ${reason}` }
  if (config.hasPlugin) return undefined

  const start = `In ${shown(config.path)}, add`
  if (config.host === 'quasar' && has('@quasar/app-webpack')) {
    return { text: `${start} bem() from '${PACKAGE}/webpack' in build.extendWebpack. ${reason}` }
  }
  const place = PLACES[config.host]
  const item = place.listed?.(text => `'${text}'`) ?? `bem() from '${PACKAGE}/${place.entry}'`
  const list = place.keys.length > 1 ? place.keys.join('.') : `the ${place.keys[0]}`
  return {
    text: `${start} ${item} to ${list}. ${reason}`,
    edits: pluginEdits(view.read(config.path), place),
  }
}

/** Vue CLI needs no config file, so a project may have none yet. */
function newVueConfigStep(folder: string): SetUpStep {
  const file = new SourceFile(join(folder, 'vue.config.js'), '')
  const code = `const bem = require('${PACKAGE}/webpack')\n\nmodule.exports = { configureWebpack: { plugins: [bem()] } }\n`
  const text = `Create vue.config.js, with bem() from '${PACKAGE}/webpack' in configureWebpack.plugins.`
  return { text, edits: [{ range: file.range(0, 0), text: code }] }
}

/** A config of Vitest that lists Vue's plugin itself does not take ours from the app's config. */
function vitestSteps(view: View, folder: string): SetUpStep[] {
  const files = view
    .namesIn(folder, /^vitest\.config\..*[jt]s$/)
    .flatMap(name => view.read(join(folder, name)) ?? [])
  return files.flatMap(file => {
    const code = codeOfConfig(file.text)
    if (!code.includes('@vitejs/plugin-vue') || usesPlugin(code)) return []
    const text = `In ${shown(file.path)}, add bem() from '${PACKAGE}/vite' to the plugins.`
    return { text, edits: pluginEdits(file, PLACES.vite) }
  })
}

function typesStep(view: View, folder: string): SetUpStep | undefined {
  const tsconfigs = view.namesIn(folder, /^tsconfig.*\.json$/).map(name => join(folder, name))
  const paths = DECLARATION_FILES.map(name => join(folder, name))
  if ([...paths, ...tsconfigs].some(path => view.textAt(path).includes(`${PACKAGE}/types`)))
    return undefined

  const existing = paths.flatMap(path => view.read(path) ?? [])[0]
  const text = `For types, add ${TYPES_LINE} to ${existing ? shown(existing.path) : 'env.d.ts'}.`
  const file = existing ?? (view.locate(join(folder, 'src')) && new SourceFile(paths.at(-1)!, ''))
  if (!file) return { text }

  const at = LEADING_REFERENCES.exec(file.text)![0].length
  return { text, edits: [{ range: file.range(at, at), text: TYPES_LINE + lineEndOf(file.text) }] }
}

/** The steps for each tool, such as Tailwind 3, whose config does not name the list of classes. */
export function scannerSteps(view: View, folder: string): SetUpStep[] {
  const scanners = findScanners(view, folder).manual.filter(({ line }) => line !== 'present')
  return scanners.map(scanner => {
    const file = scanner.line === 'missing' ? view.read(scanner.config.path) : undefined
    const code = file && ConfigCode.of(file)
    const edits = code?.addToOnlyList(scanner.option.split('.'), code.quote(`./${CLASS_LIST}`))
    return {
      text: `${adviceFor(scanner)} Without it, ${scanner.tool} drops the CSS of v-bem's classes.`,
      edits,
    }
  })
}

/** @param folder The folder of a package with components. */
export function setUpSteps(view: View, folder: string, precompute: boolean): SetUpStep[] {
  const manifests = foldersInRepository(view, folder).map(item => manifestIn(view, item))
  const packages = manifests.flatMap(item =>
    Object.keys({ ...item.dependencies, ...item.devDependencies }),
  )
  const has = (name: string): boolean => packages.some(other => other.includes(name))
  const config = hostConfigFor(view, folder)
  const hasTypes = has('vue-tsc') || view.isFile(join(folder, 'tsconfig.json'))

  const steps = [
    !has(PACKAGE) && { text: `Install ${PACKAGE} as a development dependency.` },
    hasTooOldVue(view, folder) && { text: 'Use Vue 2.7, or 3.3 or later.' },
    !config && has('@vue/cli-service') ? newVueConfigStep(folder) : pluginStep(view, config, has),
    config?.hasNamingOption && {
      text: `Move the plugin's options from ${shown(config.path)} to vue-bem.config.js, where the CLI and the editor see them too.`,
    },
    ...vitestSteps(view, folder),
    !precompute && { text: `Install vuePlugin() from '${PACKAGE}/vue', as precompute is off.` },
    has('vue3-jest') && { text: `In Jest's config, transform .vue files with '${PACKAGE}/jest'.` },
    // Nuxt's module generates the types.
    hasTypes && config?.host !== 'nuxt' && typesStep(view, folder),
  ]
  return steps.filter(step => typeof step === 'object')
}
