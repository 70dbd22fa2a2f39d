// Stylelint and the API do not say where a run starts or ends. So their workspaces stay open from
// one file to the next, and this one policy says when they look at the disk again.
import { dirname, resolve } from 'node:path'
import { configFor } from '../options/config-file'
import { mergeOptions, readSettingsOf } from '../options/resolve'
import type { Options } from '../options/types'
import { projectRootOf } from '../project/folders'
import type { ReadSettings } from '../workspace/host'
import { View } from '../workspace/view'
import { Workspace } from '../workspace/workspace'

/** Two files belong to one run if the pause between them is shorter than this. */
const PAUSE_MS = 1000
/**
 * To look at the disk for each file of a longer run, or a larger project, would take quadratic
 * time.
 */
const SHORT_RUN_FILES = 20
const SMALL_PROJECT_FILES = 2000
/** A process that checks many projects must not keep them all in memory. */
const MAX_OPEN = 8

interface OpenWorkspace {
  workspace: Workspace
  lookedAt: number
  /** The latest files, which may all belong to one run. */
  run: { root: string; paths: Set<string>; lastAt: number }
}

/** By the inline options that decide how files are read. */
const open = new Map<string, OpenWorkspace>()

function settingsIn(folder: string, inline: Options): ReadSettings {
  try {
    const config = configFor(folder)
    const root = config ? dirname(config.path) : process.cwd()
    return readSettingsOf(mergeOptions(config?.options ?? {}, inline), root)
  } catch {
    // The config of another package is wrong. The checks of its own files say so.
    return readSettingsOf(inline, process.cwd())
  }
}

function openFor(inline: Options): OpenWorkspace {
  const { alias, loadPaths, additionalData, runViteConfig } = inline.check || {}
  const key = JSON.stringify([
    process.cwd(),
    { ...inline, check: [alias, loadPaths, additionalData, runViteConfig] },
  ])
  let found = open.get(key)
  if (!found || found.workspace.tables.size > MAX_OPEN) {
    if (open.size >= MAX_OPEN) open.clear()
    const workspace = new Workspace({ settingsIn: folder => settingsIn(folder, inline) })
    found = { workspace, lookedAt: 0, run: { root: '', paths: new Set(), lastAt: 0 } }
    open.set(key, found)
  }
  return found
}

function noteInRun(opened: OpenWorkspace, path: string, now: number): void {
  const { workspace, run } = opened
  const root = projectRootOf(new View(workspace), dirname(path), process.cwd())
  const isSameRun = run.root === root && !run.paths.has(path) && now - run.lastAt < PAUSE_MS
  opened.run = { root, paths: (isSameRun ? run.paths : new Set<string>()).add(path), lastAt: now }
}

/**
 * Whether the last look at the disk still counts: for a second, or for ten times as long as it
 * took.
 */
function isTrusted({ workspace, run, lookedAt }: OpenWorkspace, now: number): boolean {
  const tables = [...workspace.tables.values()].filter(({ spec }) => spec.root === run.root)
  const isLarge = tables.some(({ size }) => size > SMALL_PROJECT_FILES)
  if (!isLarge && run.paths.size <= SHORT_RUN_FILES) return false
  return now - lookedAt < Math.max(PAUSE_MS, ...tables.map(({ syncTime }) => 10 * syncTime))
}

/** A view for the check of one file. */
export function viewWithoutRun(path: string, inline: Options = {}): View {
  const opened = openFor(inline)
  const now = performance.now()
  noteInRun(opened, resolve(path), now)
  if (!isTrusted(opened, now)) {
    opened.lookedAt = now
    opened.workspace.changed()
    opened.workspace.runaways = []
  }
  return new View(opened.workspace)
}
