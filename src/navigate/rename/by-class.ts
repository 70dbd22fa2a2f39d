// A rename that is given as two whole classes.
import type { ClassRef } from '../../classes/class-ref'
import type { Naming } from '../../runtime/types'
import type { Edit } from '../../source/problem'
import { describeUnknown, nearestClasses, refsAround } from '../find-class'
import type { Reader } from '../reader'
import { Refusal } from './refusal'
import { readForRename, rename } from './rename'
import { targetsIn, type RenameTarget } from './target'

/** The smallest part of the old class that holds all of the difference. */
function targetBetween(
  targets: RenameTarget[],
  from: string,
  to: string,
): { target: RenameTarget; name: string } {
  for (const target of targets.toReversed()) {
    const [head, tail] = [from.slice(0, target.start), from.slice(target.end)]
    const isInside =
      to.length > head.length + tail.length && to.startsWith(head) && to.endsWith(tail)
    if (isInside) return { target, name: to.slice(head.length, to.length - tail.length) }
  }
  throw new Refusal(
    `"${from}" and "${to}" must differ in one part: the block after its namespace, the element, the modifier or its value.`,
  )
}

/** Throws a `Refusal`. */
export async function renameClass(
  from: string,
  to: string,
  reader: Reader,
  naming: Naming,
): Promise<{ edits: Edit[]; target: RenameTarget; newClass: string }> {
  const around = await refsAround(from, reader, naming)
  // `card--size` and `card` may only be written with a value, or with an element.
  const isPartOf = (ref: ClassRef): boolean =>
    ref.name.startsWith(from) && targetsIn(ref, around).some(({ className }) => className === from)
  const ref =
    around.find(({ name, form }) => name === from && form !== 'fragment') ?? around.find(isPartOf)
  if (!ref) throw new Refusal(describeUnknown(from, await nearestClasses(from, around, reader)))

  const related = await readForRename(ref, [], reader)
  const targets = targetsIn(ref, related.refs).filter(({ end }) => end <= from.length)
  const { target, name } = targetBetween(targets, from, to)
  // Renaming the block of `card__title` would change more classes than the user has named.
  if (target.kind === 'block' && target.className !== from) {
    throw new Refusal(
      `This would rename the whole block. For that, give its own class: "${target.block}".`,
    )
  }

  const { edits, newClass } = await rename({ ...related, target }, name, reader)
  if (newClass + from.slice(target.end) === to) return { edits, target, newClass }
  throw new Refusal(`"${to}" is not how this project spells a class. Rename it to "${newClass}".`)
}
