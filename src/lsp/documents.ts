// The open files and the workspace folders. The editor identifies them by URIs, which may contain
// symlinks. The rest of our code uses real paths.
import { dirname, join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { identityOf, isWithin } from '../source/paths'
import { SourceFile } from '../source/source-file'
import type { Workspace } from '../workspace/workspace'

export interface OpenDocument {
  uri: string
  version: number
  /** Its `path` is the real path. */
  file: SourceFile
}

/** Returns `undefined` for a URI that is not a file, such as an unsaved new document. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri)
  } catch {
    return undefined
  }
}

export class Documents {
  private readonly byUri = new Map<string, OpenDocument>()
  /** The real path of each workspace folder, by the path that the editor has for it. */
  private readonly folders = new Map<string, string>()

  constructor(private readonly workspace: Workspace) {}

  get all(): OpenDocument[] {
    return [...this.byUri.values()]
  }

  get roots(): string[] {
    return [...this.folders.values()]
  }

  get(uri: string): OpenDocument | undefined {
    return this.byUri.get(uri)
  }

  at(realPath: string): OpenDocument | undefined {
    return this.all.find(({ file }) => file.path === realPath)
  }

  set(uri: string, version: number, text: string): OpenDocument | undefined {
    const given = pathOf(uri)
    if (!given) return undefined
    const path = this.get(uri)?.file.path ?? identityOf(given)
    this.workspace.setUnsaved(path, text)
    this.byUri.set(uri, { uri, version, file: new SourceFile(path, text) })
    return this.get(uri)
  }

  close(uri: string): OpenDocument | undefined {
    const document = this.get(uri)
    this.byUri.delete(uri)
    // It may be open under another URI too.
    if (document)
      this.workspace.setUnsaved(document.file.path, this.at(document.file.path)?.file.text)
    return document
  }

  changeFolders(added: string[], removed: string[]): void {
    for (const path of removed.flatMap(uri => pathOf(uri) ?? [])) this.folders.delete(path)
    for (const path of added.flatMap(uri => pathOf(uri) ?? [])) {
      this.folders.set(path, identityOf(path))
    }
  }

  /** The innermost workspace folder that a file is in, or else its own folder. */
  rootOf(realPath: string): string {
    const around = this.roots.filter(root => isWithin(realPath, root))
    return around.sort((a, b) => b.length - a.length)[0] ?? dirname(realPath)
  }

  /** The editor's URI for a file. For a closed file, it goes through the workspace folder's URI. */
  uriOf(realPath: string): string {
    const open = this.at(realPath)
    if (open) return open.uri
    const root = this.rootOf(realPath)
    const [given = root] = [...this.folders].find(([, real]) => real === root) ?? []
    return pathToFileURL(join(given, relative(root, realPath))).href
  }
}
