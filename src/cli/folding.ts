// The pretty format *folds* a flood of convention warnings: it prints only a count for each rule.

import { MAX_LISTED_CONVENTIONS } from '../core/conventions'
import type { Rule } from '../style-check/define-rule'

/** About 10,000 problems. Beyond this size the held text is printed, to limit memory use. */
const MAX_HELD_BYTES = 4_000_000

interface HeldText {
  /** Not a string, because V8 keeps a whole source file in memory for one substring of it. */
  bytes: Buffer
  /** Set for a warning that may be folded. */
  convention?: Rule
}

export interface Folding {
  /** How many warnings so far may be folded. */
  conventions: number
  /** All output since the first such warning. It waits until we know if there are too many. */
  held: HeldText[]
  heldBytes: number
  /** The number of warnings that were left out, by rule. */
  folded: Map<Rule, number>
}

export function createFolding(): Folding {
  return { conventions: 0, held: [], heldBytes: 0, folded: new Map() }
}

const hasTooMany = ({ conventions }: Folding): boolean => conventions > MAX_LISTED_CONVENTIONS

/** Returns the held text without the folded warnings. Call it at the end of every run. */
export function release(folding: Folding): string {
  const { held, folded } = folding
  let text = ''
  for (const { bytes, convention } of held) {
    if (convention && hasTooMany(folding)) {
      folded.set(convention, (folded.get(convention) ?? 0) + 1)
    } else {
      text += bytes.toString()
    }
  }
  folding.held = []
  folding.heldBytes = 0
  return text
}

/**
 * Takes the text of the next problem, and gives what can be printed now. The order is kept.
 *
 * @param convention The problem's rule, if the problem may be folded.
 */
export function fold(folding: Folding, text: string, convention: Rule | undefined): string {
  if (!convention && !folding.held.length) return text
  if (convention) folding.conventions++
  const bytes = Buffer.from(text)
  folding.held.push({ bytes, convention })
  folding.heldBytes += bytes.length
  return hasTooMany(folding) || folding.heldBytes > MAX_HELD_BYTES ? release(folding) : ''
}
