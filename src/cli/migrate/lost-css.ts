import { ClassList } from '../../core/class-list/class-list'
import { missingLine } from '../../core/class-list/missing-line'
import type { Change } from '../../core/migrate'
import type { Hooks } from '../../core/surroundings'
import type { ResolvedOptions } from '../../options/resolve'
import { findScanners } from '../../project/scanners'
import { identityOf } from '../../source/paths'
import { type Problem, problemKey } from '../../source/problem'

/**
 * The warnings that the build will give after these changes, of a tool that no longer finds classes.
 *
 * @param packages The options of each package that changes, by its folder.
 */
export async function lostCssWarnings(
  packages: Map<string, ResolvedOptions>,
  changes: Change[],
): Promise<Problem[]> {
  const texts = new Map(changes.map(({ after }) => [identityOf(after.path), after]))
  const hooks: Hooks = { read: path => texts.get(identityOf(path)) }
  const warnings: Problem[] = []
  for (const [appFolder, options] of packages) {
    const scanners = findScanners(appFolder).manual.filter(({ line }) => line !== 'present')
    if (!scanners.length) continue
    const list = await ClassList.read({ options, hooks, appFolder, layers: [], scanners })
    warnings.push(...scanners.flatMap(scanner => missingLine(list, scanner) ?? []))
  }
  // Several packages may share one config.
  return [...new Map(warnings.map(warning => [problemKey(warning), warning])).values()]
}
