import { hash } from '../source/hash'
import { problemKey, type Problem } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { toPosix } from '../source/text'
import { isStylesheet } from '../workspace/file-kinds'

/** The warnings of an SFC's last check. */
interface SfcWarnings {
  /** A hash of its text, its `src` files and its warnings. Empty if it had no warnings. */
  version: string
  /** The keys of the warnings in shared files that this SFC reported first. */
  claimed: string[]
}

export interface WarningMemory {
  bySfc: Map<string, SfcWarnings>
  /** The `claimed` keys of all SFCs together. */
  claimed: Set<string>
}

export const createWarningMemory = (): WarningMemory => ({ bySfc: new Map(), claimed: new Set() })

/** The builds that make one app, such as `client` and `ssr`, and their warnings. */
interface AppBuild {
  environments: Set<string>
  memory: WarningMemory
}

/** By root. It is global, because a host may create the plugin again for each build. */
const appBuilds = new Map<string, AppBuild>()

/**
 * VitePress and Astro build several Vite environments, which are one build to the user, so they
 * share a memory. When an environment is built a second time, a new memory starts.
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
 * Records and returns an SFC's warnings. Returns none if they were already reported for the same
 * text of the SFC and of its `src` files.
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
 * All SFCs that share a `<style src>` find the same problems in it. This removes the warnings that
 * another SFC has already reported.
 */
export function claimWarnings(
  memory: WarningMemory,
  file: SourceFile,
  warnings: Problem[],
): Problem[] {
  const { claimed } = memory.bySfc.get(toPosix(file.path))!
  return warnings.filter(warning => {
    if (warning.range.file === file && !isStylesheet(file.path)) return true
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
