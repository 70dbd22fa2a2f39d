import { memoizeWeakly } from '../../source/memoize'
import type { Resolve } from '../../workspace/host'
import { BUNDLER_QUERY, type Read, type ReadLog } from '../../workspace/read-log'
import type { Workspace } from '../../workspace/workspace'

const questionsIn: (log: ReadLog) => Set<Read> = memoizeWeakly(log => {
  const own = [...log.reads.values()].filter(({ query }) => query[0] === BUNDLER_QUERY)
  return new Set([...own, ...[...log.inner].flatMap(inner => [...questionsIn(inner)])])
})

/**
 * Asks the bundler's resolver a log's questions again. That shows a change of an alias, a plugin or
 * a package's `exports`, without our knowing any of them.
 */
export class BundlerAnswers {
  /** Many logs share a question, so its answer is kept until the workspace changes. */
  private readonly verdicts = new Map<Read, Promise<boolean>>()
  private revision = -1

  constructor(private readonly workspace: Workspace) {}

  async areAsIn(log: ReadLog, resolve: Resolve): Promise<boolean> {
    if (this.revision !== this.workspace.revision) this.verdicts.clear()
    this.revision = this.workspace.revision
    const verdicts = [...questionsIn(log)].map(read => this.isUnchanged(read, resolve))
    return (await Promise.all(verdicts)).every(Boolean)
  }

  private isUnchanged(read: Read, resolve: Resolve): Promise<boolean> {
    const [, request, importer] = read.query
    if (!this.verdicts.has(read)) {
      const answer = resolve(request, importer).catch(() => undefined)
      this.verdicts.set(
        read,
        answer.then(path => (path ?? '') === read.version),
      )
    }
    return this.verdicts.get(read)!
  }
}
