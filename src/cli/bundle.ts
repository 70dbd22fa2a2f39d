// The CLI is one file with its dependencies, and V8's bytecode for it is made in our build. Finding,
// reading and compiling them as modules would take longer than checking a small project.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { Script } from 'node:vm'
import { crc32 } from 'node:zlib'

function compile(path: string, code: Buffer, cachedData?: Buffer): Script {
  const source = `(function (exports, require, __filename, __dirname) {${code}\n})`
  return new Script(source, { filename: path, cachedData })
}

/** V8 only compares the length of the source, so the name ties the bytecode to its content. */
const bytecodePath = (path: string, code: Buffer): string => `${path}.${crc32(code)}.bytecode`

function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path)
  } catch {
    return undefined
  }
}

/** Gives the exports of a CommonJS file. V8 ignores the bytecode of another version of Node. */
export function loadBundle<Exports>(path: string): Exports {
  const code = readFileSync(path)
  const run = compile(path, code, readIfThere(bytecodePath(path, code))).runInThisContext()
  const exports = {}
  run(exports, createRequire(path), path, dirname(path))
  return exports as Exports
}

/** Bytecode only holds under the flags of V8 that it was saved with, which here are the defaults. */
export function saveBytecode(path: string): void {
  const code = readFileSync(path)
  // V8 would leave each function until its first call.
  setFlagsFromString('--no-lazy')
  const script = compile(path, code)
  setFlagsFromString('--lazy')
  writeFileSync(bytecodePath(path, code), script.createCachedData())
}
