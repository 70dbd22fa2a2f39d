// Compares a selector with the tags of one template. `known-markup.ts` says if that is all there is.
import type { ComponentModel } from '../../classes/component-model'
import type { Element } from '../../component/template/template'
import { textOf } from '../../source/source-file'
import { ancestorsOf, type Part, type Selector, type StyleRule } from '../../stylesheet/model'
import { isEscape } from '../../stylesheet/selectors/query'
import type { Names } from '../define-rule'
import { mayHaveClass } from './known-markup'
import { mayRelate } from './tag-relations'

/** The classes of the component's blocks in one compound selector. */
interface Compound {
  classes: Part[]
  /** The combinators since the last compound that has such classes. */
  combinators: Part[]
}

/** Two pieces of a selector, each of which matches some tag, but not in this arrangement. */
export interface Conflict {
  left: Part[]
  /** Absent if both pieces are in one compound. */
  combinator?: string
  right: Part[]
  /** The part that joins them. Nested rules inherit it, and so share the mistake. */
  joint: Part
  /** The first tag that matches `right`. */
  tag: Element
  /** Some tag matches both pieces. */
  shareTag: boolean
}

const COMBINATORS = new Set([' ', '>', '+', '~'])
const LATE_AMPERSAND = /[^\s,]\s*&/

/** In native nesting, `.a .b { .c & {} }` is `.c :is(.a .b)`, which the model has as `.c .a .b`. */
function mayDifferFromModel(rule: StyleRule): boolean {
  if (rule.style.language !== 'css') return false
  return [rule, ...ancestorsOf(rule)].some(({ range }) => LATE_AMPERSAND.test(textOf(range)))
}

/** Leaving a part out makes a selector match more, so it cannot cause a false report. */
function compoundsOf({ parts }: Selector, isOwn: (name: string) => boolean): Compound[] {
  const compounds: Compound[] = []
  let combinators: Part[] = []
  for (const part of parts) {
    if (isEscape(part)) break
    if (part.kind === 'combinator') combinators.push(part)
    if (part.kind !== 'class' || !isOwn(part.value)) continue
    if (combinators.length || !compounds.length) compounds.push({ classes: [], combinators })
    compounds.at(-1)!.classes.push(part)
    combinators = []
  }
  return compounds
}

/** `.a > p > .b` needs `.a .b`. With a sibling on the way, we know too little. */
function impliedCombinator({ combinators }: Compound): string | undefined {
  const values = combinators.map(({ value }) => value)
  if (values.length === 1) return COMBINATORS.has(values[0]) ? values[0] : undefined
  return values.every(value => value === ' ' || value === '>') ? ' ' : undefined
}

export function findConflict(
  selector: Selector,
  rule: StyleRule,
  { blocks, elements, mightWrite }: ComponentModel,
  names: Names,
): Conflict | undefined {
  const compounds = compoundsOf(selector, name => blocks.includes(names.parseName(name).block))
  const classes = compounds.flatMap(compound => compound.classes)
  if (classes.length < 2 || selector.unknown || mayDifferFromModel(rule)) return undefined

  const tagsWith = (parts: Part[]): Element[] =>
    elements
      .filter(tag => parts.every(({ value }) => mayHaveClass(tag, value, names)))
      .map(({ element }) => element)
  // A class that no tag has is for `bem/no-unused-selector` to judge.
  if (classes.some(part => !mightWrite(part.value) || !tagsWith([part]).length)) return undefined

  const allTags = elements.map(({ element }) => element)
  for (const [index, compound] of compounds.entries()) {
    const right = compound.classes
    const rightTags = tagsWith(right)
    if (!rightTags.length) {
      const at = right.findIndex((_, last) => !tagsWith(right.slice(0, last + 1)).length)
      const joint = right[at]
      const [tag] = tagsWith([joint])
      return { left: right.slice(0, at), right: [joint], joint, tag, shareTag: false }
    }

    const combinator = index > 0 && impliedCombinator(compound)
    if (!combinator) continue
    const left = compounds[index - 1].classes
    const leftTags = tagsWith(left)
    if (leftTags.some(a => rightTags.some(b => mayRelate(a, combinator, b, allTags)))) continue
    const shareTag = leftTags.some(tag => rightTags.includes(tag))
    const joint = compound.combinators.at(-1)!
    return { left, combinator, right, joint, tag: rightTags[0], shareTag }
  }
  return undefined
}
