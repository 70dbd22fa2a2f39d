import { dirname, extname, isAbsolute, join, resolve } from 'node:path'
import type * as Globber from 'tinyglobby'
import { realPathOf } from '../../source/paths'
import { lazy } from '../../source/require'
import { isRemote } from '../../stylesheet/imports'
import { languageOf, syntaxOf } from '../../stylesheet/syntaxes/syntax'
import type { Language } from '../../stylesheet/syntaxes/types'
import { statOf } from '../class-index/walk'
import { applyAliases } from './aliases'
import { packagePaths } from './packages'
import type { StyleSetup } from './style-setup'

/** One import, in a style of some language. */
export interface Lookup {
  request: string
  importer: string
  language: Language
  setup: StyleSetup
  configAliases: (request: string, folder: string) => string[]
}

/** webpack's `~` and Sass's `pkg:` mark a package or an alias. `~/` is an alias itself. */
const MODULE_MARK = /^(?:~(?![~/])|pkg:)/
const RELATIVE = /^\.\.?(?:\/|$)/
const QUERY = /\?.*/

const globber = lazy<typeof Globber>(() => require('tinyglobby'))

const isSheet = (path: string): boolean =>
  !!languageOf(extname(path).slice(1)) && !!statOf(path)?.isFile()

/** The first file that one of the paths stands for, by the lookup of the language. */
function firstSheet(paths: string[], language: Language): string | undefined {
  const { filesFor } = syntaxOf(language)
  return paths.flatMap(path => filesFor(path)).find(isSheet)
}

/** A bundler's resolver knows nothing of partials, so it is asked for each spelling of the file. */
async function askBundler(request: string, lookup: Lookup): Promise<string | undefined> {
  const { importer, language, setup } = lookup
  if (!setup.resolve) return undefined
  const files = syntaxOf(language).filesFor(request)
  for (const file of files.filter(name => languageOf(extname(name).slice(1)))) {
    const id = await setup.resolve(file, importer).catch(() => undefined)
    const path = id?.replace(QUERY, '')
    if (path && isAbsolute(path) && isSheet(path)) return path
  }
}

async function locate(lookup: Lookup): Promise<string | undefined> {
  const { request, importer, language, setup, configAliases } = lookup
  const folder = dirname(resolve(importer))
  const beside = firstSheet([resolve(folder, request)], language)
  if (beside || RELATIVE.test(request)) return beside

  const name = request.replace(MODULE_MARK, '')
  const { loadPaths = [] } = setup.languageSetup(language)
  return (
    (await askBundler(name, lookup)) ??
    firstSheet(applyAliases(setup.alias, name), language) ??
    firstSheet(
      loadPaths.map(loadPath => join(loadPath, name)),
      language,
    ) ??
    firstSheet(
      [...new Set([request, name])].flatMap(form => configAliases(form, folder)),
      language,
    ) ??
    firstSheet(packagePaths(name, folder), language)
  )
}

/** The real path of the stylesheet that an import leads to. A URL leads to none. */
export async function findSheet(lookup: Lookup): Promise<string | undefined> {
  if (isRemote(lookup.request)) return undefined
  const path = await locate({ ...lookup, request: lookup.request.replace(QUERY, '') })
  return path && realPathOf(path)
}

/** The real paths that a pattern such as `./parts/*` leads to, from beside its file. */
export async function findSheets(
  pattern: string,
  importer: string,
  language: Language,
): Promise<string[]> {
  if (isRemote(pattern) || isAbsolute(pattern)) return []
  const { extensions } = syntaxOf(language)
  const patterns = extname(pattern) ? [pattern] : extensions.map(name => `${pattern}.${name}`)
  const cwd = dirname(resolve(importer))
  const paths = await globber().glob(patterns, { cwd, absolute: true, ignore: ['**/node_modules'] })
  return paths
    .filter(isSheet)
    .sort()
    .flatMap(path => realPathOf(path) ?? [])
}
