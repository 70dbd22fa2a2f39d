#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8'
import { main } from '../cli/main'

// One file's models stay alive while the class index is built. V8 would learn from that to put
// those of all later files in the old generation, which doubles the time of its collector.
setFlagsFromString('--no-allocation-site-pretenuring')

// `vue-bem check | head` closes the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : 2),
)

process.exitCode = await main(process.argv.slice(2))
