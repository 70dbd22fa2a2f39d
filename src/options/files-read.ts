import fs from 'node:fs'
import { resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

function pathOf(file: fs.PathOrFileDescriptor): string | undefined {
  if (typeof file === 'number') return undefined
  return file instanceof URL ? fileURLToPath(file) : resolve(String(file))
}

const isInstalled = (path: string): boolean => path.includes(`${sep}node_modules${sep}`)

/**
 * Adds each of the user's files that is read to `texts`, until the returned function is called.
 *
 * `fs.readFileSync` is replaced meanwhile, because no public API sees all of these reads.
 * jiti's `transform` option and `require.cache` miss a JSON import that does not parse, and a file
 * that the code reads by itself, such as a list of design tokens.
 */
export function recordFilesRead(texts: Map<string, string>): () => void {
  const { readFileSync } = fs
  const readAndRecord = (...args: Parameters<typeof readFileSync>): string | Buffer => {
    const content = readFileSync(...args)
    const path = pathOf(args[0])
    if (path && !isInstalled(path)) texts.set(path, String(content))
    return content
  }
  fs.readFileSync = readAndRecord as typeof readFileSync
  return () => (fs.readFileSync = readFileSync)
}

/** Runs a config file's code, and adds the files that it reads to `texts`. */
export function withFilesRead<Result>(run: () => Result, texts: Map<string, string>): Result {
  const stop = recordFilesRead(texts)
  try {
    return run()
  } finally {
    stop()
  }
}

export function hasText(path: string, text: string): boolean {
  try {
    return fs.readFileSync(path, 'utf8') === text
  } catch {
    return false
  }
}
