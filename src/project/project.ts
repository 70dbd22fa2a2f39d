import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { invalidOption } from '../source/option-error'
import { lazy } from '../source/require'
import { readSourceFile, type SourceFile } from '../source/source-file'

/** What to learn from each of some files, and how to put it together. */
export interface Index<Facts, Result> {
  /** Tells indexes apart: equal keys must read alike. */
  key: string
  read: (file: SourceFile) => Facts
  merge: (files: Map<string, Facts>) => Result
}

export interface FileSet {
  /** Globs from the project's root. One that starts with `!` takes files out. */
  globs: string[]
  /** The option that the user gave them in. Each of them then has to match something. */
  option?: string
}

const globber = lazy<typeof import('tinyglobby')>('tinyglobby')

/** Outlives a project's indexes, so that an edit costs one file's reading. */
const factsByFile = new Map<string, { version: string; facts: unknown }>()

/** The other files of a project, for the rules that need them. Each index is built once, until `invalidate`. */
export class Project {
  private indexes = new Map<string, unknown>()
  /** Every file that an index was ever built from. An edit to one matters also while the indexes wait to be built again. */
  readonly paths: Set<string> = new Set()

  constructor(private root: string) {}

  invalidate(): void {
    this.indexes.clear()
  }

  private find({ globs, option }: FileSet): string[] {
    const ignore = globs.filter(glob => glob.startsWith('!')).map(glob => glob.slice(1))
    return globs
      .filter(glob => !glob.startsWith('!'))
      .flatMap(glob => {
        const paths = globber().globSync(glob, {
          cwd: this.root,
          ignore: glob.includes('node_modules') ? ignore : [...ignore, '**/node_modules/**'],
        })
        if (!paths.length && option)
          throw invalidOption(option, `"${glob}" matches no file in ${this.root}.`)
        return paths.map(path => resolve(this.root, path))
      })
  }

  index<Facts, Result>(files: FileSet, { key, read, merge }: Index<Facts, Result>): Result {
    const id = JSON.stringify([key, files.globs])
    if (this.indexes.has(id)) return this.indexes.get(id) as Result
    const result = merge(
      new Map(
        this.find(files).map(path => {
          const { mtimeMs, size } = statSync(path)
          const [entry, version] = [`${key}\0${path}`, `${mtimeMs}:${size}`]
          if (factsByFile.get(entry)?.version !== version)
            factsByFile.set(entry, { version, facts: read(readSourceFile(path)) })
          this.paths.add(path)
          return [path, factsByFile.get(entry)!.facts as Facts]
        }),
      ),
    )
    this.indexes.set(id, result)
    return result
  }
}
