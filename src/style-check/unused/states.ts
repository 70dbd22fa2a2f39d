// State classes beside a BEM class, such as the `is-disabled` of `.card.is-disabled`.
import type { ClassUses } from '../../classes/class-uses'
import type { ElementClasses } from '../../classes/element-classes'
import { looksLikeTransition } from '../../classes/possible-classes'
import { propOf, type Element } from '../../component/template/template'
import type { ClassSource } from '../../project/class-source'
import { tagsWith } from '../../project/scoped-reach'
import { classesBeside } from '../support/needed-classes'
import { isWrittenElsewhere, type Suspect, type UnusedClass, type UnusedSearch } from './search'
import { htmlThatMayHold } from './unseen-markup'

const STATE =
  /^(?:(?:is|has)(?:[-_]|[A-Z])|[-_])|^(?:active|open|opened|closed|disabled|selected|checked|expanded|collapsed|error|invalid|hidden)$/
const VUES_DIRECTIVE =
  /^v-(?:if|else|else-if|for|show|bind|on|model|slot|text|html|once|memo|cloak|pre)(?![\w-])/

/** The tags that have a class, in one template. */
interface Carriers {
  uses: ClassUses
  tags: ElementClasses[]
}

const hasRef = ({ attributes }: Element): boolean => attributes.some(item => propOf(item) === 'ref')
const isUnderRef = (element: Element | undefined): boolean =>
  !!element && (hasRef(element) || isUnderRef(element.parent))

/** Whether a tag has only the classes that we see. A child, a directive or a library may add more. */
function isClosed({ element, open, classes }: ElementClasses, uses: ClassUses): boolean {
  const ours = classes.filter(({ origin }) => origin === 'directive').map(({ range }) => range)
  const hasOtherDirective = element.attributes.some(
    ({ name, range }) =>
      name.startsWith('v-') && !VUES_DIRECTIVE.test(name) && !ours.includes(range),
  )
  // A library gets a tag through a `ref`, or finds it by a selector such as `'.menu a'`.
  const hasSelector = [...uses.words].some(word => /^[.#][a-z]/i.test(word))
  const mayGoToLibrary = uses.packageWords.size > 0 && (hasSelector || isUnderRef(element))
  return !open && !element.isComponent && !hasOtherDirective && !mayGoToLibrary
}

async function carriersOf(
  name: string,
  suspect: Suspect,
  search: UnusedSearch,
): Promise<Carriers[]> {
  const { file, otherFiles, parseName, component } = search.context
  const uses = search.context.component?.uses
  const { block } = parseName(name)
  const own = uses ? [{ uses, tags: tagsWith(name, uses) }] : []
  const isOwn = !!component?.blocks.includes(block) && !component.doubtfulBlocks.includes(block)
  if (isOwn && suspect.isScoped && suspect.part.range.file === file) return own
  if (otherFiles.publishesStyles) return []
  if (!isOwn && (await search.ownerOf(block)) !== 'project') return []

  const others = (await otherFiles.writersOf(block))
    .filter(({ source, classes }) => source.path !== otherFiles.ownPath && classes.has(name))
    .map(({ source }) => ({ uses: source.uses, tags: tagsWith(name, source.uses) }))
  return [...own.filter(({ tags }) => tags.length), ...others]
}

/** The BEM class that a suspect stands beside, if it is named like a state. */
export function ownerOfState(
  { part, names }: Suspect,
  isBem: (name: string) => boolean,
): string | undefined {
  if (names.length > 1 || !STATE.test(part.value) || looksLikeTransition(part.value))
    return undefined
  // `&.is-on` under `.a, .b` is one place, and is in use if either has the state.
  const beside = [...new Set(classesBeside(part))].filter(isBem)
  return beside.length === 1 ? beside[0] : undefined
}

/** @param beside The BEM class in the same compound selector. */
export async function judgeState(
  suspect: Suspect,
  beside: string,
  search: UnusedSearch,
): Promise<UnusedClass | undefined> {
  const { part } = suspect
  const carriers = await carriersOf(beside, suspect, search)
  const areAllKnown = carriers.every(
    ({ uses, tags }) =>
      tags.length > 0 &&
      !uses.unbounded &&
      tags.every(tag => isClosed(tag, uses)) &&
      (suspect.isScoped || !htmlThatMayHold(beside, uses, search.context)),
  )
  if (!carriers.length || !areAllKnown) return undefined

  // Another template's state only counts on a tag that has the BEM class too, or on a component.
  const mayLandBeside = ({ uses }: ClassSource): boolean => {
    const tags = tagsWith(part.value, uses)
    const hasBoth = tagsWith(beside, uses).some(tag => tags.includes(tag))
    return !tags.length || hasBoth || tags.some(({ element }) => element.isComponent)
  }
  return (await isWrittenElsewhere(suspect, mayLandBeside, search)) ? undefined : { part, beside }
}
