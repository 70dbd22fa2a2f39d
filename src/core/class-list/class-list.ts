// Every class that a project's directives and `b()` calls may make, spelled out for the tools that
// scan its source for class names.
import { join } from 'node:path'
import type { ResolvedOptions } from '../../options/resolve'
import { projectRootOf } from '../../project/folders'
import { findFiles } from '../../project/project'
import { ProjectFiles } from '../../project/project-files'
import type { ManualScanner, Tool } from '../../project/scanners'
import { limitProblem, refusal } from '../../source/limits'
import { toArray } from '../../source/lists'
import { identityOf } from '../../source/paths'
import { sourceKindOf } from '../../workspace/file-kinds'
import type { View } from '../../workspace/view'
import { Candidates } from './candidates'
import { readGenerated } from './generated'
import { readStyled, type Styled } from './styled'

/** What one file adds to the list. */
export interface FileClasses {
  path: string
  /** The classes that it makes without spelling them. They may be partly unknown. */
  generated: string[]
  /** Every word of its text. */
  words: Set<string>
  /** Only read where a tool drops the rules of a stylesheet. */
  styled?: Styled
}

export interface ListSettings {
  options: ResolvedOptions
  view: View
  /** The folder of the app's package.json. */
  appFolder: string
  /** Installed folders that count as the app's own source. */
  layers: string[]
  scanners: ManualScanner[]
}

const WORD = /[\p{L}\p{N}_-]+/gu
const MAY_HAVE_LAYER = /@(?:layer|import|use)\b/

export const wordsOf = (text: string): Set<string> => new Set(text.match(WORD))

function listFiles({ options, view, appFolder, layers }: ListSettings): Set<string> {
  const roots = new Set([projectRootOf(view, appFolder, appFolder), ...layers].map(identityOf))
  const own = [...roots].flatMap(root =>
    ProjectFiles.around(view, join(root, 'package.json'), root).under(),
  )
  // The `include` option may have us compile a package's components.
  const globs = toArray(options.merged.include ?? []).filter(glob => typeof glob === 'string')
  const installed = globs.filter(glob => glob.includes('node_modules'))
  const paths = [...own, ...findFiles(view, { globs: installed }, options.root)]
  const withCode = paths.filter(path => sourceKindOf(path) !== 'data')
  return new Set(withCode.flatMap(path => view.locate(path) ?? []))
}

async function readClasses(view: View, path: string, tools: Tool[]): Promise<FileClasses> {
  const entry: FileClasses = { path, generated: [], words: new Set() }
  const file = view.read(path)
  if (!file || refusal(file)) return entry
  entry.words = wordsOf(file.text)

  const dropsItsRules = (tool: Tool): boolean =>
    tool === 'PurgeCSS' || (tool === 'Tailwind' && MAY_HAVE_LAYER.test(file.text))
  try {
    entry.generated = await readGenerated(view, file)
    entry.styled = tools.some(dropsItsRules) ? await readStyled(view, file) : undefined
  } catch (error) {
    // The build reports a file that is past a limit.
    limitProblem(error, file)
  }
  return entry
}

/** The list as it was when the project was last read. */
export class ClassList {
  /** The generated names of all files. They may be partly unknown. */
  readonly generated: Set<string>
  private readonly candidates: Candidates

  private constructor(
    private readonly entries: Map<string, FileClasses>,
    { options, scanners }: ListSettings,
  ) {
    const known = this.files.flatMap(({ words, styled }) => [words, styled?.names ?? []])
    const fromPlugins = scanners.map(({ pluginClasses }) => pluginClasses)
    this.candidates = new Candidates([...known, ...fromPlugins], options.settings)
    this.generated = new Set(this.files.flatMap(file => file.generated))
  }

  static async read(settings: ListSettings): Promise<ClassList> {
    const { view, scanners } = settings
    const tools = scanners.map(({ tool }) => tool)
    const entries = new Map<string, FileClasses>()
    for (const path of listFiles(settings)) {
      const read = (view: View): Promise<FileClasses> => readClasses(view, path, tools)
      const entry = view.hasOwnTexts ? read(view) : view.shared(['list', path, tools], read)
      entries.set(path, await entry)
    }
    return new ClassList(entries, settings)
  }

  get files(): FileClasses[] {
    return [...this.entries.values()]
  }

  /** The classes of all files, sorted. */
  get classes(): string[] {
    return [...new Set([...this.generated].flatMap(name => this.expand(name)))].sort()
  }

  /** The names that one file makes, which may be partly unknown. */
  generatedBy(path: string): string[] {
    return this.entries.get(identityOf(path))?.generated ?? []
  }

  /** The classes that a name of `generatedBy` may stand for. */
  expand(name: string): string[] {
    return this.candidates.expand(name)
  }
}
