import fs from 'node:fs'
import { resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

function pathOf(file: fs.PathOrFileDescriptor): string | undefined {
  if (typeof file === 'number') return undefined
  return file instanceof URL ? fileURLToPath(file) : resolve(String(file))
}

const isInstalled = (path: string): boolean => path.includes(`${sep}node_modules${sep}`)

/**
 * Runs a config file's code, and adds each of the user's files that it reads to `texts`.
 *
 * `fs.readFileSync` is replaced during the call, because no public API sees all of these reads.
 * jiti's `transform` option and `require.cache` miss a JSON import that does not parse, and a file
 * that the code reads by itself, such as a list of design tokens.
 */
export function withFilesRead<Result>(run: () => Result, texts: Map<string, string>): Result {
  const { readFileSync } = fs
  const readAndRecord = (...args: Parameters<typeof readFileSync>): string | Buffer => {
    const content = readFileSync(...args)
    const path = pathOf(args[0])
    if (path && !isInstalled(path)) texts.set(path, String(content))
    return content
  }
  fs.readFileSync = readAndRecord as typeof readFileSync
  try {
    return run()
  } finally {
    fs.readFileSync = readFileSync
  }
}

export function hasText(path: string, text: string): boolean {
  try {
    return fs.readFileSync(path, 'utf8') === text
  } catch {
    return false
  }
}
