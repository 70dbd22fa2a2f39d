// Stylelint does not say where a run starts, so this works out what one file's lint may take over
// from those before it.
import type { ResolvedOptions } from '../options/resolve'
import type { Project } from '../project/project'

const SHARE_PROJECT_MS = 1000

/** Listing the project for every file of a long run would take quadratic time. */
const MAX_FRESH_FILES = 20

/** One for the process, however many projects it makes. */
const limitNotice = { isGiven: false }

let recent: { root: string; project: Project; until: number } | undefined

/** The files that may all be of one run. */
const streak = { paths: new Set<string>(), until: 0 }

/** A run does not pause, and lints no file twice. */
function isDeepInRun(path: string): boolean {
  const isNewRun = streak.paths.has(path) || performance.now() > streak.until
  if (isNewRun) streak.paths.clear()
  streak.paths.add(path)
  streak.until = performance.now() + SHARE_PROJECT_MS
  return streak.paths.size > MAX_FRESH_FILES
}

/**
 * The files that are linted within a second share one project, and with it the indexes. The class
 * index is still compared with the disk for each file, except deep in a run.
 */
export function sharedProject(path: string, { root, project }: ResolvedOptions): Project {
  if (!recent || recent.root !== root || performance.now() > recent.until) {
    recent = { root, project, until: performance.now() + SHARE_PROJECT_MS }
    project.classes.limitNotice = limitNotice
  }
  if (!isDeepInRun(path)) recent.project.classes.invalidate()
  return recent.project
}
