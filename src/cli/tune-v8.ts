// The CLI owns its process, so it can set V8 flags that suit its work.
import { setFlagsFromString } from 'node:v8'

const FLAGS = [
  // The first file's objects stay alive while the project is indexed. V8 would then allocate the
  // objects of all later files as long-lived, which doubles the time of garbage collection.
  '--no-allocation-site-pretenuring',
]

/** These make V8 compile sooner and optimise less, which is only faster in a short run. */
const SHORT_RUN_FLAGS = ['--always-sparkplug', '--no-turbo-inlining']
const MAX_FILES_OF_SHORT_RUN = 500

export function tuneV8(fileCount: number): void {
  const flags = fileCount > MAX_FILES_OF_SHORT_RUN ? FLAGS : [...FLAGS, ...SHORT_RUN_FLAGS]
  for (const flag of flags) setFlagsFromString(flag)
}
