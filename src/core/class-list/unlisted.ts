// Warns that a scanner may drop a rule even with the class list, because its classes are unknown.
import { parseClassName } from '../../classes/class-name'
import type { ManualScanner } from '../../project/scanners'
import type { Delimiters } from '../../runtime/types'
import type { Problem } from '../../source/problem'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import type { ClassList } from './class-list'
import { safelistTest } from './missing-line'
import { droppableBy } from './styled'

/** Reports each uncompiled selector, such as `.card--size-#{$size}`, that a component may need. */
export function unlistedClasses(
  list: ClassList,
  { tool, text }: ManualScanner,
  delimiters: Delimiters,
): Problem[] {
  const blockOf = (name: string): string => parseClassName(name, delimiters).block
  const patterns = [...list.generated].filter(name => !isExact(name) && isExact(blockOf(name)))
  const isSafe = safelistTest(text)
  const hasRule = (name: string): boolean =>
    list.files.some(({ styled }) => styled?.names.has(name))

  const problems = new Map<string, Problem>()
  for (const { styled } of list.files) {
    for (const [name, range] of styled?.unresolved ?? []) {
      const isAtRisk = droppableBy(tool, styled).has(name)
      if (!isAtRisk || !patterns.some(pattern => mightBe(pattern, name))) continue
      // A partial may fail on its own but compile in the file that imports it. Then we have its classes.
      const isListed = list.expand(name).some(hasRule)
      if (isListed || isSafe(name.replaceAll(UNKNOWN, 'x'))) continue
      const message =
        `${tool} may leave out the CSS of ".${name.replaceAll(UNKNOWN, '…')}", since this selector ` +
        `could not be compiled to tell its classes. Add them to the safelist of ${tool}.`
      problems.set(name, { rule: 'vue-bem/config', severity: 'warn', message, range })
    }
  }
  return [...problems.values()]
}
