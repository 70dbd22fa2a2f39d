import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { invalidOption } from '../source/option-error'
import { identityOf } from '../source/paths'
import { lazy } from '../source/require'
import { readSourceFile, type SourceFile } from '../source/source-file'
import { unsavedAt } from '../source/unsaved'
import { ClassIndex } from './class-index/class-index'
import { InputLog } from './inputs'
import { createNuxtNames, type NuxtNames } from './nuxt/nuxt-names'
import { createJoinTest } from './postcss-setup'
import { SheetStore } from './sheets/sheet-store'
import { createProgramReader, type TypeReader } from './type-files'

/** What to learn from each of some files, and how to put it together. */
export interface Index<Facts, Result> {
  /** Results are cached under it, so two indexes with one key must read and merge the same way. */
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

interface CachedFacts {
  /** The file's modification time and size when it was read. */
  version: string
  facts: unknown
}

const globber = lazy<typeof import('tinyglobby')>(() => require('tinyglobby'))

/** By index and file. It outlives `invalidate`, so that after an edit only that file is read. */
const factsCache = new Map<string, CachedFacts>()

const isExclusion = (glob: string): boolean => glob.startsWith('!')

/** `node_modules` is only searched by a glob that names it. */
function filesMatching(glob: string, exclusions: string[], root: string): string[] {
  const ignore = glob.includes('node_modules') ? exclusions : [...exclusions, '**/node_modules/**']
  const paths = globber().globSync(glob, { cwd: root, ignore })
  return paths.map(path => resolve(root, path))
}

export function findFiles({ globs, option }: FileSet, root: string): string[] {
  const inclusions = globs.filter(glob => !isExclusion(glob))
  const exclusions = globs.filter(isExclusion).map(glob => glob.slice(1))
  return inclusions.flatMap(glob => {
    const paths = filesMatching(glob, exclusions, root)
    if (option && !paths.length) {
      throw invalidOption(option, `"${glob}" matches no file in ${root}.`)
    }
    return paths
  })
}

function factsOf<Facts>(path: string, { key, read }: Index<Facts, unknown>): Facts {
  const { mtimeMs, size } = statSync(path)
  const version = unsavedAt(path)?.version ?? `${mtimeMs}:${size}`
  const cacheKey = `${key}\0${path}`
  const cached = factsCache.get(cacheKey)
  if (cached?.version === version) return cached.facts as Facts
  const facts = read(readSourceFile(path))
  factsCache.set(cacheKey, { version, facts })
  return facts
}

/**
 * The other files of a project, for the rules that need them. Each index is built once, until
 * `invalidate`.
 */
export class Project {
  private results = new Map<string, unknown>()
  /**
   * The identity of every file that an index was ever built from. `invalidate` keeps them, as an
   * edit to one still matters while the indexes wait to be built again.
   */
  readonly paths: Set<string> = new Set()

  readonly inputs: InputLog = new InputLog()
  readonly classes: ClassIndex
  readonly sheets: SheetStore = new SheetStore(this.inputs)
  nuxtNameOf: NuxtNames
  /** Whether a PostCSS plugin joins `&__title` to its parent in a folder's CSS. */
  joinsNames: (folder: string) => boolean = createJoinTest()
  programsOf: TypeReader['programsOf'] = createProgramReader()

  constructor(private root: string) {
    this.classes = new ClassIndex(root)
    this.nuxtNameOf = createNuxtNames(root)
  }

  invalidate(): void {
    this.results.clear()
    this.sheets.invalidate()
    this.joinsNames = createJoinTest()
    this.programsOf = createProgramReader()
    this.nuxtNameOf = createNuxtNames(this.root)
  }

  index<Facts, Result>(files: FileSet, index: Index<Facts, Result>): Result {
    const { key, merge } = index
    this.inputs.note('files', ...files.globs)
    const id = JSON.stringify([key, files.globs])
    if (this.results.has(id)) return this.results.get(id) as Result

    const factsByPath = new Map<string, Facts>()
    for (const path of findFiles(files, this.root)) {
      factsByPath.set(path, factsOf(path, index))
      this.paths.add(identityOf(path))
    }
    const result = merge(factsByPath)
    this.results.set(id, result)
    return result
  }
}
