// The classes of a component's own blocks. Its template is the first place to write them.
import type { Reach } from '../../project/other-files'
import { likelyTypoOf } from '../support/typos'
import {
  isWrittenElsewhere,
  reachOf,
  usersOf,
  type Suspect,
  type Typo,
  type UnusedClass,
  type UnusedSearch,
} from './search'
import { mayBeInUnseenMarkup } from './unseen-markup'

/** The class without a style that a suspect may be a typo of. */
export async function typoInComponent(
  { part }: Suspect,
  search: UnusedSearch,
  isCandidate: (name: string) => boolean,
): Promise<Typo | undefined> {
  const unstyled = await search.unstyledFor(part.range.file)
  const name = likelyTypoOf(part.value, [...unstyled.keys()].filter(isCandidate))
  return name === undefined ? undefined : { name, place: unstyled.get(name) }
}

/** Pages often share names such as `form__row`, so an unrelated file does not excuse a typo. */
export const reachOfTypo = ({ part }: Suspect): Reach =>
  part.rule.style.scoped ? 'scoped' : 'global'

export async function judgeInOwnBlock(
  suspect: Suspect,
  search: UnusedSearch,
): Promise<UnusedClass | undefined> {
  const { part, block, needsTypo } = suspect
  const { parseName } = search.context
  const uses = search.context.component?.uses
  const unstyled = await search.unstyledFor(part.range.file)
  // The typo may be in the block's name too: `crad__title`.
  const isCandidate = (name: string): boolean =>
    parseName(name).block === block ? name !== block : !!unstyled.get(name)

  const typo = await typoInComponent(suspect, search, isCandidate)
  if (!typo && needsTypo) return undefined
  const reach = typo ? reachOfTypo(suspect) : reachOf(suspect, search)
  if (await isWrittenElsewhere(suspect, reach, search)) return undefined
  // `v-html` may hold any class, but `.card__titel` beside an unstyled `card__title` is a typo.
  if (typo) return { part, typo }

  const users = await usersOf(part.range.file, search)
  const otherUsers = users.withUnseenMarkup.map(source => source.uses)
  const isScoped = suspect.isScoped && !otherUsers.length
  const isInDoubt = mayBeInUnseenMarkup({ ...suspect, isScoped }, [uses!, ...otherUsers], search)
  return isInDoubt ? undefined : { part }
}
