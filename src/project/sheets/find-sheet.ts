import { dirname, extname, isAbsolute, join, resolve } from 'node:path'
import { isRemote } from '../../stylesheet/imports'
import { syntaxOf } from '../../stylesheet/syntaxes/syntax'
import type { Language } from '../../stylesheet/syntaxes/types'
import { isStylesheet } from '../../workspace/file-kinds'
import type { StyleSetup } from '../../workspace/style-setup'
import type { View } from '../../workspace/view'
import { ProjectSetup } from '../setup/project-setup'
import { applyAliases, configAliases, vitePaths } from './aliases'
import { packagePaths, subpathImports } from './packages'

/** One import, in a style of some language. */
export interface Lookup {
  request: string
  importer: string
  language: Language
}

/** webpack's `~` and Sass's `pkg:` mark a package or an alias. `~/` is an alias itself. */
const MODULE_MARK = /^(?:~(?![~/])|pkg:)/
const RELATIVE = /^\.\.?(?:\/|$)/
const TEMPLATE_OR_SCRIPT = /\.(?:html?|pug|[cm]?[jt]sx?)$/
const QUERY = /\?.*/

const isSheet = (view: View, path: string): boolean => isStylesheet(path) && view.isFile(path)

/** A bundler's resolver knows nothing of partials, so it is asked for each spelling of the file. */
async function askBundler(view: View, name: string, lookup: Lookup): Promise<string | undefined> {
  if (!view.canAskBundler) return undefined
  for (const file of syntaxOf(lookup.language).filesFor(name).filter(isStylesheet)) {
    const id = await view.askBundler(file, lookup.importer)
    const path = id?.replace(QUERY, '')
    if (path && isAbsolute(path) && isSheet(view, path)) return path
  }
}

async function search(view: View, lookup: Lookup, setup: StyleSetup): Promise<string | undefined> {
  const { importer, language } = lookup
  const request = lookup.request.replace(QUERY, '')
  const firstSheet = (paths: string[]): string | undefined =>
    paths.flatMap(path => syntaxOf(language).filesFor(path)).find(path => isSheet(view, path))
  const folder = dirname(resolve(importer))
  const beside = firstSheet([resolve(folder, request)])
  if (beside || RELATIVE.test(request)) return beside

  const name = request.replace(MODULE_MARK, '')
  const forms = [...new Set([request, name])]
  const { loadPaths = [] } = setup.languageSetup(language)
  const found =
    (await askBundler(view, name, lookup)) ??
    firstSheet(applyAliases(setup.alias, name)) ??
    firstSheet(forms.flatMap(form => vitePaths(view, setup, form, folder))) ??
    firstSheet(loadPaths.map(loadPath => join(loadPath, name))) ??
    firstSheet(forms.flatMap(form => configAliases(view, form, folder))) ??
    firstSheet(subpathImports(view, name, folder)) ??
    firstSheet(packagePaths(view, name, folder))
  // We cannot tell where the bundler has looked, so any new file may be the missing one.
  if (!found && view.canAskBundler) view.log.isRepeatable = false
  return found
}

function findWith(view: View, lookup: Lookup, setup: StyleSetup): Promise<string | undefined> {
  const { request, importer, language } = lookup
  const key = ['sheet', request, dirname(importer), language, setup.id, view.canAskBundler]
  return view.shared(key, async view => {
    const path = await search(view, lookup, setup)
    return path && view.locate(path)
  })
}

/** The real path of the stylesheet that an import leads to. A URL leads to none. */
export async function findSheet(
  view: View,
  lookup: Lookup,
  setup: ProjectSetup,
): Promise<string | undefined> {
  if (isRemote(lookup.request)) return undefined
  return setup.retrying(async () => {
    const path = await findWith(view, lookup, setup.current)
    // No config changes where a relative path leads.
    if (!path && !RELATIVE.test(lookup.request)) await setup.complete()
    return path
  })
}

/** The file of a `src` that is not relative. Outside a bundler, it is found as an import is. */
export async function findSrc(
  view: View,
  request: string,
  importer: string,
): Promise<string | undefined> {
  if (!view.canAskBundler) {
    // A template or a script would never be found, and is no reason to run a config.
    if (TEMPLATE_OR_SCRIPT.test(request)) return undefined
    return findSheet(view, { request, importer, language: 'css' }, new ProjectSetup(view, importer))
  }
  const path = await view.askBundler(request, importer)
  if (!path) view.log.isRepeatable = false
  return path
}

/** The real paths that a pattern such as `./parts/*` leads to, from beside its file. */
export function findSheets(view: View, { request, importer, language }: Lookup): string[] {
  if (isRemote(request) || isAbsolute(request)) return []
  const { extensions } = syntaxOf(language)
  const patterns = extname(request) ? [request] : extensions.map(name => `${request}.${name}`)
  return patterns
    .flatMap(pattern => view.glob(dirname(resolve(importer)), pattern, ['**/node_modules']))
    .filter(isStylesheet)
    .sort()
    .flatMap(path => view.locate(path) ?? [])
}
