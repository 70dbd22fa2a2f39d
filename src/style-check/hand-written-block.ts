import { parseClassName } from '../component/classes/class-name'
import type { ElementClasses } from '../component/classes/element-classes'
import type { Element } from '../component/template/template'
import type { Naming } from '../runtime/types'
import { isExact } from '../source/unknown'
import type { Part } from '../stylesheet/model'

/** What a component shows of its block. */
interface Evidence {
  /** The block that the component's name would give. */
  named: string | undefined
  /** The blocks of the classes on its root elements. */
  onRoot: string[]
  /** The blocks of all classes in its template. */
  written: Set<string>
  styled: Set<string>
  /** The blocks whose elements or modifiers it styles. */
  styledWithParts: Set<string>
}

/** The outermost elements that have a class. A wrapper with none is looked through. */
export function rootsOf(elements: ElementClasses[]): ElementClasses[] {
  const roots: ElementClasses[] = []
  const wrappers = new Set<Element>()
  for (const found of elements) {
    const { element, classes } = found
    if (element.parent && !wrappers.has(element.parent)) continue
    if (classes.some(use => isExact(use.name))) roots.push(found)
    else wrappers.add(element)
  }
  return roots
}

function gatherEvidence(
  elements: ElementClasses[],
  named: string | undefined,
  styled: Part[],
  naming: Naming,
): Evidence {
  const blocksOf = ({ classes }: ElementClasses): string[] =>
    classes
      .filter(use => isExact(use.name))
      .map(use => parseClassName(use.name, naming, named).block)
  const styledNames = styled.map(part => parseClassName(part.value, naming, named))
  const styledParts = styledNames.filter(({ element, modifier }) => element ?? modifier)
  return {
    named,
    onRoot: rootsOf(elements).flatMap(blocksOf),
    written: new Set(elements.flatMap(blocksOf)),
    styled: new Set(styledNames.map(({ block }) => block)),
    styledWithParts: new Set(styledParts.map(({ block }) => block)),
  }
}

type Choice = (evidence: Evidence) => string | undefined

const namedOnRoot: Choice = ({ onRoot, named }) => onRoot.find(block => block === named)

/** In Card.vue, a root of `card-wrapper` around `card` is passed over. */
const rootWithParts: Choice = ({ onRoot, named, written, styledWithParts }) => {
  const wrapsNamed = (block: string): boolean =>
    !!named && written.has(named) && block.startsWith(`${named}-`)
  return onRoot.find(block => styledWithParts.has(block) && !wrapsNamed(block))
}

const namedBelowRoot: Choice = ({ named, written, styled }) =>
  named && written.has(named) && styled.has(named) ? named : undefined

const styledRoot: Choice = ({ onRoot, styled }) => onRoot.find(block => styled.has(block))

const anyWithParts: Choice = ({ written, styledWithParts }) =>
  [...written].find(block => styledWithParts.has(block))

const firstOnRoot: Choice = ({ onRoot }) => onRoot[0]

/** From the surest to the least sure. A root has utilities and mixes beside its block. */
const CHOICES = [namedOnRoot, rootWithParts, namedBelowRoot, styledRoot, anyWithParts, firstOnRoot]

/** @param named The block that the component's name would give. */
export function handWrittenBlock(
  elements: ElementClasses[],
  named: string | undefined,
  styled: Part[],
  naming: Naming,
): string | undefined {
  const evidence = gatherEvidence(elements, named, styled, naming)
  for (const choose of CHOICES) {
    const block = choose(evidence)
    if (block !== undefined) return block
  }
}
