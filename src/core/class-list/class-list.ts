// Every class that a project's directives and `b()` calls may make, spelled out for the tools that
// scan its source for class names.
import { readIfThere } from '../../component/sfc/externals'
import type { ResolvedOptions } from '../../options/resolve'
import { MAX_PROJECT_FILES } from '../../project/class-index/file-table'
import { sourceKindOf } from '../../project/class-index/sources'
import { listProject, statOf } from '../../project/class-index/walk'
import { findFiles } from '../../project/project'
import { projectRootOf } from '../../project/project-root'
import type { ManualScanner } from '../../project/scanners'
import { limitProblem, refusal } from '../../source/limits'
import { toArray } from '../../source/lists'
import { identityOf } from '../../source/paths'
import type { Hooks } from '../surroundings'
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

interface Entry extends FileClasses {
  /** The files that it was read from, and their state at that time. */
  paths: string[]
  version: string
}

export interface ListSettings {
  options: ResolvedOptions
  hooks: Hooks
  /** The folder of the app's package.json. */
  appFolder: string
  /** Installed folders that count as the app's own source. */
  layers: string[]
  scanners: ManualScanner[]
}

const WORD = /[\p{L}\p{N}_-]+/gu
const MAY_HAVE_LAYER = /@(?:layer|import|use)\b/

export const wordsOf = (text: string): Set<string> => new Set(text.match(WORD))

function versionOf(paths: string[], { nameOf }: Hooks): string {
  const states = paths.map(statOf).map(stats => `${stats?.ctimeMs}:${stats?.size}`)
  return [nameOf?.(paths[0]), ...states].join()
}

function listFiles({ options, appFolder, layers }: ListSettings): Set<string> {
  const roots = new Set([projectRootOf(appFolder, appFolder), ...layers].map(identityOf))
  const own = [...roots].flatMap(
    root => listProject({ root, isWide: true }, MAX_PROJECT_FILES).files,
  )
  // The `include` option may have us compile a package's components.
  const globs = toArray(options.merged.include ?? []).filter(glob => typeof glob === 'string')
  const installed = globs.filter(glob => glob.includes('node_modules'))
  const paths = [...own, ...findFiles({ globs: installed }, options.root)]
  return new Set(paths.filter(path => sourceKindOf(path, true) !== 'data').map(identityOf))
}

async function readEntry(path: string, settings: ListSettings): Promise<Entry> {
  const { options, hooks, scanners } = settings
  // Taken first, so that a save during the reading shows the next time.
  const ownVersion = versionOf([path], hooks)
  const entry: Entry = { path, generated: [], words: new Set(), paths: [path], version: ownVersion }
  const file = readIfThere(path, hooks)
  if (!file || refusal(file)) return entry
  entry.words = wordsOf(file.text)

  const dropsItsRules = ({ tool }: ManualScanner): boolean =>
    tool === 'PurgeCSS' || (tool === 'Tailwind' && MAY_HAVE_LAYER.test(file.text))
  try {
    const generated = await readGenerated(file, options, hooks)
    entry.generated = generated.names
    entry.styled = scanners.some(dropsItsRules) ? await readStyled(file, options, hooks) : undefined
    entry.paths = [...new Set([path, ...generated.paths, ...(entry.styled?.paths ?? [])])]
    if (versionOf([path], hooks) === ownVersion) entry.version = versionOf(entry.paths, hooks)
  } catch (error) {
    // The build reports a file that is past a limit.
    limitProblem(error, file)
  }
  return entry
}

/** The list as it was when the project was last read. */
export class ClassList {
  private readonly candidates: Candidates

  private constructor(
    private readonly entries: Map<string, Entry>,
    { options, scanners }: ListSettings,
  ) {
    const known = this.files.flatMap(({ words, styled }) => [words, styled?.names ?? []])
    const fromPlugins = scanners.map(({ pluginClasses }) => pluginClasses)
    this.candidates = new Candidates([...known, ...fromPlugins], options.settings)
  }

  /** @param earlier A list with the same settings, whose unchanged files are not read again. */
  static async read(settings: ListSettings, earlier?: ClassList): Promise<ClassList> {
    const entries = new Map<string, Entry>()
    for (const path of listFiles(settings)) {
      const known = earlier?.entries.get(path)
      const isCurrent = known && known.version === versionOf(known.paths, settings.hooks)
      entries.set(path, isCurrent ? known : await readEntry(path, settings))
    }
    return new ClassList(entries, settings)
  }

  get files(): FileClasses[] {
    return [...this.entries.values()]
  }

  /** The classes of all files, sorted. */
  get classes(): string[] {
    const generated = new Set(this.files.flatMap(file => file.generated))
    return [...new Set([...generated].flatMap(name => this.candidates.spell(name)))].sort()
  }

  /** The names that one file makes, which may be partly unknown. */
  generatedBy(path: string): string[] {
    return this.entries.get(identityOf(path))?.generated ?? []
  }

  /** The classes that a name of `generatedBy` may stand for. */
  spell(name: string): string[] {
    return this.candidates.spell(name)
  }
}
