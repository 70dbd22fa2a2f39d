// The warning that a tool drops CSS in spite of our list, as we cannot spell the classes of a rule.
import { parseClassName } from '../../classes/class-name'
import type { ManualScanner } from '../../project/scanners'
import type { Delimiters } from '../../runtime/types'
import type { Problem } from '../../source/problem'
import { isExact, mightBe, UNKNOWN } from '../../source/unknown'
import type { ClassList } from './class-list'
import { safelistTest } from './missing-line'

/** One for each selector such as `.card--size-#{$size}` that did not compile, and may be made. */
export function unlistedClasses(
  list: ClassList,
  { tool, files }: ManualScanner,
  delimiters: Delimiters,
): Problem[] {
  if (tool === 'UnoCSS') return []
  const blockOf = (name: string): string => parseClassName(name, delimiters).block
  const generated = new Set(list.files.flatMap(file => file.generated))
  const open = [...generated].filter(name => !isExact(name) && isExact(blockOf(name)))
  const isSafe = safelistTest(files.map(({ text }) => text).join('\n'))
  const hasRule = (name: string): boolean =>
    list.files.some(({ styled }) => styled?.names.has(name))

  const problems = new Map<string, Problem>()
  for (const { styled } of list.files) {
    for (const [name, range] of styled?.unspelled ?? []) {
      const isAtRisk = tool === 'PurgeCSS' || styled!.inLayer.has(name)
      if (!isAtRisk || !open.some(pattern => mightBe(pattern, name))) continue
      // A partial may only compile as a part of another file, which has then given its names.
      const isSpelled = list.spell(name).some(hasRule)
      if (isSpelled || isSafe(name.replaceAll(UNKNOWN, 'x'))) continue
      const message =
        `${tool} may leave out the CSS of ".${name.replaceAll(UNKNOWN, '…')}", since this selector ` +
        `could not be compiled to tell its classes. Add them to the safelist of ${tool}.`
      problems.set(name, { rule: 'vue-bem/config', severity: 'warn', message, range })
    }
  }
  return [...problems.values()]
}
