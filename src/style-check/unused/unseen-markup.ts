// What `v-html`, and other code that is handed a BEM helper, may add to a template.
import type { ClassUses } from '../../classes/class-uses'
import type { Element } from '../../component/template/template'
import { tagsWith } from '../../project/scoped-reach'
import type { Names } from '../define-rule'
import type { Suspect, UnusedSearch } from './search'

/** A translation comes from the project's own files, where we look for classes anyway. */
const TRANSLATION_OR_STRING = /^\s*(?:(?:\$?i18n\.)?\$?t[cm]?\(|(["'])[^"']*\1\s*$)/

function hasForeignHtml({ attributes }: Element): boolean {
  const html = attributes.find(({ name }) => /html/i.test(name))
  return !TRANSLATION_OR_STRING.test(html?.value ?? '')
}

const isInside = (element: Element | undefined, outer: Set<Element>): boolean =>
  !!element && (outer.has(element) || isInside(element.parent, outer))

/** The tag whose `v-html` may hold a class, if there is one. */
export function htmlThatMayHold(name: string, uses: ClassUses, names: Names): Element | undefined {
  const { block, base } = names.parseName(name)
  // A modifier goes on the tag that has its base, and `v-html` only fills a tag.
  if (name !== base && tagsWith(base, uses).length) return undefined

  const roots = new Set(tagsWith(block, uses).map(({ element }) => element))
  return uses.htmlHosts.find(host => hasForeignHtml(host) && (!roots.size || isInside(host, roots)))
}

/**
 * Whether markup that we cannot see may have a suspect's class. If so, it notes the gap.
 *
 * @param writers The files that write the suspect's block.
 */
export function mayBeInUnseenMarkup(
  { part, names, isScoped }: Suspect,
  writers: ClassUses[],
  { context }: UnusedSearch,
): boolean {
  if (writers.some(({ sharesHelper, unbounded }) => sharesHelper || unbounded)) {
    context.skips({ cause: 'unread code', range: part.range })
    return true
  }

  // What `v-html` adds has no attribute of a scoped style.
  if (isScoped) return false
  const mayHold = writers.some(uses => names.some(name => htmlThatMayHold(name, uses, context)))
  if (mayHold) context.skips({ cause: 'v-html', range: part.range })
  return mayHold
}

/** Whether a selector puts a class inside a tag that has `v-html`, as `.content .table__info` may. */
export async function isInsideHtmlHost(
  { part }: Suspect,
  { context }: UnusedSearch,
): Promise<boolean> {
  const { otherFiles, parseName } = context
  const outer = part.rule.selectors
    .filter(({ parts }) => parts.includes(part))
    .flatMap(({ parts }) => parts.slice(0, parts.indexOf(part)))
    .filter(
      ({ kind, value }) =>
        kind === 'class' && parseName(value).block !== parseName(part.value).block,
    )

  for (const { value } of outer) {
    for (const { source } of await otherFiles.htmlWritersOf(parseName(value).block)) {
      const { uses } = source
      const tags = new Set(tagsWith(value, uses).map(({ element }) => element))
      if (!uses.htmlHosts.some(host => hasForeignHtml(host) && isInside(host, tags))) continue
      context.skips({ cause: 'v-html', range: part.range })
      return true
    }
  }
  return false
}
