import { parseClassName } from '../classes/class-name'
import type { ClassUses } from '../classes/class-uses'
import { withoutComments } from '../classes/no-class'
import { transitionOf } from '../classes/possible-classes'
import { NAME } from '../classes/text-classes'
import type { Naming } from '../runtime/types'
import { occurring } from '../source/lists'
import type { Problem } from '../source/problem'
import { lazy } from '../source/require'
import type { SourceFile } from '../source/source-file'
import type { Style } from '../stylesheet/model'
import { isStylesheet } from '../workspace/file-kinds'
import {
  directiveKey,
  INJECTS_HTML,
  normalName,
  styledElementKey,
  styleKey,
  styleKeysOf,
  styleWordKey,
  suffixKey,
  wordKey,
} from '../workspace/keys'
import { MAX_PROJECT_FILES } from '../workspace/table'
import type { View } from '../workspace/view'
import { factsOfFile, factsOfMakers, sourcesAt } from './block-facts'
import { knowsLibrariesOf, ownerOf, type BlockOwner } from './block-owner'
import { stylesAt, type BlockStyle, type RulesByBlock } from './block-styles'
import { htmlWritersOfBlock, makesBlock, writersOfBlock, type BlockWriter } from './block-writers'
import { isBundle, sheetsOf, type ClassSource } from './class-source'
import { readModel, type FileModel } from './file-model'
import { librariesOf, type Libraries } from './libraries'
import { makerKeysOf, ProjectFiles } from './project-files'
import { publishesStyles } from './published'
import { scopedStyleMayReach } from './scoped-reach'
import { SheetUsers, usersOfSheet, type OtherUsers } from './sheet-users'

const STORY = /\.stor(?:y|ies)\.\w+$/

/**
 * Which files count as using a class. A likely typo is reported even when a story or an unrelated
 * component uses that class, since pages often share names such as `form__row`.
 *
 * - `all`: every file
 * - a function: every file that it accepts
 * - `global`: no stories, and no unrelated component that has its own style for the class
 * - `scoped`: no stories, and no unrelated component at all
 */
export type Reach = 'all' | 'global' | 'scoped' | ((source: ClassSource) => boolean)

/** The words of a template or a script, which hold the names of all that it imports or renders. */
export function normalNamesIn(text: string): Set<string> {
  return new Set(
    withoutComments(text)
      .match(/[A-Za-z][\w-]*/g)
      ?.map(normalName),
  )
}

/** The keys of the files that may spell a class, or the part of it that their code continues. */
function spellingKeysOf(name: string, block: string | undefined, naming: Naming): string[] {
  const parts = parseClassName(name, naming, block)
  // The scan stops at any other sign, and so finds `card--w-1` for `card--w-1/2`.
  const words = [name.match(NAME)?.[0] ?? name, transitionOf(name)]
  // Beside `class="card__row"`, a `:class` that we cannot follow may add any modifier.
  if (parts.element !== undefined) words.push(parts.base)
  // `ui-card` may be `ui-${kind}`.
  const dashes = name === parts.block ? [...name.matchAll(/-/g)] : []
  // Code may add to a class that it spells, as `${base}-tl` does to `card__grip`.
  for (const { index } of name.matchAll(/[-_]+/g)) {
    if (index > parts.block.length || name === parts.block) words.push(name.slice(0, index))
  }
  return [...words, ...dashes.map(({ index }) => name.slice(0, index + 1))].map(wordKey)
}

/**
 * What the check of one file may ask about the rest of its project. The first question has all
 * files scanned, so a rule asks only when it is about to report.
 */
export class OtherFiles {
  private readonly view: () => View
  private hasMetLimit = false

  /**
   * @param ownFiles The checked file, and then those that it reads through `src`. What the disk
   * holds of them may be outdated, and never counts.
   */
  constructor(
    view: View,
    private readonly ownFiles: SourceFile[],
    private readonly naming: Naming,
  ) {
    this.view = lazy(() => view.inner())
  }

  /** The real path of the checked file. A source that is not on the disk has no other files. */
  get ownPath(): string | undefined {
    return this.ownPaths()[0]
  }

