import { basename, dirname, join } from 'node:path'
import { parseClassName } from '../classes/class-name'
import { nameFromPath } from '../component/script/block-name'
import type { Naming } from '../runtime/types'
import { addTo } from '../source/lists'
import { foldersUpFrom, isWithin } from '../source/paths'
import { isCheckable, isStylesheet, isTestFile } from '../workspace/file-kinds'
import {
  ALL_FILES,
  helperKeysOf,
  linkKey,
  loaderKey,
  makerKey,
  MAKES_ANY_BLOCK,
  nameEndings,
  normalName,
  STYLED_BLOCK,
} from '../workspace/keys'
import { extentOf } from '../workspace/listing'
import type { TableSpec } from '../workspace/table'
import type { View } from '../workspace/view'
import { projectRootOf } from './folders'
import { subpathNamesOf } from './sheets/packages'

/** These only count at the top of a package or of `src`. `pages/tests` may be part of the app. */
const TOP_TEST_FOLDERS = new Set(['test', 'tests', 'spec', 'e2e', 'cypress'])

function isTestFolder(view: View, folder: string): boolean {
  if (!TOP_TEST_FOLDERS.has(basename(folder))) return basename(folder) === '__tests__'
  const parent = dirname(folder)
  return basename(parent) === 'src' || view.isFile(join(parent, 'package.json'))
}

/** The innermost folder of tests that a file is in. */
function testFolderOf(view: View, root: string, path: string): string | undefined {
  if (!/test|spec|e2e|cypress/.test(path.slice(root.length))) return undefined
  const inProject = foldersUpFrom(dirname(path)).filter(folder => folder.length > root.length)
  return inProject.find(folder => isTestFolder(view, folder))
}

/** The keys of the files that may make classes of a block, from any name that gives that block. */
export function makerKeysOf(block: string, naming: Naming): string[] {
  // The scan does not know the block, and may have split a class at an earlier delimiter.
  const scanned = parseClassName(block, naming).block
  const names = [...nameEndings(block), block.slice(naming.namespace.length), scanned]
  return [...new Set([...names.map(makerKey), ...helperKeysOf(block)])]
}

/** Finds files in the table of one project. */
export class ProjectFiles {
  /** The same for all files that get the same answers. It is a part of the key of a shared result. */
  readonly id: string

  /** @param testFolder The folder of tests that we ask from. Its files then count as an app. */
  private constructor(
    readonly view: View,
    readonly root: string,
    private readonly table: string,
    private readonly testFolder: string = root,
  ) {
    this.id = table + testFolder
  }

  /** @param path A real path. The file need not exist. */
  static around(view: View, path: string, givenRoot?: string): ProjectFiles {
    const { root: fallback, settings } = view.settingsOf(path)
    const folder = dirname(path)
    const root = givenRoot ?? projectRootOf(view, folder, view.locate(fallback) ?? fallback)
    const { element, modifier, modifierValue } = settings
    const spec: TableSpec = {
      ...extentOf(root, folder),
      delimiters: { element, modifier, modifierValue },
      isForEditor: view.host.isEditor,
    }
    return new ProjectFiles(view, root, JSON.stringify(spec), testFolderOf(view, root, path))
  }

  /** If so, no key gives any file. */
  get isTooLarge(): boolean {
    // No file is under this key, so a new file does not make the caller's result outdated.
    return !this.view.filesUnder(this.table, 'none')
  }

  /** As `View.shared`, for a result that holds for this project. */
  shared<Result>(key: unknown[], task: (files: ProjectFiles) => Result): Result {
    const { root, table, testFolder } = this
    return this.view.shared([...key, this.id], view =>
      task(new ProjectFiles(view, root, table, testFolder)),
    )
  }

  has(key: string, path: string): boolean {
    return !!this.view.filesUnder(this.table, key)?.has(path)
  }

  hasOtherThan(key: string, path: string): boolean {
    const paths = this.view.filesUnder(this.table, key) ?? new Set()
    return paths.size > (paths.has(path) ? 1 : 0)
  }

  /** The files under any of these keys. By default, all files. */
  under(keys: string[] = [ALL_FILES]): string[] {
    return [...new Set(keys.flatMap(key => [...(this.view.filesUnder(this.table, key) ?? [])]))]
  }

  /** The blocks that the project's styles spell out. Only an editor's table has them. */
  styledBlocks(): string[] {
    return this.view.keysAfter(this.table, STYLED_BLOCK)
  }

  /** The keys of the files that may load a sheet, by its own name, a link's or a `#name`. */
  loaderKeysOf(sheetPath: string): string[] {
    const otherNames = [
      ...this.under([linkKey(sheetPath)]),
      ...subpathNamesOf(this.view, sheetPath),
    ]
    return [...new Set([sheetPath, ...otherNames].map(loaderKey))]
  }

  /** As `under`, but only the files that can put a class on a page: no stylesheets and no tests. */
  sourcesUnder(keys?: string[]): string[] {
    return this.under(keys).filter(path => !isStylesheet(path) && !this.isForTests(path))
  }

  /** As `under`, but only the stylesheets and SFCs that are no part of the tests. */
  stylesUnder(keys: string[]): string[] {
    return this.under(keys).filter(path => isCheckable(path) && !this.isForTests(path))
  }

  /**
   * The mixins, composables and children that make classes for the block that they are given, and
   * that have one of these names.
   */
  helpersNamed(normalNames: () => Iterable<string>): string[] {
    const byName = this.shared(['helpers'], files => {
      const paths = new Map<string, string[]>()
      for (const path of files.sourcesUnder([MAKES_ANY_BLOCK])) {
        addTo(paths, normalName(nameFromPath(path) ?? ''), path)
      }
      return paths
    })
    return byName.size ? [...normalNames()].flatMap(name => byName.get(name) ?? []) : []
  }

  private isForTests(path: string): boolean {
    const folder = testFolderOf(this.view, this.root, path)
    return isTestFile(path) || (!!folder && !isWithin(this.testFolder, folder))
  }
}
