import fs from 'node:fs'
import { resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'

function pathOf(file: fs.PathOrFileDescriptor): string | undefined {
  if (typeof file === 'number') return undefined
  return file instanceof URL ? fileURLToPath(file) : resolve(String(file))
}

const isInstalled = (path: string): boolean => path.includes(`${sep}node_modules${sep}`)

/**
 * Runs a config file's code, and adds to `texts` each of the user's files that is read meanwhile.
 * jiti, Node's `require` and the code itself each read in their own way, and tell nobody, but all
 * of them end in `readFileSync`.
 */
export function withFilesRead<Result>(run: () => Result, texts: Map<string, string>): Result {
  const { readFileSync } = fs
  const readAndNote = (...args: Parameters<typeof readFileSync>): string | Buffer => {
    const content = readFileSync(...args)
    const path = pathOf(args[0])
    if (path && !isInstalled(path)) texts.set(path, String(content))
    return content
  }
  fs.readFileSync = readAndNote as typeof readFileSync
  try {
    return run()
  } finally {
    fs.readFileSync = readFileSync
  }
}

export function stillHolds(path: string, text: string): boolean {
  try {
    return fs.readFileSync(path, 'utf8') === text
  } catch {
    return false
  }
}
