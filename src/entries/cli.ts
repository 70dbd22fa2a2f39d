#!/usr/bin/env node
// The CLI and its parsers are bundled into one file, because loading each module would take longer
// than checking a small project.
import Module, { createRequire } from 'node:module'
import type * as Main from './cli-main'

// Node 22 and later keep the bytecode on the user's machine. We must not ship any: releases of
// Node 20 accept each other's bytecode, and then crash on it.
const compileCache = Module as { enableCompileCache?: () => void }
compileCache.enableCompileCache?.()

const { main }: typeof Main = createRequire(import.meta.url)('./cli-main.cjs')
process.exitCode = await main(process.argv.slice(2))
