// Finds the project's scanners: Tailwind, UnoCSS and PurgeCSS. A scanner searches the source for
// class names, and drops the CSS of all other classes. We read its config as text.
import { basename, dirname, join } from 'node:path'
import { identityOf, isWithin } from '../source/paths'
import { SourceFile } from '../source/source-file'
import { pastClosing } from '../source/text'
import { isCheckable, sourceKindOf } from '../workspace/file-kinds'
import type { View } from '../workspace/view'
import { foldersInRepository, manifestIn, packageFolderOf } from './folders'
import { configPathIn as nuxtConfigPathIn } from './nuxt/config'
import { ProjectFiles } from './project-files'
import { pluginClassesOf } from './tailwind-plugins'

/** The file that lists the generated classes. The path is relative to the app's folder. */
export const CLASS_LIST = '.vue-bem/classes.txt'

export type Tool = 'Tailwind' | 'UnoCSS' | 'PurgeCSS'

/** A scanner that the user sets up by hand, with a line in its config that names `CLASS_LIST`. */
export interface ManualScanner {
  tool: Tool
  /** The option that lists the files to scan, such as `content`. */
  option: string
  /** The file that needs the line. Its text is empty if it does not exist. */
  config: SourceFile
  /** The config, and the local files that it imports. */
  files: SourceFile[]
  /** The text of all `files`. */
  text: string
  /** A line in `globSync(…)` fails in the first build, as the glob runs before the list exists. */
  line: 'present' | 'missing' | 'in a glob'
  /** The classes that Tailwind plugins add, as with `addComponents`. */
  pluginClasses: string[]
}

export interface Scanners {
  manual: ManualScanner[]
  /** Tailwind 4 needs no line, because we add `@source` to its CSS. */
  hasTailwind4: boolean
}

const CONFIG_NAME =
  /^(?:(?:tailwind|uno|unocss|purgecss|postcss|vite|vue|webpack|rspack|rollup|rolldown|astro|quasar)[.-][\w.-]*(?:[jt]s|json)|\.postcssrc.*)$/
