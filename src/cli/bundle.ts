// The CLI is one file with its dependencies, and V8's bytecode for it is made in our build. Finding,
// reading and compiling them as modules would take longer than checking a small project.
import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { Script } from 'node:vm'
import { crc32 } from 'node:zlib'

const V8_FLAGS = [
  // One file's models stay alive while the class index is built. V8 would learn from that to put
  // those of all later files in the old generation, which doubles the time of its collector.
  '--no-allocation-site-pretenuring',
  // Nearly all that a check makes is gone with its file, so a large young generation pays at once.
  '--semi-space-growth-factor=16',
  // A run is over before the optimiser's best work pays. This gives fair code for much more, sooner.
  '--always-sparkplug',
  '--no-turbo-inlining',
]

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
  for (const flag of V8_FLAGS) setFlagsFromString(flag)
  const code = readFileSync(path)
  const run = compile(path, code, readIfThere(bytecodePath(path, code))).runInThisContext()
  const exports = {}
  run(exports, createRequire(path), path, dirname(path))
  return exports as Exports
}

/** Run it in a process of its own, as bytecode only holds under the flags that it was saved with. */
export function saveBytecode(path: string): void {
  for (const flag of V8_FLAGS) setFlagsFromString(flag)
  const code = readFileSync(path)
  // V8 would leave each function until its first call.
  setFlagsFromString('--no-lazy')
  const script = compile(path, code)
  setFlagsFromString('--lazy')
  writeFileSync(bytecodePath(path, code), script.createCachedData())
}
