// A template in a file of its own may serve several components, each with another block.
import { basename, dirname, resolve } from 'node:path'
import { addTo } from '../source/lists'
import { memoize } from '../source/memoize'
import { toPosix } from '../source/text'
import { MAX_PROJECT_FILES } from './class-index/file-table'
import { realPathOf } from './class-index/real-path'
import { sourceKindOf } from './class-index/sources'
import { extentOf, listProject } from './class-index/walk'
import { textAt } from './nuxt/disk'
import { projectRootOf } from './project-root'

/** A template's path in quotes, or after Pug's `include`. The group is the path. */
const MENTION = /(?:["']|\b(?:include|extends) )([^"'\s]{1,300}\.(?:html?|pug|jade))(?!\w)/g
/** The `@/` or the `~theme/` that an alias may be. */
const FIRST_SEGMENT = /^[^/]*/

interface Mention {
  from: string
  request: string
}

/** By the name of the file that each leads to. */
function mentionsIn(root: string, folder: string): Map<string, Mention[]> {
  const byName = new Map<string, Mention[]>()
  for (const from of listProject(extentOf(root, folder), MAX_PROJECT_FILES).files) {
    if (!['sfc', 'script', 'pug'].includes(sourceKindOf(from)!)) continue
    for (const [, request] of textAt(from).matchAll(MENTION))
      addTo(byName, basename(request), { from, request })
  }
  return byName
}

function mayLeadTo(path: string, { from, request }: Mention): boolean {
  if (realPathOf(resolve(dirname(from), request)) === path) return true
  const mayBeAlias = !request.startsWith('.') && request.includes('/')
  return mayBeAlias && toPosix(path).endsWith(request.replace(FIRST_SEGMENT, ''))
}

/** Gives a test for whether any file but an SFC names its template. Keep it only for one run. */
export function createSharingTest(
  fallbackRoot: string,
): (template: string, sfc: string) => boolean {
  const mentionsOf = memoize((extent: string) =>
    mentionsIn(...(JSON.parse(extent) as [string, string])),
  )
  return (template, sfc) => {
    const [path, user] = [template, sfc].map(file => realPathOf(file) ?? file)
    const root = projectRootOf(dirname(user), fallbackRoot)
    const { entered = root } = extentOf(root, dirname(user))
    const mentions = mentionsOf(JSON.stringify([root, entered])).get(basename(path)) ?? []
    return mentions.some(mention => mention.from !== user && mayLeadTo(path, mention))
  }
}
