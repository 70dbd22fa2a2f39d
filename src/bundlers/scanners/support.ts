// Keeps the class list up to date during a build, and writes it for Tailwind, UnoCSS and PurgeCSS.
import { dirname, join, resolve } from 'node:path'
import { ClassList } from '../../core/class-list/class-list'
import { missingLine } from '../../core/class-list/missing-line'
import { unlistedClasses } from '../../core/class-list/unlisted'
import { packageFolderOf, projectRootOf } from '../../project/folders'
import { CLASS_LIST, findScanners, type Scanners } from '../../project/scanners'
import { savedText } from '../../source/disk'
import { identityOf, isWithin } from '../../source/paths'
import { messageOf, type Problem } from '../../source/problem'
import { SourceFile } from '../../source/source-file'
import { writeAtomically } from '../../source/write'
import type { Resolve } from '../../workspace/host'
import type { View } from '../../workspace/view'
import type { BuildConfig } from '../config'

/** The list's path for Tailwind 4. No config names it, so it can stay out of the user's sight. */
const HIDDEN_LIST = 'node_modules/.cache/vue-bem/classes.txt'

/** UnoCSS skips a text file without this marker. */
const LIST_HEADER = '@unocss-include'

/** What was found at the start of a build, or after an edit. */
export interface ScanResult extends Scanners {
  /** Absent if the project has no scanner. */
  list?: ClassList
  /** Absent if no scanner reads the list from a file. */
  listPath?: string
  warnings: Problem[]
}

/** An unchanged file is not written, as a watcher would start another build. */
function writeList(path: string, list: ClassList): Problem[] {
  const text = `${[LIST_HEADER, ...list.classes].join('\n')}\n`
  if (savedText(path) === text) return []
  try {
    writeAtomically(join(dirname(path), '.gitignore'), '*\n')
    writeAtomically(path, text)
    return []
  } catch (error) {
    const message = `The list of classes cannot be written, so their CSS may be lost: ${messageOf(error)}`
    const range = new SourceFile(path, '').range(0, 0)
    return [{ rule: 'vue-bem/file', severity: 'warn', message, range }]
  }
}

/** Scanners resolve the line from the working directory, so a workspace root may need a copy. */
function copyInWorkingFolder(view: View, appFolder: string): string | undefined {
  const [folder, app] = [process.cwd(), appFolder].map(identityOf)
  const isElsewhere = folder !== app && isWithin(folder, identityOf(projectRootOf(view, app, app)))
  return isElsewhere ? join(folder, CLASS_LIST) : undefined
}

export class ScannerSupport {
  findings: Promise<ScanResult> = Promise.resolve({ manual: [], hasTailwind4: false, warnings: [] })
  /** Whether the last `findings` had a `listPath`. It is for hooks that cannot await. */
  isListRead = false
  /** The bundler's own resolver, which knows the aliases in a style's imports. */
  resolve?: Resolve
  /** Called after each `refresh`. UnoCSS in Vite gets the list this way, not from a file. */
  readonly listeners: ((list: ClassList) => Promise<void>)[] = []
  private isWaiting = false

  constructor(private readonly config: BuildConfig) {}

  /** Reads the project again. Call it before the bundler reads any style. */
  async refresh(): Promise<void> {
    const find = (): Promise<ScanResult> => {
      this.isWaiting = false
      return this.find()
    }
    // A checkout changes many files at once. One queued read is enough for all of them.
    if (!this.isWaiting) this.findings = this.findings.then(find, find)
    this.isWaiting = true
    const { list, listPath } = await this.findings
    this.isListRead = !!listPath
    if (list) await Promise.all(this.listeners.map(listener => listener(list)))
  }

  private async find(): Promise<ScanResult> {
    const root = resolve(this.config.root)
    const view = this.config.view(this.resolve)
    const appFolder = packageFolderOf(view, root) ?? root
    const scanners = findScanners(view, appFolder)
    const { manual, hasTailwind4 } = scanners
    if (!manual.length && !hasTailwind4 && !this.listeners.length)
      return { ...scanners, warnings: [] }

    const { options, framework } = this.config
    const layers = framework?.layers ?? []
    const list = await ClassList.read({ options, view, appFolder, layers, scanners: manual })
    const withLine = manual.filter(({ line }) => line !== 'missing')
    const warnings = [
      ...manual.flatMap(scanner => missingLine(list, scanner) ?? []),
      ...withLine.flatMap(scanner => unlistedClasses(list, scanner, options.settings)),
    ]
    if (!manual.length && !hasTailwind4) return { ...scanners, list, warnings }

    // Write the list even if we found no line, as it may be in a config that we missed.
    const listPath = join(appFolder, manual.length ? CLASS_LIST : HIDDEN_LIST)
    const copy = manual.length ? copyInWorkingFolder(view, appFolder) : undefined
    for (const path of copy ? [listPath, copy] : [listPath]) warnings.push(...writeList(path, list))
    return { ...scanners, list, listPath, warnings }
  }
}
