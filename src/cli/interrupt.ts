// Ctrl-C during a run that writes files.
import { constants } from 'node:os'
import type { Progress } from './progress'
import { count } from './terminal'
import { countReplacedFiles } from './write'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

function describeStop({ done, total }: Progress): string {
  const replaced = countReplacedFiles()
  const changes = replaced
    ? `Changed ${count(replaced, 'file')}, and left none half written.`
    : 'No file was changed.'
  return `Stopped at file ${done + 1} of ${total}. ${changes} Run it again for the rest.`
}

/**
 * Ends the process on a signal, and prints how far the run got. Writes are synchronous, so the
 * handler only runs between two files. The caller must yield to the event loop after each file.
 * Without this handler, write-file-atomic would swallow a signal that comes during a write.
 */
export function stopOnSignal(progress: Progress): void {
  function stop(signal: NodeJS.Signals): void {
    progress.clear()
    process.stderr.write(`vue-bem: ${describeStop(progress)}\n`)
    // Raise the signal again, so that a calling shell script stops too. Windows cannot do this.
    process.removeAllListeners(signal)
    if (process.platform !== 'win32') process.kill(process.pid, signal)
    process.exit(128 + constants.signals[signal])
  }
  for (const signal of SIGNALS) process.on(signal, stop)
}
