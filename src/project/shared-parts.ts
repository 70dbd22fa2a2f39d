// Finds the files that share a component's template or inherit its options. Migrating the component
// would change them too.
import { basename, dirname, resolve } from 'node:path'
import { nameFromPath } from '../component/script/block-name'
import { mightCallBem } from '../component/sfc/mentions'
import { addTo } from '../source/lists'
import { identityOf } from '../source/paths'
import { toPosix } from '../source/text'
import { sourceKindOf } from '../workspace/file-kinds'
import type { View } from '../workspace/view'
import { ProjectFiles } from './project-files'

/** A template's path in quotes, or after Pug's `include`. The group is the path. */
const TEMPLATE_PATH = /(?:["']|\b(?:include|extends) )([^"'\s]{1,300}\.(?:html?|pug|jade))(?!\w)/g
/** The first segment of a path, which may be an alias such as `@` or `~theme`. */
const FIRST_SEGMENT = /^[^/]*/
/** The groups are the `Card` of `extends: Card`, of `mixins: [Card]` and of `Card.extend(`. */
const PARENTS = /\bextends\s*:\s*(\w+)|\bmixins\s*:\s*\[([^\]]{0,400})|\b(\w+)\.extend\(/g
const DEFAULT_IMPORT = /\bimport\s+(\w+)[^"'\n]{0,200}["']([^"'\n]+)/g

interface TemplateRequest {
  from: string
  request: string
}

interface SharedParts {
  /** The references to templates, by the template's file name. */
  templates: Map<string, TemplateRequest[]>
  /** Each file that uses `extends` or `mixins`, with the import paths of its parents. */
  children: { text: string; requests: string[] }[]
}

function parentRequestsIn(text: string): string[] {
  if (!text.includes('extend') && !text.includes('mixins')) return []
  const names = [...text.matchAll(PARENTS)].flatMap(([, ...groups]) => groups.join().split(/\W+/))
  const imports = [...text.matchAll(DEFAULT_IMPORT)].filter(([, name]) => names.includes(name))
  return imports.map(([, , request]) => request)
}

function findSharedParts(files: ProjectFiles): SharedParts {
  const found: SharedParts = { templates: new Map(), children: [] }
  for (const from of files.sourcesUnder()) {
    if (!['sfc', 'script', 'pug'].includes(sourceKindOf(from)!)) continue
    const text = files.view.textAt(from)
    const requests = parentRequestsIn(text)
    if (requests.length) found.children.push({ text, requests })
    if (!/\.(?:htm|pug|jade)/.test(text)) continue
    for (const [, request] of text.matchAll(TEMPLATE_PATH))
      addTo(found.templates, basename(request), { from, request })
  }
  return found
}

function mayLeadTo(view: View, path: string, { from, request }: TemplateRequest): boolean {
  if (view.locate(resolve(dirname(from), request)) === path) return true
  const mayBeAlias = !request.startsWith('.') && request.includes('/')
  return mayBeAlias && toPosix(path).endsWith(request.replace(FIRST_SEGMENT, ''))
}

function sharedPartsAround(view: View, path: string): SharedParts {
  return ProjectFiles.around(view, identityOf(path)).shared(['shared parts'], findSharedParts)
}

/** Whether another file also refers to the `<template src>` of an SFC. */
export function isTemplateShared(view: View, sfc: string, template: string): boolean {
  const [user, path] = [identityOf(sfc), identityOf(template)]
  const requests = sharedPartsAround(view, sfc).templates.get(basename(path)) ?? []
  return requests.some(request => request.from !== user && mayLeadTo(view, path, request))
}

/** Whether a component that uses BEM may extend an SFC, and so inherit its `block` option. */
export function isBlockInherited(view: View, sfc: string): boolean {
  const options = view.settingsOf(sfc)
  const name = nameFromPath(sfc)
  const followsOptions = (text: string): boolean =>
    (text.includes(options.directiveName) || mightCallBem(text, options)) &&
    !text.includes(`${options.settings.priorityBlockName}:`)
  return sharedPartsAround(view, sfc).children.some(
    ({ text, requests }) =>
      requests.some(request => nameFromPath(request) === name) && followsOptions(text),
  )
}
