import { realPathOf, savedFileAt, statKeyOf, statOf } from '../source/disk'
import { hash } from '../source/hash'
import { identityOf } from '../source/paths'
import { SourceFile } from '../source/source-file'

/** A larger file is not read at all. */
export const MAX_FILE_BYTES: number = 64 * 1024 * 1024

/** What is at a path. */
export interface PathEntry {
  realPath: string
  isFolder: boolean
}

export interface StoredFile {
  file: SourceFile
  /** A hash of its content. */
  version: string
  /** Its times and size when we read it. While those stay the same, we do not read it again. */
  statKey?: string
}

const versionOf = ({ text, encoding }: SourceFile): string => hash(encoding, text)

/** The text of each file, by its real path. An editor's unsaved text takes the place of the disk's. */
export class FileStore {
  private readonly saved = new Map<string, StoredFile>()
  private readonly unsaved = new Map<string, StoredFile>()

  get unsavedPaths(): string[] {
    return [...this.unsaved.keys()]
  }

  /** @param text Absent when the editor has closed the file. */
  setUnsaved(realPath: string, text: string | undefined): void {
    if (text === undefined) {
      this.unsaved.delete(realPath)
      return
    }
    const file = new SourceFile(realPath, text)
    this.unsaved.set(realPath, { file, version: versionOf(file) })
  }

  hasRead(realPath: string): boolean {
    return this.saved.has(realPath)
  }

  entryAt(path: string): PathEntry | undefined {
    const stats = statOf(path)
    const realPath = stats && realPathOf(path)
    if (realPath) return { realPath, isFolder: stats.isDirectory() }
    const unsaved = this.unsaved.size ? this.unsaved.get(identityOf(path)) : undefined
    return unsaved && { realPath: unsaved.file.path, isFolder: false }
  }

  /** The file as it is now. It stays the same object for as long as its text is the same. */
  read(realPath: string): StoredFile | undefined {
    const known = this.saved.get(realPath)
    const current = this.peek(realPath, known)
    if (this.unsaved.has(realPath)) return current
    if (current) this.saved.set(realPath, current)
    else this.saved.delete(realPath)
    return current
  }

  /**
   * As `read`, but it does not keep the text.
   *
   * @param known An earlier reading, which is given back if the file has not changed since.
   */
  peek<Known extends Omit<StoredFile, 'file'>>(
    path: string,
    known: Known | undefined,
  ): Known | StoredFile | undefined {
    const unsaved = this.unsaved.get(path)
    if (unsaved) return unsaved
    const stats = statOf(path)
    if (!stats?.isFile() || stats.size > MAX_FILE_BYTES) return undefined
    const statKey = statKeyOf(stats)
    if (statKey && statKey === known?.statKey) return known

    const file = savedFileAt(path)
    if (!file) return undefined
    const version = versionOf(file)
    return version === known?.version ? { ...known, statKey } : { file, version, statKey }
  }

  clear(): void {
    this.saved.clear()
  }
}
