// Today's answers to the questions that a check has asked of the disk.
import { readFileSync } from 'node:fs'
import type { ResolvedOptions } from '../options/resolve'
import type { FileTable } from '../project/class-index/file-table'
import type { Input } from '../project/inputs'
import { findFiles } from '../project/project'
import { findSheets } from '../project/sheets/find-sheet'
import { findTypeFile } from '../project/type-files'
import { hash } from '../source/hash'
import { memoize } from '../source/memoize'
import { aliasPathsOf } from './surroundings'

/** Gives a text that changes when the answer does. A file is read before it returns. */
export type Answerer = (input: Input) => Promise<string>

function contentOf(path: string): string | undefined {
  try {
    return hash(readFileSync(path))
  } catch {
    return undefined
  }
}

/** A check sees the files under a key only by their facts, until it notes one of them. */
function filedUnder(table: FileTable, key: string): string {
  const files = table.filesUnder(key).map(({ path, facts }) => [path, facts])
  return hash(JSON.stringify([table.isTooLarge, files]))
}

/** It remembers each answer, so keep it only until a file is written. */
export function createAnswerer(options: ResolvedOptions): Answerer {
  const { project, styleSetup, root } = options
  const keysOf = memoize((table: FileTable) => memoize((key: string) => filedUnder(table, key)))
  const keysAround = memoize((ownPath: string) => {
    const path = project.classes.locate(ownPath)
    return path ? keysOf(project.classes.tableFor(path, options)) : undefined
  })

  function answerOf(input: Input): unknown {
    switch (input[0]) {
      case 'file':
        return [project.classes.locate(input[1]), contentOf(input[1])]
      case 'files':
        return findFiles({ globs: input.slice(1) }, root).map(path => [path, contentOf(path)])
      case 'sheet':
        return project.sheets.find(input[1], input[2], input[3], styleSetup)
      case 'sheets':
        return findSheets(input[1], input[2], input[3])
      case 'types':
        return findTypeFile(input[1], input[2], aliasPathsOf(options))
      case 'classes':
        return keysAround(input[1])?.(input[2])
      case 'nuxtName':
        return project.nuxtNameOf(input[1])
      case 'joinsNames':
        return project.joinsNames(input[1])
      case 'chance':
        return Math.random()
    }
  }

  const answer = async (input: Input): Promise<string> =>
    hash(JSON.stringify([await answerOf(input)]))
  const remembered = memoize((key: string) => answer(JSON.parse(key)))
  return input => remembered(JSON.stringify(input))
}
