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
import { dirname, join } from 'node:path'
// A bundler builds a module again when a file that it depends on changes, but no bundler can depend
// on files that do not exist yet, anywhere in a project. So an SFC depends on a signal: a small
// temporary file, which we write when the SFC's warnings are out of date.
import { attempt, entriesOf } from '../source/disk'
import { hash } from '../source/hash'

/** `vue-bem-signals.<process id>.<hash of the root>.<random>` */
const FOLDER_NAME = /^vue-bem-signals\.(\d+)\.([\w-]+)\.\w+$/

/** A watcher takes a file that is younger than its build for an edit, and builds again. */
const LONG_AGO = new Date('2000-01-01')

/** The folders of this process. */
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
 * A persistent cache trusts a module for as long as its signal is unchanged, and a process that was
 * killed has left its signals behind. So all those of a project go. A watcher that still runs takes
 * that for a change, and makes new ones.
 */
export function discardSignals(root: string): void {
  removeFolders((_, rootHash) => rootHash === hash(root))
}

function createFolder(root: string): string {
  // Ctrl+C ends a process without its `exit` event.
  removeFolders(processId => !isRunning(processId))
  const prefix = `vue-bem-signals.${process.pid}.${hash(root)}.`
  const folder = mkdtempSync(join(realpathSync(tmpdir()), prefix))
  if (!ownFolders.size) process.on('exit', removeOwnFolders)
  ownFolders.add(folder)
  return folder
}

/** Each has a folder to itself, as a watcher that is on a folder sees new files there as edits. */
function createSignal(path: string): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, '')
  for (const created of [path, dirname(path)]) utimesSync(created, LONG_AGO, LONG_AGO)
}

/** The signals of one watching bundler. Nothing is on the disk before the first is asked for. */
export class Signals {
  private folder?: string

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

  /** Has the bundler build an SFC again. */
  send(sfcPath: string): void {
    const { folder } = this
    // Write new content, because some watchers and caches compare content and not times.
    if (folder) attempt(() => writeFileSync(signalIn(folder, sfcPath), randomUUID()))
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
