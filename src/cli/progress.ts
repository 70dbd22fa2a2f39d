import { setImmediate } from 'node:timers/promises'

const FIRST_DELAY_MS = 500
const REFRESH_MS = 100
const ERASE_LINE = '\r\x1B[K'

/** Shows a file counter on the terminal, if a run takes more than a moment. */
export class Progress {
  /** How many files came before the current one. */
  done = 0
  private nextUpdate = performance.now() + FIRST_DELAY_MS
  private isShown = false

  constructor(
    private readonly verb: string,
    readonly total: number,
  ) {}

  show(done: number): void {
    this.done = done
    if (!process.stderr.isTTY || performance.now() < this.nextUpdate) return
    this.nextUpdate = performance.now() + REFRESH_MS
    this.isShown = true
    process.stderr.write(`${ERASE_LINE}${this.verb} ${done + 1} of ${this.total} files`)
  }

  /** Like `show`, but first yields to the event loop, so that a signal can be handled. */
  async advanceTo(done: number): Promise<void> {
    await setImmediate()
    this.show(done)
  }

  /** Erases the counter. Call it before other output, and at the end. */
  clear(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE)
    this.isShown = false
  }
}