  /** @param ownBlock The checked file's block, as `parseClassName` takes it. */
  async mayWrite(
    name: string,
    ownBlock: string | undefined,
    reach: Reach = 'all',
  ): Promise<boolean> {
    const files = this.files()
    if (!files) return false
    if (files.isTooLarge) return (this.hasMetLimit = true)

    for await (const source of this.sourcesOf(name, ownBlock, reach, files)) {
      if (this.ownPaths().includes(source.path)) continue
      if (await this.isInReach(source, name, ownBlock, reach)) return true
    }
    return false
  }

  /** The other components that have a style file. A `<style>` of the checked SFC has none. */
  async usersOf(sheet: SourceFile, block: string | undefined): Promise<OtherUsers> {
    const files = sheet === this.ownFiles[0] ? undefined : this.files()
    const sheetPath = files?.view.locate(sheet.path)
    if (!files || !sheetPath) return new SheetUsers([], this.naming).without(undefined)
    return (await usersOfSheet(files, sheetPath, block, this.naming)).without(this.ownPath)
  }

  /** All files that write a class of a block. The checked file counts as the disk holds it. */
  async writersOf(block: string): Promise<BlockWriter[]> {
    const files = this.files()
    return files ? writersOfBlock(files, block, this.naming) : []
  }

  /** As `writersOf`, but only the files that may have `v-html`. */
  async htmlWritersOf(block: string): Promise<BlockWriter[]> {
    const files = this.files()
    return files ? htmlWritersOfBlock(files, block, this.naming) : []
  }

  /** A file's whole model. This parses the file again, so ask only for a report. */
  async modelOf({ path }: ClassSource): Promise<FileModel | undefined> {
    const file = this.view().read(path)
    return file && !isBundle(file) ? readModel(this.view(), file) : undefined
  }

  /** Whether some file makes a block with the directive, `useBem()` or `b()`. */
  async isMadeByUs(block: string): Promise<boolean> {
    const files = this.files()
    const makers = files?.sourcesUnder(makerKeysOf(block, this.naming)) ?? []
    return (await sourcesAt(this.view(), makers)).some(
      ({ uses }) => uses.declaredBlocks.has(block) || makesBlock(uses, block, this.naming),
    )
  }

  /** The components that have a directive for an element. */
  async withDirectiveFor(element: string): Promise<ClassSource[]> {
    return sourcesAt(this.view(), this.files()?.sourcesUnder([directiveKey(element)]) ?? [])
  }

  /**
   * What the other files' styles have for a block.
   *
   * @param known The styles that the caller has. The disk's version of their files is left out.
   */
  async stylesOf(block: string, known: Style[]): Promise<BlockStyle[]> {
    const scanned = parseClassName(block, this.naming).block
    const knownPaths = known.map(({ range }) => this.view().locate(range.file.path))
    const paths = this.files()?.stylesUnder([styleKey(scanned), ...styleKeysOf(block)]) ?? []
    const styles = await this.stylesAt(paths.filter(path => !knownPaths.includes(path)))
    return styles.map(style => style.partFor(block))
  }

  /** The blocks for which one style that is not scoped has at least `count` of these elements. */
  async blocksStyling(elements: string[], count: number): Promise<string[]> {
    const keysOf = (element: string): string[] => [styledElementKey(element), styleWordKey(element)]
    const paths = elements.flatMap(element => this.files()?.stylesUnder(keysOf(element)) ?? [])
    const styles = await this.stylesAt(occurring(paths, count))
    return styles
      .filter(({ style }) => !style.scoped)
      .flatMap(style =>
        occurring(
          elements.flatMap(element => style.blocksWith(element)),
          count,
        ),
      )
  }

  /** Absent for a source that is not on the disk. */
  libraries(): Libraries | undefined {
    const files = this.files()
    return files && librariesOf(files, this.ownPath!, this.naming)
  }

  async ownerOf(block: string): Promise<BlockOwner> {
    const files = this.files()
    return files ? ownerOf(block, files, this.libraries()!, this.naming) : 'unknown'
  }

