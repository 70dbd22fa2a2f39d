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
 * Ends the process on a signal, and says how far the run came. Files are written synchronously, so
 * the handler only runs between two of them. The run has to let the event loop turn after each file.
 *
 * Without a handler of ours, write-file-atomic would catch a signal during a write, and drop it.
 */
export function stopOnSignal(progress: Progress): void {
  function stop(signal: NodeJS.Signals): void {
    progress.clear()
    process.stderr.write(`vue-bem: ${describeStop(progress)}\n`)
    // To die of the signal tells a shell script to stop too. Windows cannot send one.
    process.removeAllListeners(signal)
    if (process.platform !== 'win32') process.kill(process.pid, signal)
    process.exit(128 + constants.signals[signal])
  }
  for (const signal of SIGNALS) process.on(signal, stop)
}