const LOCAL_IMPORT = /\b(?:from|require\()\s*["'](\.[^"']*)/g
const SCRIPT_ENDINGS = ['', '.js', '.ts', '.mjs', '.cjs', '/index.js', '/index.ts']
/** The name of a package in quotes, such as '@fullhuman/postcss-purgecss'. */
const PURGECSS_PACKAGE = /["'](?:@[\w-]+\/)?[\w-]*purge-?css[\w/-]*["']/i
const UNOCSS_WITHOUT_VITE = /\bunocss\/(?:postcss|webpack|cli)\b/
const BRINGS_TAILWIND = /^(?:tailwindcss|@nuxtjs\/tailwindcss|@nuxt\/ui|@astrojs\/tailwind)$/
const TAILWIND_4_PLUGIN = /^@tailwindcss\/(?:vite|postcss|webpack)$/
/** Group 1 is a string. Strings are matched so that a `//` inside them is not a comment. */
const STRING_OR_COMMENT = /((["'`])(?:\\.|(?!\2).)*\2)|(?<!\\)\/(?:\/.*|\*[^]*?\*\/)/g
const GLOB_CALL = /\b(?:glob\w*|fg)(?:\.\w+)?\(/gi
const CLOSING_BRACKETS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
const PATH_CALL = /\b(?:join|resolve)\((?:[^()]|\([^()]*\))*\)/g
const BETWEEN_STRINGS = /["'`]\s*,\s*["'`]/g
/** The path of the list, or a pattern for it such as `.vue-bem/*.txt`. */
const LIST_PATH = /\.vue-bem\/(?:\*\*\/)?(?:classes\.txt|\*+(?:\.txt)?["'`])/g
/** The end of a string that may be a path: `/config/tw.js` in `'~/config/tw.js'`. */
const PATH_IN_STRING = /[\w-]*[./][\w./-]+(?=["'`])/g
const TAILWIND_IMPORT = /(\w+)\s*(?:from|=\s*require\()\s*["']tailwindcss["']/
const NUXT_MODULE = /["']@nuxt(?:js\/tailwindcss|\/ui)["']/
const CONFIG_PATH = /\bconfigPath\s*:[^,]*/
const CONTENT_OPTION = /\bcontent["']?\s*:/
const AT_CONFIG = /^(?:.*[;>])?\s*@config\s+["']([^"']+)/m
const TAILWIND_LAYERS = /@tailwind\s|@import\s+["']tailwindcss\//

const fileAt = (view: View, path: string): SourceFile => new SourceFile(path, view.textAt(path))

const named = (files: SourceFile[], name: RegExp): SourceFile | undefined =>
  files.find(({ path }) => name.test(basename(path)))

/** The text in the brackets that each match opens: `/glob\(/g` gives `a, b` for `glob(a, b)`. */
export function bracketsAfter(code: string, opening: RegExp): string[] {
  return [...code.matchAll(opening)].map(({ 0: match, index }) => {
    const start = index + match.length
    const open = code[start - 1]
    return code.slice(start, pastClosing(code, start, open, CLOSING_BRACKETS[open]) - 1)
  })
}

/** The config files of scanners and bundlers in these folders, in the order of the folders. */
function configsAround(view: View, folders: string[]): SourceFile[] {
  const paths = folders.flatMap(folder => [
    ...view.namesIn(folder, CONFIG_NAME).map(name => join(folder, name)),
    nuxtConfigPathIn(view, folder) ?? [],
  ])
  return paths.flat().map(path => fileAt(view, path))
}

/** The script at a path that may have no extension. */
function scriptAt(view: View, path: string): SourceFile | undefined {
  const paths = SCRIPT_ENDINGS.map(ending => path + ending)
  const found = paths.find(item => !isCheckable(item) && view.isFile(item))
  return found ? fileAt(view, found) : undefined
}

function withLocalImports(view: View, config: SourceFile): SourceFile[] {
  const imported = [...config.text.matchAll(LOCAL_IMPORT)].flatMap(
    ([, request]) => scriptAt(view, join(dirname(config.path), request)) ?? [],
  )
  return [config, ...imported]
}

/** The text without comments, and with `join('a', 'b')` written as `join('a/b')`. */
function codeOf({ text }: SourceFile): string {
  const code = text.replace(STRING_OR_COMMENT, '$1')
  return code.replace(PATH_CALL, call => call.replace(BETWEEN_STRINGS, '/'))
}

function lineIn(files: SourceFile[]): ManualScanner['line'] {
  const code = files.map(codeOf).join('\n')
  const count = (text: string): number => text.match(LIST_PATH)?.length ?? 0
  if (!count(code)) return 'missing'
  return count(bracketsAfter(code, GLOB_CALL).join()) < count(code) ? 'present' : 'in a glob'
}

function scannerOf(tool: Tool, option: string, files: SourceFile[]): ManualScanner {
  const text = files.map(file => file.text).join('\n')
  return { tool, option, config: files[0], files, text, line: lineIn(files), pluginClasses: [] }
}

/** What a PostCSS or bundler config passes to Tailwind, as in `tailwindcss: { … }` or `tailwindcss(…)`. */
function tailwindOptionsIn(host: SourceFile): string | undefined {
  const code = codeOf(host)
  const name = TAILWIND_IMPORT.exec(code)?.[1] ?? 'tailwind'
  const asObject = String.raw`tailwindcss["']?\s*[:,]\s*\{`
  const asArgument = String.raw`\b(?:${name}|tailwindcss["']\))\(`
  const options = bracketsAfter(code, new RegExp(`${asObject}|${asArgument}`, 'g'))
  return options.find(text => /\w/.test(text))
}

/** The scripts whose paths are in the strings of some code, from any of these folders. */
function scriptsNamedIn(view: View, code: string, folders: string[]): SourceFile[] {
  const paths = code.match(PATH_IN_STRING) ?? []
  return paths.flatMap(path => folders.flatMap(folder => scriptAt(view, join(folder, path)) ?? []))
}

/** The config file that `host` passes to Tailwind. For an inline config, that is `host` itself. */
function configPassedBy(view: View, host: SourceFile, appFolder: string): SourceFile | undefined {
  const scriptsIn = (code: string): SourceFile[] =>
    scriptsNamedIn(view, code, [appFolder, dirname(host.path)])
  // Nuxt's module adds its inline config to the config file. In PostCSS, it replaces the file.
  if (NUXT_MODULE.test(host.text)) return scriptsIn(CONFIG_PATH.exec(codeOf(host))?.[0] ?? '')[0]
  const options = tailwindOptionsIn(host)!
  if (CONTENT_OPTION.test(options)) return host
  // The options may use a variable, which holds a path, an imported config or an inline config.
  const inVariables = [...scriptsIn(codeOf(host)), host]
  return scriptsIn(options)[0] ?? inVariables.find(({ text }) => CONTENT_OPTION.test(text))
}

/** The configs that the app's stylesheets use. A stylesheet without `@config` uses `main`. */
function configsOfStyles(view: View, appFolder: string, main: SourceFile): SourceFile[] {
  const app = identityOf(appFolder)
  const inProject = ProjectFiles.around(view, join(app, 'package.json')).under()
  const styles = inProject.filter(path => isCheckable(path) && isWithin(path, app))
  const paths = styles.flatMap(path => {
    const text = view.textAt(path)
    const request = text.includes('@config') && AT_CONFIG.exec(text)?.[1]
    const usesMain = main.text && TAILWIND_LAYERS.test(text)
    if ((!request && !usesMain) || packageFolderOf(view, dirname(path)) !== app) return []
    return request ? join(dirname(path), request) : main.path
  })
  return paths.length ? [...new Set(paths)].map(path => fileAt(view, path)) : [main]
}

/** Tailwind 3 uses the config of `@config`, else that of its options, else tailwind.config.js. */
function tailwindScanners(view: View, appFolder: string, configs: SourceFile[]): ManualScanner[] {
  const host = configs.find(file => tailwindOptionsIn(file) || NUXT_MODULE.test(file.text))
  const passed = host && configPassedBy(view, host, appFolder)
  const byDefault = named(configs, /^tailwind\.config\.\w+$/)
  const main = passed ?? byDefault ?? fileAt(view, join(appFolder, 'tailwind.config.js'))

  return configsOfStyles(view, appFolder, main).map(config => {
    const files = withLocalImports(view, config)
    // Never run the config of a bundler. An inline config may still import tailwind.config.js.
    const runnable = config.path === host?.path ? named(files, /^tailwind\./) : config
    const pluginClasses = runnable ? pluginClassesOf(withLocalImports(view, runnable)) : []
    if (host && NUXT_MODULE.test(host.text)) files.push(host)
    return { ...scannerOf('Tailwind', 'content', files), pluginClasses }
  })
}

/** The major version of the installed Tailwind, or else of the range in package.json. */
function tailwindMajor(
  view: View,
  folders: string[],
  dependencies: Record<string, string>,
): number | undefined {
  const names = Object.keys(dependencies)
  if (names.some(name => TAILWIND_4_PLUGIN.test(name))) return 4
  if (!names.some(name => BRINGS_TAILWIND.test(name))) return undefined
  const installed = folders.map(folder =>
    manifestIn(view, join(folder, 'node_modules/tailwindcss')),
  )
  const version = installed.find(item => item.version)?.version ?? dependencies.tailwindcss
  return Number(/\d+/.exec(version)?.[0] ?? 3)
}

/** @param appFolder The folder of the app's package.json. */
export function findScanners(view: View, appFolder: string): Scanners {
  const folders = foldersInRepository(view, appFolder)
  const manifests = folders.map(folder => manifestIn(view, folder)).toReversed()
  const dependencies: Record<string, string> = Object.assign(
    {},
    ...manifests.flatMap(item => [item.dependencies, item.devDependencies]),
  )
  const packages = Object.keys(dependencies).join(' ')
  if (!/tailwind|unocss|purge|@nuxt\/ui/.test(packages)) return { manual: [], hasTailwind4: false }

  const configs = configsAround(view, folders)
  const found: ManualScanner[] = []

  const tailwind = tailwindMajor(view, folders, dependencies)
  if (tailwind && tailwind < 4) found.push(...tailwindScanners(view, appFolder, configs))
  if ([packages, ...configs.map(({ text }) => text)].some(text => UNOCSS_WITHOUT_VITE.test(text))) {
    const config = named(configs, /^uno/) ?? fileAt(view, join(appFolder, 'uno.config.js'))
    found.push(scannerOf('UnoCSS', 'content.filesystem', withLocalImports(view, config)))
  }
  const purge =
    named(configs, /^purgecss/) ?? configs.find(({ text }) => PURGECSS_PACKAGE.test(text))
  if (purge) {
    const option = purge.text.includes('purgecss-webpack-plugin') ? 'paths' : 'content'
    found.push(scannerOf('PurgeCSS', option, withLocalImports(view, purge)))
  }
  return { manual: found, hasTailwind4: !!tailwind && tailwind >= 4 }
}

/** Tells the user how to add the line. */
export function adviceFor({ tool, option, config, line }: ManualScanner): string {
  const name = basename(config.path)
  const path = `'./${CLASS_LIST}'`
  if (line === 'in a glob') {
    return `In ${name}, move ${path} out of the glob, which runs before that file is written.`
  }
  const isData = sourceKindOf(config.path) !== 'script'
  // JSON allows no single quotes, and no comma after the last item.
  if (isData) return `Add this item to "${option}" in ${name}: "./${CLASS_LIST}"`
  if (config.text) return `Add this line to "${option}" in ${name}: ${path},`
  const options = option.split('.').reduceRight((value, key) => `{ ${key}: ${value} }`, `[${path}]`)
  return (
    `Add ${path} to "${option}" in your ${tool} config. If you have no config, ` +
    `create ${name} with this, and add your own sources to the list: export default ${options}`
  )
}
