import type { Stats } from 'node:fs'
import { basename, dirname } from 'node:path'
import type { ComponentSettings } from '../../component/sfc/settings'
import { addTo } from '../../source/lists'
import { readSourceFile } from '../../source/source-file'
import { unsavedAt, unsavedPaths } from '../../source/unsaved'
import type { Input } from '../inputs'
import { createNuxtNames, type NuxtNames } from '../nuxt/nuxt-names'
import { type Facts, readFacts, type Scan, wordsIn } from './facts'
import { ANY_KEY } from './keys'
import { type SourceKind, sourceKindOf } from './sources'
import { type Extent, type Listing, listProject, statOf } from './walk'
import type { Writer } from './writer'

export const MAX_PROJECT_FILES = 100_000
const MAX_FILE_BYTES = 64 * 1024 * 1024

/** A file this young may change again within one tick of the file system's clock, and so unseen. */
const SETTLING_MS = 50

export interface IndexedFile {
  path: string
  kind: SourceKind
  /** Changes when the file does. Absent where that cannot be relied on yet. */
  version?: string
  facts: Facts
  /** Its component model, once a question has needed it. */
  writer?: Writer
  /** What else that model was read from, to be noted again for each check that uses it. */
  writerInputs?: Input[]
}

function versionOf({ mtimeMs, ctimeMs, size, ino }: Stats): string | undefined {
  const isSettled = Math.abs(Date.now() - ctimeMs) > SETTLING_MS
  return isSettled ? `${mtimeMs}:${ctimeMs}:${size}:${ino}` : undefined
}

/** Without its zero bytes, UTF-16 that has no byte-order mark reads as the ASCII it mostly is. */
function textOf(path: string): string {
  try {
    const { text } = readSourceFile(path)
    return text.includes('\0') ? text.replaceAll('\0', '') : text
  } catch {
    return ''
  }
}

/** The facts of each file of one project, filed by key and kept in step with the disk. */
export class FileTable {
  /** Told of the keys under which something has changed, after the first reading. */
  onChange?: (keys: Set<string>) => void
  scan: Scan = readFacts
  private listing?: Listing
  private nuxtNameOf: NuxtNames = () => undefined
  private readonly files = new Map<string, IndexedFile>()
  private readonly byKey = new Map<string, IndexedFile[]>()

  constructor(
    private readonly extent: Extent,
    private readonly options: ComponentSettings,
    private readonly limit: number = MAX_PROJECT_FILES,
  ) {}

  get size(): number {
    return this.listing?.files.length ?? 0
  }

  get isTooLarge(): boolean {
    return !!this.listing?.isCut
  }

  get folders(): ReadonlySet<string> {
    return this.listing && !this.listing.isCut ? this.listing.folders : new Set()
  }

  get root(): string {
    return this.extent.root
  }

  get links(): string[] {
    return this.listing?.links ?? []
  }

  get all(): IndexedFile[] {
    return [...this.files.values()]
  }

  filesUnder(key: string): readonly IndexedFile[] {
    return this.byKey.get(key) ?? []
  }

  /** Lists the project again, and reads the files that have changed. */
  refresh(): void {
    const before = this.listing
    this.nuxtNameOf = createNuxtNames(this.extent.root)
    this.listing = listProject(this.extent, this.limit)
    const unsaved = unsavedPaths().filter(path => this.effectOf(path) === 'file')
    const paths = new Set(this.listing.isCut ? [] : [...this.listing.files, ...unsaved])

    const changed = before && new Set<string>()
    for (const file of this.files.values()) {
      if (!paths.has(file.path)) this.remove(file, changed)
    }
    for (const path of paths) this.read(path, changed)
    if (before?.isCut !== this.listing.isCut) changed?.add(ANY_KEY)
    if (changed) this.onChange?.(changed)
  }

  /** What a change at a path makes out of date, if anything. */
  effectOf(path: string): 'listing' | 'file' | undefined {
    const { listing } = this
    if (!listing || !this.folders.has(dirname(path))) return undefined
    const isFolder = listing.folders.has(path) || !!statOf(path)?.isDirectory()
    if (listing.isIgnored(path, isFolder)) return undefined
    if (isFolder || basename(path) === '.gitignore') return 'listing'
    return sourceKindOf(path, this.extent.isWide) ? 'file' : undefined
  }

  /** Takes in that a file or a folder was edited, added or deleted. */
  update(path: string): void {
    const effect = this.effectOf(path)
    if (effect === 'listing') return this.refresh()
    if (!effect) return

    const changed = new Set<string>()
    this.read(path, changed)
    this.onChange?.(changed)
  }

  private read(path: string, changed: Set<string> | undefined): void {
    const known = this.files.get(path)
    const stats = statOf(path)
    const unsaved = unsavedAt(path)
    const version = unsaved?.version ?? (stats && versionOf(stats))
    if (version && known?.version === version) return

    if (known) this.remove(known, changed)
    if (!unsaved && (!stats?.isFile() || stats.size > MAX_FILE_BYTES)) return
    const kind = sourceKindOf(path, this.extent.isWide)!
    const facts = this.scan(path, textOf(path), kind, this.options, this.nuxtNameOf)
    this.add({ path, kind, version, facts }, changed)
  }

  private add(file: IndexedFile, changed: Set<string> | undefined): void {
    this.files.set(file.path, file)
    for (const key of wordsIn(file.facts.keys)) {
      addTo(this.byKey, key, file)
      changed?.add(key)
    }
  }

  private remove(file: IndexedFile, changed: Set<string> | undefined): void {
    this.files.delete(file.path)
    for (const key of wordsIn(file.facts.keys)) {
      const filed = this.byKey.get(key)!
      filed.splice(filed.indexOf(file), 1)
      if (!filed.length) this.byKey.delete(key)
      changed?.add(key)
    }
  }
}
