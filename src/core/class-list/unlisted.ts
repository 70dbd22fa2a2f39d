// The warning that a tool drops CSS in spite of our list, as we cannot spell the classes of a rule.
import { parseClassName } from '../../classes/class-name'
import type { ManualScanner } from '../../project/scanners'
import type { Delimiters } from '../../runtime/types'
import type { Problem } from '../../source/problem'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import type { ClassList } from './class-list'
import { safelistTest } from './missing-line'
import { droppableBy } from './styled'

/** One for each selector such as `.card--size-#{$size}` that did not compile, and may be made. */
export function unlistedClasses(
  list: ClassList,
  { tool, text }: ManualScanner,
  delimiters: Delimiters,
): Problem[] {
  const blockOf = (name: string): string => parseClassName(name, delimiters).block
  const open = [...list.generated].filter(name => !isExact(name) && isExact(blockOf(name)))
  const isSafe = safelistTest(text)
  const hasRule = (name: string): boolean =>
    list.files.some(({ styled }) => styled?.names.has(name))

  const problems = new Map<string, Problem>()
  for (const { styled } of list.files) {
    for (const [name, range] of styled?.unspelled ?? []) {
      const isAtRisk = droppableBy(tool, styled).has(name)
      if (!isAtRisk || !open.some(pattern => mightBe(pattern, name))) continue
      // A partial may only compile as a part of another file, which has then given its names.
      const isSpelled = list.expand(name).some(hasRule)
      if (isSpelled || isSafe(name.replaceAll(UNKNOWN, 'x'))) continue
      const message =
        `${tool} may leave out the CSS of ".${name.replaceAll(UNKNOWN, '…')}", since this selector ` +
        `could not be compiled to tell its classes. Add them to the safelist of ${tool}.`
      problems.set(name, { rule: 'vue-bem/config', severity: 'warn', message, range })
    }
  }
  return [...problems.values()]
}
