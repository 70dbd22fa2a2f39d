#!/usr/bin/env node
import { join } from 'node:path'
import { loadBundle } from '../cli/bundle'
import type * as Main from './cli-main'

// `vue-bem check | head` closes the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : 2),
)

const { main } = loadBundle<typeof Main>(join(import.meta.dirname, 'cli-main.cjs'))
process.exitCode = await main(process.argv.slice(2))
