// The name of a page's route.
import { extname, join, relative, sep } from 'node:path'
import { pastClosing } from '../../source/text'
import type { NuxtAppWithView } from './app'
import { optionOf } from './config'
import { valueAt } from './static-value'

/** A folder such as `(shop)`, which is no part of the route. */
const GROUP = /^\([^()]+\)$/
const GROUP_IN_SEGMENT = /\([^()]+\)/g
/** `[id]`, `[[id]]` or `[...slug]`, with the name as its group. */
const PARAMETER = /\[\[?(?:\.\.\.)?([^[\]]+)\]\]?/g
const NOT_IN_A_PARAMETER = /[^\w.]/g
const RENDER_SIDE = /\.(?:client|server)$/
/** `page@sidebar` and `[id]+`, which not every Nuxt 4 reads the same way. */
const NEWER_SYNTAX = /[\w\]]@|\]\+/
const INDEX_FILE = /^index(?:\.client|\.server)?\.(?:vue|[jt]sx?|mjs)$/
const PAGE_META_CALL = /\bdefinePageMeta\s*\(/
/** An object inside the options, such as that of `pageTransition: { name: 'fade' }`. */
const INNER_OBJECT = /:\s*\{[^{}]*\}/g
const NAME_KEY = /\bname\b/

/** The folders for a route. Groups such as `(shop)` can give one route several folders. */
function foldersAt(folder: string, segments: string[], app: NuxtAppWithView): string[] {
  const names = app.view.namesIn(folder)
  const inGroups = names
    .filter(name => app.version > 2 && GROUP.test(name))
    .flatMap(name => foldersAt(join(folder, name), segments, app))
  if (!segments.length) return [folder, ...inGroups]

  const [first, ...rest] = segments
  return names.includes(first)
    ? [...foldersAt(join(folder, first), rest, app), ...inGroups]
    : inGroups
}

/** The index pages of a route's folders, as paths from the pages folder. */
function indexPagesAt(segments: string[], app: NuxtAppWithView): string[] {
  const roots = app.layers.flatMap(({ pagesFolder }) => pagesFolder ?? [])
  return roots.flatMap(root =>
    foldersAt(root, segments, app).flatMap(folder =>
      app.view
        .namesIn(folder)
        .filter(name => INDEX_FILE.test(name))
        .map(name => relative(root, join(folder, name))),
    ),
  )
}

/** Nuxt 3 takes a `name` from `definePageMeta` before modules see the route, and Nuxt 4 after. */
function mayNameItself(path: string, { version, config, view }: NuxtAppWithView): boolean {
  const scansLate = optionOf(config, 'experimental', 'scanPageMeta') === undefined && version === 4
  if (scansLate) return false
  const text = view.textAt(path)
  const call = PAGE_META_CALL.exec(text)
  if (!call) return false
  const start = call.index + call[0].length
  const options = text.slice(start, pastClosing(text, start, '(', ')'))
  return NAME_KEY.test(options.replace(INNER_OBJECT, ''))
}

function nuxt3Word(segment: string): string {
  return segment
    .replace(GROUP_IN_SEGMENT, '')
    .replace(PARAMETER, (_, name: string) => name.replace(NOT_IN_A_PARAMETER, ''))
}

function nuxt3Name(segments: string[]): string {
  const words = segments.map(nuxt3Word)
  if (words.length > 1 && words.at(-1) === 'index') words.pop()
  return words.join('-')
}

function nuxt2Word(segment: string): string {
  if (segment === '_') return 'all'
  return segment.startsWith('_') ? segment.slice(1) : segment
}

function nuxt2Name(segments: string[], { config }: NuxtAppWithView): string | undefined {
  const splitter = optionOf(config, 'router', 'routeNameSplitter') ?? '-'
  if (typeof splitter !== 'string') return undefined
  const name = segments.map(nuxt2Word).join(splitter)
  const indexEnding = `${splitter}index`
  return name.endsWith(indexEnding) ? name.slice(0, -indexEnding.length) : name
}

/** The `pages` option may turn pages off, or narrow them to a pattern. */
function scansAllPages({ config }: NuxtAppWithView): boolean {
  const option = optionOf(config, 'pages')
  const isOff = option === false || valueAt(option, 'enabled') === false
  return !isOff && valueAt(option, 'pattern') === undefined
}

/** `''` for a page whose route has no name, and `undefined` where we cannot tell. */
export function pageName(
  path: string,
  pagesFolder: string,
  app: NuxtAppWithView,
): string | undefined {
  const inFolder = relative(pagesFolder, path)
  const route = inFolder.slice(0, inFolder.length - extname(path).length)
  if (app.version === 2) {
    const segments = route.split(sep)
    return indexPagesAt(segments, app).length ? '' : nuxt2Name(segments, app)
  }

  if (!scansAllPages(app) || NEWER_SYNTAX.test(route) || mayNameItself(path, app)) return undefined
  const written = route.replace(RENDER_SIDE, '').split(sep)
  if (GROUP.test(written.at(-1)!)) return undefined
  const segments = written.filter(segment => !GROUP.test(segment))
  const indexPages = indexPagesAt(segments, app)
  if (!indexPages.length) return nuxt3Name(segments)
  // A parent page has no name if it has an index child. Nuxt only nests a page under a shorter
  // path. Otherwise both pages compete for one route, and the name is unknown.
  return indexPages.some(child => child.length > inFolder.length) ? '' : undefined
}
