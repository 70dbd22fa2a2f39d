import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { load } from '../../source/require'
import type { PostcssParse } from './postcss-parser'

/** An optional peer may be installed beside us or, in a workspace, only beside the user's file. */
export function loadOptionalPeer<T>(name: string, path: string): T | undefined {
  const loadBesideFile = createRequire(resolve(path))
  for (const loadPackage of [load, loadBesideFile]) {
    try {
      return loadPackage(name)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error
    }
  }
  return undefined
}

export function loadOptionalParser(name: string, version: string, path: string): PostcssParse {
  const peer = loadOptionalPeer<{ parse: PostcssParse }>(name, path)
  if (peer) return peer.parse
  throw new Error(`its parser is missing. Install it with "npm install -D ${name}@${version}".`)
}
