// Results that outlast a process, for `--cache` and for bundlers. A result is used again while all
// that its check has read stays the same. The file has a checksum on its first line, and then JSON.
import { attempt, savedText, statOf } from '../../source/disk'
import { hash } from '../../source/hash'
import { writeAtomically } from '../../source/write'
import type { ReadLog } from '../../workspace/read-log'
import type { Row } from '../../workspace/table'
import type { Workspace } from '../../workspace/workspace'
import { LogWriter, restoreLogs, type StoredLogs } from './stored-logs'
import { ownVersion } from './versions'

/** What the check of one file gave, and what that depended on. */
export interface Entry<Result, Log = ReadLog> {
  /** The checked file. Its entries go when it does. */
  path: string
  /** A hash of what the result depends on beside its log. */
  setup: string
  log: Log
  /** Plain data. */
  result: Result
}

interface Content<Result> extends StoredLogs {
  entries: [key: string, entry: Entry<Result, number>][]
  tables: [spec: string, rows: [path: string, row: Row][]][]
}

/** Our version goes into the checksum, so that another release's file counts as damaged. */
const checksumOf = (json: string): string => hash(ownVersion(), json)

function readContent<Result>(path: string): Content<Result> {
  const [checksum, json] = savedText(path).split('\n')
  const isWhole = !!json && checksum === checksumOf(json)
  return isWhole ? JSON.parse(json) : { entries: [], reads: [], logs: [], tables: [] }
}

export class ResultStore<Result> {
  private readonly entries = new Map<string, Entry<Result>>()
  private hasChanged = false

  constructor(
    readonly path: string,
    private readonly workspace: Workspace,
  ) {
    const content = readContent<Result>(path)
    const logs = restoreLogs(content)
    for (const [key, entry] of content.entries) {
      this.entries.set(key, { ...entry, log: logs[entry.log] })
    }
    workspace.storedRows = new Map(content.tables)
  }

  /** The entry under a key, if it still holds. */
  recall(key: string, setup: string): Entry<Result> | undefined {
    const entry = this.entries.get(key)
    const holds = entry?.setup === setup && this.workspace.compare(entry.log).isReusable
    return holds ? entry : undefined
  }

  /** Without an entry, or with one that is outdated already, it only drops the old one. */
  replace(key: string, entry: Entry<Result> | undefined): void {
    if (entry && this.workspace.compare(entry.log).isReusable) {
      this.entries.set(key, entry)
      this.hasChanged = true
    } else if (this.entries.delete(key)) {
      this.hasChanged = true
    }
  }

  /**
   * Keeps the entries of the files that other runs check, for as long as those exist. If two runs
   * save at once, the later run's file stays, and either is valid.
   */
  save(): void {
    for (const [key, { path }] of this.entries) {
      if (!statOf(path)) this.replace(key, undefined)
    }
    const tables = [...this.workspace.tables.values()]
    if (!this.hasChanged && !tables.some(({ hasNewRows }) => hasNewRows)) return
    this.hasChanged = false
    for (const table of tables) table.hasNewRows = false

    // If this fails, the next run is only slower.
    attempt(() => {
      const json = JSON.stringify(this.content())
      writeAtomically(this.path, `${checksumOf(json)}\n${json}\n`)
    })
  }

  private content(): Content<Result> {
    const logs = new LogWriter()
    const entries = [...this.entries].map(([key, entry]): [string, Entry<Result, number>] => [
      key,
      { ...entry, log: logs.add(entry.log) },
    ])
    // A run that opens no table leaves those of the earlier run as they are.
    const { tables, storedRows } = this.workspace
    const rows = tables.size
      ? new Map([...tables].map(([id, { rows }]) => [id, [...rows]]))
      : storedRows
    return { entries, ...logs.stored, tables: [...rows] }
  }
}
