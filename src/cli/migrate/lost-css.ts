import { ClassList } from '../../core/class-list/class-list'
import { missingLine } from '../../core/class-list/missing-line'
import type { Change } from '../../core/migrate'
import type { ResolvedOptions } from '../../options/resolve'
import { findScanners } from '../../project/scanners'
import { type Problem, problemKey } from '../../source/problem'
import type { View } from '../../workspace/view'

/**
 * The warnings that the build will give after these changes, of a tool that no longer finds classes.
 *
 * @param packages The options of each package that changes, by its folder.
 */
export async function lostCssWarnings(
  view: View,
  packages: Map<string, ResolvedOptions>,
  changes: Change[],
): Promise<Problem[]> {
  const migrated = view.withTexts(changes.map(({ after }) => after))
  const warnings: Problem[] = []
  for (const [appFolder, options] of packages) {
    const scanners = findScanners(view, appFolder).manual.filter(({ line }) => line !== 'present')
    if (!scanners.length) continue
    const list = await ClassList.read({ options, view: migrated, appFolder, layers: [], scanners })
    warnings.push(...scanners.flatMap(scanner => missingLine(list, scanner) ?? []))
  }
  // Several packages may share one config.
  return [...new Map(warnings.map(warning => [problemKey(warning), warning])).values()]
}
