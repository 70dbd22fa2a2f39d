// Read logs as JSON. Each read and each log is stored once, however many checks share it.
import { memoize } from '../../source/memoize'
import { type Read, ReadLog } from '../../workspace/read-log'

export interface StoredLogs {
  reads: Read[]
  /** Each log is the indexes of its reads, and those of its inner logs, which come before it. */
  logs: [reads: number[], inner: number[]][]
}

/** A list without duplicates, which gives the index of each item. */
class Distinct<Item> {
  readonly items: Item[] = []
  private readonly indexes = new Map<string, number>()

  /** @param key The same for equal items, and only for those. */
  indexOf(item: Item, key: string): number {
    if (!this.indexes.has(key)) this.indexes.set(key, this.items.push(item) - 1)
    return this.indexes.get(key)!
  }
}

export class LogWriter {
  private readonly reads = new Distinct<Read>()
  private readonly logs = new Distinct<StoredLogs['logs'][number]>()

  get stored(): StoredLogs {
    return { reads: this.reads.items, logs: this.logs.items }
  }

  /** Adds a log, and gives its index. */
  readonly add: (log: ReadLog) => number = memoize(log => {
    const reads = [...log.reads].map(([id, read]) =>
      this.reads.indexOf(read, `${id}\0${read.version}`),
    )
    const inner = [...log.inner].map(this.add)
    return this.logs.indexOf([reads, inner], `${reads} ${inner}`)
  })
}

export function restoreLogs(stored: StoredLogs): ReadLog[] {
  const logs: ReadLog[] = []
  for (const [reads, inner] of stored.logs) {
    const log = new ReadLog()
    for (const index of reads) log.add(stored.reads[index])
    for (const index of inner) log.inner.add(logs[index])
    logs.push(log)
  }
  return logs
}
