export interface Progress {
  show: (done: number) => void
  /** Takes the line away, before other output and at the end. */
  clear: () => void
}

/** Counts files on a terminal, once a run has lasted long enough to wonder about. */
export function createProgress(total: number): Progress {
  let next = performance.now() + 500
  let shown = false
  return {
    show(done) {
      if (!process.stderr.isTTY || performance.now() < next) return
      next = performance.now() + 100
      shown = true
      process.stderr.write(`\r\x1B[KChecking ${done + 1} of ${total} files`)
    },
    clear() {
      if (shown) process.stderr.write('\r\x1B[K')
      shown = false
    },
  }
}
