import { hash } from '../source/hash'
import { type Problem, problemKey } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'

/** What the last check of an SFC warned of. */
interface SfcWarnings {
  /** A hash of its text, its `src` files and its warnings. Empty if it had no warnings. */
  version: string
  /** The keys of the warnings that it was the one to give for its `src` files. */
  claimed: string[]
}

export interface WarningMemory {
  /** For the path of each SFC that was checked. */
  bySfc: Map<string, SfcWarnings>
  /** The `claimed` of all SFCs. */
  claimed: Set<string>
}

export const createWarningMemory = (): WarningMemory => ({ bySfc: new Map(), claimed: new Set() })

/** The builds that make one app, such as `client` and `ssr`, and what they have warned of. */
interface AppBuild {
  environments: Set<string>
  memory: WarningMemory
}

/** By root. It is no plugin's own, as a host may load its config anew for each build. */
const appBuilds = new Map<string, AppBuild>()

/**
 * The memory for a build of one of Vite's environments. VitePress and Astro build several, which is
 * one build to the user. An environment that comes a second time starts the next.
 */
export function sharedWarningMemory(root: string, environment: string): WarningMemory {
  let build = appBuilds.get(root)
  if (!build || build.environments.has(environment)) {
    build = { environments: new Set(), memory: createWarningMemory() }
    appBuilds.set(root, build)
  }
  build.environments.add(environment)
  return build.memory
}

/**
 * Remembers an SFC's warnings, and returns them unless they were already given for this version of
 * it and of the files that it reads.
 */
export function takeNewWarnings(
  memory: WarningMemory,
  file: SourceFile,
  externals: SourceFile[],
  warnings: Problem[],
): Problem[] {
  const path = toPosix(file.path)
  const texts = [file, ...externals].map(({ text }) => text)
  const version = warnings.length ? hash(...texts, ...warnings.map(problemKey)) : ''
  if (memory.bySfc.get(path)?.version === version) return []
  forgetWarnings(memory, path)
  memory.bySfc.set(path, { version, claimed: [] })
  return warnings
}

/**
 * Each SFC that shares a `<style src>` finds the same problems in it. This leaves out the new
 * warnings of an SFC that another has given.
 */
export function claimWarnings(
  memory: WarningMemory,
  file: SourceFile,
  warnings: Problem[],
): Problem[] {
  const { claimed } = memory.bySfc.get(toPosix(file.path))!
  return warnings.filter(warning => {
    if (warning.range.file === file) return true
    const key = hash(problemKey(warning), warning.range.file.text)
    if (memory.claimed.has(key)) return false
    memory.claimed.add(key)
    claimed.push(key)
    return true
  })
}

export function forgetWarnings({ bySfc, claimed }: WarningMemory, path: string): void {
  for (const key of bySfc.get(path)?.claimed ?? []) claimed.delete(key)
  bySfc.delete(path)
}
