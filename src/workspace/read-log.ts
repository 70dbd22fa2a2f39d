/** A question about the project, as plain data: its kind, and then its arguments. */
export type Query = [kind: string, ...args: string[]]

/**
 * The kind of a question to the bundler's resolver. The workspace cannot ask it again. That is
 * left to a bundler's cache, as only a new process has other aliases.
 */
export const BUNDLER_QUERY = 'bundler'

/** One question, and the version of the answer that it got. */
export interface Read {
  query: Query
  version: string
}

/** What a log's questions give when they are asked again. */
export interface Comparison {
  revision: number
  hasChanged: boolean
  /** Nothing has changed, and the result depends on nothing else. */
  isReusable: boolean
}

/**
 * Everything that a check has read. While each question gets the same answer, so does the check.
 * The caches, watch mode and the editor all decide by this log what to check again.
 */
export class ReadLog {
  /** By the text of the query. */
  readonly reads: Map<string, Read> = new Map()
  /** The logs of the shared results that it has used, and of its searches of the project. */
  readonly inner: Set<ReadLog> = new Set()
  /** False if the result depends on more than files, such as a time limit. */
  isRepeatable = true
  /** The last one, which holds until the workspace's next change. */
  comparison?: Comparison

  add(read: Read, id: string = read.query.join('\0')): void {
    // If a file changes in the middle of a check, its first version marks the result as outdated.
    if (!this.reads.has(id)) this.reads.set(id, read)
  }

  /** Whether it has asked the table of the project, so that any file may change the result. */
  get asksTable(): boolean {
    return this.asksTableItself || [...this.inner].some(log => log.asksTable)
  }

  /**
   * The real paths of the files for a bundler to watch. A log that has asked the table adds none,
   * since our own watcher follows the whole project for it.
   */
  files(found: Set<string> = new Set()): Set<string> {
    if (this.asksTableItself) return found
    for (const { query } of this.reads.values()) {
      if (query[0] === 'file') found.add(query[1])
    }
    for (const log of this.inner) log.files(found)
    return found
  }

  /**
   * Makes a test of whether a log's `files` have a real path. Thousands of logs share their inner
   * logs, and the test looks at each of those once.
   */
  static testForFile(path: string): (log: ReadLog) => boolean {
    const id = `file\0${path}`
    const known = new Map<ReadLog, boolean>()
    const hasFile = (log: ReadLog): boolean => {
      let result = known.get(log)
      if (result === undefined) {
        result = (log.reads.has(id) || [...log.inner].some(hasFile)) && !log.asksTableItself
        known.set(log, result)
      }
      return result
    }
    return hasFile
  }

  private get asksTableItself(): boolean {
    return [...this.reads.values()].some(({ query }) => query[0] === 'table')
  }
}
