// The name under which Nuxt auto-imports a component.
import { basename, dirname, extname, join, relative } from 'node:path'
import picomatch from 'picomatch'
import { toArray } from '../../source/lists'
import { isWithin } from '../../source/paths'
import { toPosix } from '../../source/text'
import type { NuxtApp } from './app'
import type { ComponentFolder } from './layer'
import { COMPUTED, valueAt } from './static-value'

/** What a name is made of: `base/form` and `Input` for `components/base/form/Input.vue`. */
interface NameParts {
  prefixes: string[]
  file: string
}

/** A separator, or the start of a word: `base|Card`, `UI|Card`. */
const WORD_BREAK = /[-_/.]|(?<=[^-_/.\p{Lu}\d])(?=\p{Lu})|(?<=[^-_/.])(?=\p{Lu}[^-_/.\p{Lu}\d])/u
/** Nuxt 2 breaks only after a small letter: `base|Card` and `step|2`, but not `UICard`. */
const NUXT_2_WORD_BREAK = /[-_/.]|(?<=\p{Ll})(?=[^-_/.\p{Ll}])/u
const MODE_SUFFIXES = /(?:\.client|\.server)?(?:\.global|\.island)*$/
const ASYNC_SUFFIX = /\.async$/
const QUOTES = /["']/g
const LEADING_DIGITS = /^\d+/
/** A folder such as `(admin)`. */
const GROUP_FOLDER = /(?:^|\/)\(.*\)(?:\/|$)/

/** The options of a folder that decide which files it names, and how. */
const NAMING_OPTIONS = [
  'prefix',
  'pathPrefix',
  'pattern',
  'ignore',
  'extensions',
  'extendComponent',
]

/** Modules that register a part of `components/` themselves, under other names. */
const FOLDER_BY_MODULE = { '@nuxt/content': 'content', 'shadcn-nuxt': 'ui' }

const wordsOf = (text: string, wordBreak: RegExp): string[] => (text ? text.split(wordBreak) : [])
const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1)
const pascalCase = (words: string[]): string => words.map(capitalize).join('')
const isSameWord = (a: string, b = ''): boolean => a.toLowerCase() === b.toLowerCase()

/** Whether the file name starts with the words of the prefix from `index` on. */
function repeatsFrom(index: number, prefix: string[], file: string[]): boolean {
  const rest = prefix.slice(index).filter(Boolean)
  if (rest.length && rest.every((word, at) => isSameWord(word, file[at]))) return true
  // `item/item/Item.vue` is `Item`.
  const isDoubled = prefix[index] === prefix[index + 1]
  return isDoubled && file.length === 1 && isSameWord(prefix[index], file[0])
}

function nuxt3Name({ prefixes, file }: NameParts): string {
  const prefixWords = prefixes.flatMap(prefix => wordsOf(prefix, WORD_BREAK))
  const fileWords = wordsOf(file.replace(QUOTES, ''), WORD_BREAK)
  const repeatAt = prefixWords.findIndex((_, index) => repeatsFrom(index, prefixWords, fileWords))
  const kept = prefixWords.filter(Boolean).slice(0, repeatAt < 0 ? undefined : repeatAt)
  return pascalCase([...kept, ...fileWords])
}

/** Nuxt 2 cuts the prefix at the file's first word, whatever follows it. */
function nuxt2Name({ prefixes, file }: NameParts): string {
  const prefixWords = prefixes.flatMap(prefix => wordsOf(prefix, NUXT_2_WORD_BREAK))
  const fileWords = wordsOf(file.replace(ASYNC_SUFFIX, ''), NUXT_2_WORD_BREAK)
  const repeatAt = prefixWords.findIndex(word => isSameWord(word, fileWords[0]))
  const kept = prefixWords.slice(0, repeatAt < 0 ? undefined : repeatAt)
  const halves = [kept, fileWords].map(words => pascalCase(words).replace(LEADING_DIGITS, ''))
  return capitalize(halves.join(''))
}

function partsOf(
  path: string,
  { path: folder, options }: ComponentFolder,
  app: NuxtApp,
): NameParts {
  const prefix = String(valueAt(options, 'prefix') || '')
  const stem = basename(path, extname(path))
  const file = app.version === 2 ? stem : stem.replace(MODE_SUFFIXES, '')
  const isIndex = isSameWord(file, 'index')
  if (valueAt(options, 'pathPrefix') === false) {
    return { prefixes: [prefix], file: isIndex ? basename(dirname(path)) : file }
  }
  return { prefixes: [prefix, toPosix(relative(folder, dirname(path)))], file: isIndex ? '' : file }
}

const listOption = ({ options }: ComponentFolder, key: string): unknown[] =>
  toArray(valueAt(options, key) ?? [])

const hasComputedOption = (folder: ComponentFolder): boolean =>
  NAMING_OPTIONS.some(key => listOption(folder, key).includes(COMPUTED))

function isScanned(path: string, folder: ComponentFolder): boolean {
  const [patterns, ignored, extensions] = ['pattern', 'ignore', 'extensions'].map(key =>
    listOption(folder, key).filter(Boolean).map(String),
  )
  const inFolder = toPosix(relative(folder.path, path))
  const isExcluded = (glob: string): boolean => picomatch.isMatch(inFolder, [glob, `${glob}/**`])
  const exclusions = patterns.filter(glob => glob.startsWith('!')).map(glob => glob.slice(1))
  if ([...ignored, ...exclusions].some(isExcluded)) return false

  const inclusions = patterns.filter(glob => !glob.startsWith('!'))
  if (inclusions.length) return picomatch.isMatch(inFolder, inclusions)
  return !extensions.length || extensions.some(extension => path.endsWith(extension))
}

function isRegisteredByModule(path: string, { layers }: NuxtApp): boolean {
  return Object.entries(FOLDER_BY_MODULE)
    .filter(([name]) => layers.some(({ config }) => config.text.includes(name)))
    .some(([, folder]) =>
      layers.some(({ srcDir }) => srcDir && isWithin(path, join(srcDir, 'components', folder))),
    )
}

/** The scanned component folder that contains a file. */
export function componentFolderOf(path: string, app: NuxtApp): ComponentFolder | undefined {
  const folders = app.layers.flatMap(layer => layer.componentFolders ?? [])
  if (!folders.some(folder => isWithin(path, folder.path))) return undefined
  // Nuxt 2 compares prefixes, so `components/global` takes `components/globalNav.vue` and skips it.
  return folders.find(folder =>
    app.version === 2 ? path.startsWith(folder.path) : isWithin(path, folder.path),
  )
}

/** `''` for a file that Nuxt gives no name, and `undefined` where we cannot tell. */
export function componentName(
  path: string,
  folder: ComponentFolder,
  app: NuxtApp,
): string | undefined {
  if (hasComputedOption(folder) || isRegisteredByModule(path, app)) return undefined
  if (!isWithin(path, folder.path) || !isScanned(path, folder)) return ''

  const parts = partsOf(path, folder, app)
  if (parts.prefixes.some(prefix => GROUP_FOLDER.test(prefix))) return undefined
  return app.version === 2 ? nuxt2Name(parts) : nuxt3Name(parts)
}
