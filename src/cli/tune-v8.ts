// The CLI has its process to itself, and so can set V8 up for its kind of work.
import { setFlagsFromString } from 'node:v8'

const FLAGS = [
  // One file's models stay alive while the class index is built. V8 would learn from that to put
  // those of all later files in the old generation, which doubles the time of its collector.
  '--no-allocation-site-pretenuring',
]

/** They give fair code for much more, sooner. A long run gains more from the optimiser's best. */
const SHORT_RUN_FLAGS = ['--always-sparkplug', '--no-turbo-inlining']
const MAX_FILES_OF_SHORT_RUN = 500

export function tuneV8(fileCount: number): void {
  const flags = fileCount > MAX_FILES_OF_SHORT_RUN ? FLAGS : [...FLAGS, ...SHORT_RUN_FLAGS]
  for (const flag of flags) setFlagsFromString(flag)
}
