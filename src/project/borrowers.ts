// The files that take a template or options from a component, and so change when it does.
import { basename, dirname, resolve } from 'node:path'
import { nameFromPath } from '../component/script/block-name'
import { mightCallBem } from '../component/sfc/mentions'
import type { ComponentSettings } from '../component/sfc/settings'
import { addTo } from '../source/lists'
import { identityOf, realPathOf } from '../source/paths'
import { toPosix } from '../source/text'
import { MAX_PROJECT_FILES } from './class-index/file-table'
import { sourceKindOf } from './class-index/sources'
import { type Extent, extentOf, listProject } from './class-index/walk'
import { textAt } from './nuxt/disk'
import { projectRootOf } from './project-root'

/** A template's path in quotes, or after Pug's `include`. The group is the path. */
const TEMPLATE_PATH = /(?:["']|\b(?:include|extends) )([^"'\s]{1,300}\.(?:html?|pug|jade))(?!\w)/g
/** The `@` or the `~theme` that an alias may be. */
const FIRST_SEGMENT = /^[^/]*/
/** The groups are the `Card` of `extends: Card`, of `mixins: [Card]` and of `Card.extend(`. */
const PARENTS = /\bextends\s*:\s*(\w+)|\bmixins\s*:\s*\[([^\]]{0,400})|\b(\w+)\.extend\(/g
const DEFAULT_IMPORT = /\bimport\s+(\w+)[^"'\n]{0,200}["']([^"'\n]+)/g

interface Mention {
  from: string
  request: string
}

interface Survey {
  /** By the name of the file that each leads to. */
  templates: Map<string, Mention[]>
  /** Each file that inherits options, with its requests for them. */
  heirs: { text: string; requests: string[] }[]
}

function parentRequestsIn(text: string): string[] {
  if (!text.includes('extend') && !text.includes('mixins')) return []
  const names = [...text.matchAll(PARENTS)].flatMap(([, ...groups]) => groups.join().split(/\W+/))
  const imports = [...text.matchAll(DEFAULT_IMPORT)].filter(([, name]) => names.includes(name))
  return imports.map(([, , request]) => request)
}

function survey(extent: Extent): Survey {
  const found: Survey = { templates: new Map(), heirs: [] }
  for (const from of listProject(extent, MAX_PROJECT_FILES).files) {
    if (!['sfc', 'script', 'pug'].includes(sourceKindOf(from)!)) continue
    const text = textAt(from)
    const requests = parentRequestsIn(text)
    if (requests.length) found.heirs.push({ text, requests })
    if (!/\.(?:htm|pug|jade)/.test(text)) continue
    for (const [, request] of text.matchAll(TEMPLATE_PATH))
      addTo(found.templates, basename(request), { from, request })
  }
  return found
}

function mayLeadTo(path: string, { from, request }: Mention): boolean {
  if (realPathOf(resolve(dirname(from), request)) === path) return true
  const mayBeAlias = !request.startsWith('.') && request.includes('/')
  return mayBeAlias && toPosix(path).endsWith(request.replace(FIRST_SEGMENT, ''))
}

/** It reads each project once, at the first question, so keep it only for one run. */
export class Borrowers {
  private readonly surveys = new Map<string, Survey>()

  constructor(private readonly fallbackRoot: string) {}

  /** Whether another file names the `<template src>` of an SFC. */
  shareTemplate(sfc: string, template: string): boolean {
    const [user, path] = [identityOf(sfc), identityOf(template)]
    const mentions = this.surveyAround(user).templates.get(basename(path)) ?? []
    return mentions.some(mention => mention.from !== user && mayLeadTo(path, mention))
  }

  /** Whether a component that uses our names may extend an SFC, and so inherit its `block`. */
  inheritBlock(sfc: string, options: ComponentSettings): boolean {
    const name = nameFromPath(sfc)
    const followsOptions = (text: string): boolean =>
      (text.includes(options.directiveName) || mightCallBem(text, options)) &&
      !text.includes(`${options.settings.priorityBlockName}:`)
    return this.surveyAround(identityOf(sfc)).heirs.some(
      ({ text, requests }) =>
        requests.some(request => nameFromPath(request) === name) && followsOptions(text),
    )
  }

  private surveyAround(path: string): Survey {
    const extent = extentOf(projectRootOf(dirname(path), this.fallbackRoot), dirname(path))
    const key = JSON.stringify(extent)
    if (!this.surveys.has(key)) this.surveys.set(key, survey(extent))
    return this.surveys.get(key)!
  }
}
