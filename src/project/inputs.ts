// What a check has asked of the disk. While each question gets the same answer, so does the check.
import type { Language } from '../stylesheet/syntaxes/types'

/** A question, as plain data. `core/answer.ts` answers each kind. */
export type Input =
  | [kind: 'file', path: string]
  | [kind: 'files', ...globs: string[]]
  | [kind: 'sheet', request: string, importer: string, language: Language]
  | [kind: 'sheets', pattern: string, importer: string, language: Language]
  | [kind: 'types', request: string, folder: string]
  | [kind: 'classes', ownPath: string, key: string]
  | [kind: 'nuxtName', path: string]
  | [kind: 'joinsNames', folder: string]
  /** The result depends on more than the disk: on a time limit, or on the checks before it. */
  | [kind: 'chance']

type Listener = (input: Input) => void

/** Whatever reads another file for a check notes that here first, also when it has it in memory. */
export class InputLog {
  private readonly listeners = new Set<Listener>()

  get isHeard(): boolean {
    return this.listeners.size > 0
  }

  note(...input: Input): void {
    for (const listener of this.listeners) listener(input)
  }

  /** The listener hears all that is noted while the task runs, so run one check at a time. */
  async listen<Result>(listener: Listener, task: () => Promise<Result>): Promise<Result> {
    this.listeners.add(listener)
    try {
      return await task()
    } finally {
      this.listeners.delete(listener)
    }
  }
}
