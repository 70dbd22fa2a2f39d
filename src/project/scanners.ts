// The tools of a project that scan its source for class names, and drop the CSS of each class that
// they do not find there. Their config files are read as text.
import { basename, dirname, join, resolve } from 'node:path'
import { SourceFile } from '../source/source-file'
import { pastClosing } from '../source/text'
import type { View } from '../workspace/view'
import { foldersInRepository, manifestIn } from './folders'
import { configPathIn as nuxtConfigPathIn } from './nuxt/config'
import { pluginClassesOf } from './tailwind-plugins'

/** The file in which we list our classes for a tool that we cannot set up, from the app's folder. */
export const CLASS_LIST = '.vue-bem/classes.txt'

/** A tool that only sees our classes if its config names the `CLASS_LIST`. */
export interface ManualScanner {
  tool: 'Tailwind' | 'UnoCSS' | 'PurgeCSS'
  /** Its option that lists the files to scan. */
  option: string
  /** It may not exist yet, and is then empty. */
  config: SourceFile
  /** The config, and the local files that it imports. */
  files: SourceFile[]
  /** `in a glob` finds nothing before the first build, as the list is not there yet. */
  line: 'present' | 'missing' | 'in a glob'
  /** The classes that its own plugins have rules for. */
  pluginClasses: string[]
}

export interface Scanners {
  manual: ManualScanner[]
  /** Tailwind 4 takes its sources from the CSS, to which we can add one. */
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
/** The group is a string, in which `//` and `/*` start no comment. */
const STRING_OR_COMMENT = /((["'`])(?:\\.|(?!\2).)*\2)|(?<!\\)\/(?:\/.*|\*[^]*?\*\/)/g
const GLOB_CALL = /\b(?:glob\w*|fg)(?:\.\w+)?\(/gi
const CLOSING_BRACKETS: Record<string, string> = { '(': ')', '[': ']', '{': '}' }
const PATH_CALL = /\b(?:join|resolve)\((?:[^()]|\([^()]*\))*\)/g
const BETWEEN_STRINGS = /["'`]\s*,\s*["'`]/g
/** The path of the list, or a pattern for it such as `.vue-bem/*.txt`. */
const LIST_PATH = /\.vue-bem\/(?:\*\*\/)?(?:classes\.txt|\*+(?:\.txt)?["'`])/g

const fileAt = (view: View, path: string): SourceFile => new SourceFile(path, view.textAt(path))

/** The text inside the bracket that each match ends with: `a, b` for `/glob\(/g` and `glob(a, b)`. */
export function bracketsAfter(code: string, opening: RegExp): string[] {
  return [...code.matchAll(opening)].map(({ 0: match, index }) => {
    const start = index + match.length
    const open = code[start - 1]
    return code.slice(start, pastClosing(code, start, open, CLOSING_BRACKETS[open]) - 1)
  })
}

/** The nearest come first. */
function configsAround(view: View, folders: string[]): SourceFile[] {
  const paths = folders.flatMap(folder => [
    ...view.namesIn(folder, CONFIG_NAME).map(name => join(folder, name)),
    nuxtConfigPathIn(view, folder) ?? [],
  ])
  return paths.flat().map(path => fileAt(view, path))
}

function withLocalImports(view: View, config: SourceFile): SourceFile[] {
  const imported = [...config.text.matchAll(LOCAL_IMPORT)].flatMap(([, request]) => {
    const start = resolve(dirname(config.path), request)
    return SCRIPT_ENDINGS.map(ending => fileAt(view, start + ending)).find(({ text }) => text) ?? []
  })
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

/** @param others More files that may set the tool's options. */
function manual(
  view: View,
  tool: ManualScanner['tool'],
  option: string,
  config: SourceFile,
  others: SourceFile[] = [],
): ManualScanner {
  const own = withLocalImports(view, config)
  const files = [...own, ...others]
  const pluginClasses = tool === 'Tailwind' ? pluginClassesOf(own) : []
  return { tool, option, config, files, line: lineIn(files), pluginClasses }
}

/** The version that is installed, or else the least one that is asked for. */
function tailwindMajor(
  view: View,
  folders: string[],
  dependencies: Record<string, string>,
): number | undefined {
  const names = Object.keys(dependencies)
  if (names.some(name => TAILWIND_4_PLUGIN.test(name))) return 4
  if (!names.some(name => BRINGS_TAILWIND.test(name))) {
    return undefined
  }
  const installed = folders.map(folder =>
    manifestIn(view, join(folder, 'node_modules/tailwindcss')),
  )
  const version = installed.find(item => item.version)?.version ?? dependencies.tailwindcss
  return Number(/\d+/.exec(version)?.[0] ?? 3)
}

/** @param appFolder That of the app's package.json. */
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
  const named = (name: RegExp): SourceFile | undefined =>
    configs.find(({ path }) => name.test(basename(path)))
  const found: ManualScanner[] = []

  const tailwind = tailwindMajor(view, folders, dependencies)
  if (tailwind && tailwind < 4) {
    const config = named(/^tailwind/) ?? fileAt(view, join(appFolder, 'tailwind.config.js'))
    // Nuxt's module and the PostCSS plugin also take a config inline.
    const hosts = configs.filter(other => other !== config && /tailwind/i.test(other.text))
    const inline = hosts.filter(({ text }) => !PURGECSS_PACKAGE.test(text))
    found.push(manual(view, 'Tailwind', 'content', config, inline))
  }
  if ([packages, ...configs.map(({ text }) => text)].some(text => UNOCSS_WITHOUT_VITE.test(text))) {
    const config = named(/^uno/) ?? fileAt(view, join(appFolder, 'uno.config.js'))
    found.push(manual(view, 'UnoCSS', 'content.filesystem', config))
  }
  const purge = named(/^purgecss/) ?? configs.find(({ text }) => PURGECSS_PACKAGE.test(text))
  if (purge) {
    const option = purge.text.includes('purgecss-webpack-plugin') ? 'paths' : 'content'
    found.push(manual(view, 'PurgeCSS', option, purge))
  }
  return { manual: found, hasTailwind4: !!tailwind && tailwind >= 4 }
}
