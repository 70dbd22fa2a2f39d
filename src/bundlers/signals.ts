// A bundler builds a module again when a file that it depends on changes, but no bundler can depend
// on files that do not exist yet, anywhere in a project. So an SFC depends on a signal: a small
// temporary file, which we write when the SFC's warnings are out of date.
import { randomUUID } from 'node:crypto'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join, normalize } from 'node:path'
import { attempt, entriesOf } from '../source/disk'
import { hash } from '../source/hash'
import { isWithin } from '../source/paths'

/** `vue-bem-signals.<process id>.<hash of the root>.<random>` */
const FOLDER_NAME = /^vue-bem-signals\.(\d+)\.([\w-]+)\.\w+$/

/** A watcher treats a file that is newer than the build as an edit, and builds again. */
const LONG_AGO = new Date('2000-01-01')

const ownFolders = new Set<string>()

/** The folder may belong to another user, or another process may have just removed it. */
function remove(folder: string): void {
  attempt(() => rmSync(folder, { recursive: true, force: true }))
}

function removeOwnFolders(): void {
  for (const folder of ownFolders) remove(folder)
}

function isRunning(processId: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return process.kill(processId, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

/** Removes the signal folders, of any process, that pass a test. */
function removeFolders(test: (processId: number, rootHash: string) => boolean): void {
  for (const entry of entriesOf(tmpdir())) {
    const match = entry.isDirectory() && FOLDER_NAME.exec(entry.name)
    if (match && test(Number(match[1]), match[2])) remove(join(tmpdir(), entry.name))
  }
}

/**
 * Removes all signals of a project. A persistent cache reuses a module while its signal is
 * unchanged, and a killed process leaves old signals behind. A watcher that is still running sees
 * the removal as a change, and creates new signals.
 */
export function discardSignals(root: string): void {
  removeFolders((_, rootHash) => rootHash === hash(root))
}

function createFolder(root: string): string {
  // Clean up after processes that were ended by Ctrl+C, which skips the `exit` event.
  removeFolders(processId => !isRunning(processId))
  const prefix = `vue-bem-signals.${process.pid}.${hash(root)}.`
  const folder = mkdtempSync(join(realpathSync(tmpdir()), prefix))
  if (!ownFolders.size) process.on('exit', removeOwnFolders)
  ownFolders.add(folder)
  return folder
}

/** Each signal has its own folder, because some watchers treat a new file next to it as an edit. */
function createSignal(path: string): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, '')
  for (const created of [path, dirname(path)]) utimesSync(created, LONG_AGO, LONG_AGO)
}

/** The signals of one bundler in watch mode. Each file is created on first use. */
export class Signals {
  private folder?: string
  /** The signals that the bundler has reported as changed. */
  private readonly received = new Set<string>()

  constructor(private readonly root: string) {}

  /** The path of an SFC's signal. Absent where no temporary file can be written. */
  of(sfcPath: string): string | undefined {
    return attempt(() => {
      if (this.folder && !existsSync(this.folder)) this.close()
      this.folder ??= createFolder(this.root)
      const path = signalIn(this.folder, sfcPath)
      if (!existsSync(path)) createSignal(path)
      return path
    })
  }

  /** Makes the bundler build an SFC again. */
  send(sfcPath: string): void {
    const { folder } = this
    // Write new content, because some watchers and caches compare content and not times. `r+` does
    // not empty the file first, which a watcher would see as a second edit.
    if (folder)
      attempt(() => writeFileSync(signalIn(folder, sfcPath), randomUUID(), { flag: 'r+' }))
  }

  /** Takes in a path that the bundler has reported as changed, which may be a signal. */
  notice(path: string): void {
    if (this.folder && isWithin(path, this.folder)) this.received.add(normalize(path))
  }

  /** Whether the bundler has reported an SFC's signal since the last call. */
  take(sfcPath: string): boolean {
    return !!this.folder && this.received.delete(signalIn(this.folder, sfcPath))
  }

  close(): void {
    if (!this.folder) return
    remove(this.folder)
    ownFolders.delete(this.folder)
    if (!ownFolders.size) process.off('exit', removeOwnFolders)
    this.folder = undefined
  }
}

function signalIn(folder: string, sfcPath: string): string {
  return join(folder, hash(sfcPath), 'signal')
}
