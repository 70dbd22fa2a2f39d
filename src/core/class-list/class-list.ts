// Lists every class that the project's directives and `b()` calls can generate, for the scanners.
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
import { readStyled, type StyledClasses } from './styled'

/** What one file adds to the list. */
export interface FileClasses {
  path: string
  /** The classes of its directives and `b()` calls. Some are patterns, such as `card--size-…`. */
  generated: string[]
  /** Every word of its text. */
  words: Set<string>
  /** The classes in its selectors. Absent if no scanner can drop this file's rules. */
  styled?: StyledClasses
}

export interface ListSettings {
  options: ResolvedOptions
  view: View
  /** The folder of the app's package.json. */
  appFolder: string
  /** The folders of Nuxt layers. They count as the app's source, even in node_modules. */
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
  // The `include` option can add components from node_modules.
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
  // To Tailwind, `v-bem-block:menu` is one word, and so does not keep `.menu`.
  entry.words = wordsOf(file.text.replace(/(?<=\bv-[\w-]+-block:)[\w-]+/g, ''))

  const dropsItsRules = (tool: Tool): boolean =>
    tool === 'PurgeCSS' || (tool === 'Tailwind' && MAY_HAVE_LAYER.test(file.text))
  try {
    entry.generated = await readGenerated(view, file)
    entry.styled = tools.some(dropsItsRules) ? await readStyled(view, file) : undefined
  } catch (error) {
    // Skip a file that is too large or too deep, as the build reports it. Other errors are thrown.
    limitProblem(error, file)
  }
  return entry
}

/** A snapshot. Read a new list after a file changes. */
export class ClassList {
  /** The generated classes and patterns of all files. */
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

  /** The generated classes of all files, sorted, with the patterns expanded. */
  get classes(): string[] {
    return [...new Set([...this.generated].flatMap(name => this.expand(name)))].sort()
  }

  /** The generated classes and patterns of one file. */
  generatedBy(path: string): string[] {
    return this.entries.get(identityOf(path))?.generated ?? []
  }

  /** The project's class names that match a pattern. */
  expand(name: string): string[] {
    return this.candidates.expand(name)
  }
}