  /** Whether we know the classes of every library that may put one among a template's tags. */
  knowsLibrariesOf(uses: ClassUses): boolean {
    const files = this.files()
    return !!files && knowsLibrariesOf(uses, this.libraries()!, files)
  }

  get publishesStyles(): boolean {
    return !!this.ownPath && publishesStyles(this.view(), this.ownPath)
  }

  /** Whether some file of the project shows HTML that may come from a server. */
  get showsForeignHtml(): boolean {
    return !!this.files()?.sourcesUnder([INJECTS_HTML]).length
  }

  /** Whether a file may be written so that a scoped style of the checked SFC reaches all its tags. */
  isFunctional({ path }: ClassSource): boolean {
    return /\bfunctional\b/.test(this.view().textAt(path))
  }

  /** The warning that the project has too many files. Only the first check that needs them gets it. */
  limitNotice(): Problem[] {
    if (!this.hasMetLimit) return []
    const { workspace, log } = this.view()
    log.isRepeatable = false
    if (workspace.hasToldLimit) return []
    workspace.hasToldLimit = true
    const message =
      `The project has more than the limit of ${MAX_PROJECT_FILES.toLocaleString('en')} source ` +
      'files or folders, so no selector that another file may write is reported. List what is ' +
      'not source in .gitignore.'
    return [
      { rule: 'vue-bem/limit', severity: 'warn', message, range: this.ownFiles[0].range(0, 0) },
    ]
  }

  /** The files that may write a class. It parses them one by one, so stop at the first that counts. */
  private async *sourcesOf(
    name: string,
    ownBlock: string | undefined,
    reach: Reach,
    files: ProjectFiles,
  ): AsyncGenerator<ClassSource> {
    const { naming } = this
    const { block, base } = parseClassName(name, naming, ownBlock)
    const isOther = (path: string): boolean => !this.ownPaths().includes(path)
    async function* among(paths: string[]): AsyncGenerator<ClassSource> {
      for (const path of paths.filter(isOther)) {
        yield* (await factsOfFile(files, path, block, naming)).sourcesOf(name)
      }
    }

    yield* among(files.sourcesUnder(spellingKeysOf(name, ownBlock, naming)))
    const makers = await factsOfMakers(files, block, naming, this.ownPath!)
    for (const facts of makers) yield* facts.sourcesOf(name)
    yield* among(files.helpersNamed(this.ownNames))
    if (reach === 'global' || reach === 'scoped') return

    // These may serve any block, so they do not excuse a likely typo.
    for (const facts of makers) yield* facts.exporters
    yield* among(
      files.sourcesUnder([name, base].map(whole => suffixKey(whole.slice(block.length)))),
    )
  }

  private async stylesAt(paths: string[]): Promise<RulesByBlock[]> {
    const others = paths.filter(path => !this.ownPaths().includes(path))
    return others.length ? stylesAt(this.files()!, others, this.naming) : []
  }

  private async isInReach(
    source: ClassSource,
    name: string,
    ownBlock: string | undefined,
    reach: Reach,
  ): Promise<boolean> {
    if (reach === 'all') return true
    if (typeof reach === 'function') return reach(source)
    if (STORY.test(source.path)) return false
    const styled = { path: this.ownFiles[0].path, names: this.ownNames() }
    if (!source.sfc || scopedStyleMayReach(styled, name, source)) return true
    if (reach === 'scoped') return false

    const { block } = parseClassName(name, this.naming, ownBlock)
    const spellings = [`.${name}`, `&${name.slice(block.length)}`]
    const sheets = await sheetsOf(this.view(), source)
    return !sheets.some(({ code }) => spellings.some(spelling => code.includes(spelling)))
  }

  private readonly ownPaths = lazy(() => this.ownFiles.map(({ path }) => this.view().locate(path)))

  private readonly files = lazy(() =>
    this.ownPath ? ProjectFiles.around(this.view(), this.ownPath) : undefined,
  )

  private readonly ownNames = lazy(() => {
    const withCode = this.ownFiles.filter(({ path }) => !isStylesheet(path))
    return normalNamesIn(withCode.map(({ text }) => text).join('\n'))
  })
}
