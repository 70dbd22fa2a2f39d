export interface Progress {
  show: (done: number) => void
  /** Takes the line away, before other output and at the end. */
  clear: () => void
}

const FIRST_DELAY_MS = 500
const REFRESH_MS = 100
const ERASE_LINE = '\r\x1B[K'

/** Counts files on a terminal, once a run has lasted long enough to wonder about. */
export function createProgress(verb: string, total: number): Progress {
  let nextUpdate = performance.now() + FIRST_DELAY_MS
  let isShown = false
  return {
    show(done) {
      if (!process.stderr.isTTY || performance.now() < nextUpdate) return
      nextUpdate = performance.now() + REFRESH_MS
      isShown = true
      process.stderr.write(`${ERASE_LINE}${verb} ${done + 1} of ${total} files`)
    },
    clear() {
      if (isShown) process.stderr.write(ERASE_LINE)
      isShown = false
    },
  }
}
