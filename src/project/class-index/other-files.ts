import type { ClassUses } from '../../classes/class-uses'
import type { ReadHooks } from '../../component/sfc/component'
import type { ComponentSettings } from '../../component/sfc/settings'
import { realPathOf } from '../../source/paths'
import type { SourceFile } from '../../source/source-file'
import type { Input, InputLog } from '../inputs'
import type { Importer } from '../sheets/importer'
import type { Sheet } from '../sheets/sheet'
import type { ClassIndex } from './class-index'
import { listHas } from './facts'
import type { FileTable, IndexedFile } from './file-table'
import { helperHint, partHint } from './hints'
import {
  ANY_KEY,
  ANY_SHEET_KEY,
  ANY_USED_KEY,
  endKeys,
  EVERY_CHANGE_KEY,
  keyOf,
  sheetKey,
  usedAsKey,
} from './keys'
import { hasBase, modelShows, namesBlock, type Question, scanShows, toQuestion } from './question'
import { scopeMayReach } from './scope'
import { sourceKindOf } from './sources'
import { readWriter, sheetsOf, type Writer } from './writer'
import { writingText } from './writing-text'

const STORY = /\.stor(?:y|ies)\.\w+$/
const WORD = /[A-Za-z][\w-]*/g

/**
 * Whose use of a class counts. Pages often share names such as `form__row`, so for a class that
 * looks like a typo, stories are left out, and SFCs that have nothing to do with the checked one:
 * all of them with `scoped`, and with `global` those that have their own style for the class.
 */
export type Reach = 'all' | 'global' | 'scoped'

/** How the host reads other files. */
export interface HostReader {
  hooksFor: (path: string) => ReadHooks
  newImporter: () => Importer
  inputs: InputLog
}

/** An SFC that has a sheet among its styles. */
export interface SheetUser {
  path: string
  uses: ClassUses
}

/** What the check of one file may ask about the rest of its project. */
export class OtherFiles {
  /** The keys that the answers so far depend on. Empty if nothing was asked. */
  readonly askedKeys: Set<string> = new Set()
  /** A question was not answered, as the project has too many files. */
  metLimit = false
  private opened?: { table?: FileTable; ownPaths: (string | undefined)[] }
  private ownWords?: Set<string>
  private usedFiles?: Set<IndexedFile>

  /**
   * @param ownFiles The file that is checked, and then those that it reads through `src`. What the
   * disk holds of them may be out of date, and never counts.
   */
  constructor(
    private readonly ownFiles: SourceFile[],
    private readonly index: ClassIndex,
    private readonly options: ComponentSettings,
    private readonly reader: HostReader,
  ) {}

  /** A source that is not on the disk has no other files. */
  get exist(): boolean {
    return !!this.open().table
  }

  /** The real path of the file that is checked. */
  get ownPath(): string | undefined {
    return this.open().ownPaths[0]
  }

  /** @param block The block in question, as `parseClassName` takes it. */
  async mayWrite(name: string, block: string | undefined, reach: Reach): Promise<boolean> {
    const { table } = this.open()
    if (!table) return false
    this.metLimit ||= table.isTooLarge
    if (table.isTooLarge) {
      // Only the first file that asks gets the warning about it.
      this.reader.inputs.note('chance')
      return true
    }

    const question = toQuestion(name, block, this.options.settings)
    const suffix = name.slice(question.parsed.block.length)
    const hints = [partHint(suffix), ...question.blockKeys.map(helperHint)]
    if (reach === 'all' && this.filesUnder(hints).size) return true

    const filed = this.filesUnder([...question.blockKeys, ...question.wordKeys])
    for (const file of filed) {
      if (scanShows(file.facts, question) && (await this.isInReach(file, question, reach)))
        return true
    }
    for (const file of new Set([...filed, ...this.filesUsedHere()])) {
      if ((await this.modelShows(file, question)) && (await this.isInReach(file, question, reach)))
        return true
    }
    return false
  }

  /**
   * The other SFCs that have this sheet as a `<style src>`, or import it. One that does so through
   * another sheet is found if it has the sheet's block.
   *
   * @param except Paths that are of no interest.
   */
  async usersOf(sheet: SourceFile, block?: string, except?: Set<string>): Promise<SheetUser[]> {
    const sheetPath = realPathOf(sheet.path)
    if (!sheetPath) return []
    const ofBlock = [...this.filesUnder(block ? endKeys(block) : [])]
    const importing = ofBlock.filter(({ facts }) => listHas(facts.keys, ANY_SHEET_KEY))
    const isTheSheet = ({ file }: Sheet): boolean => this.index.locate(file.path) === sheetPath

    const users: SheetUser[] = []
    for (const file of new Set([...this.filesUnder([sheetKey(sheet.path)]), ...importing])) {
      if (except?.has(file.path)) continue
      const writer = await this.writerOf(file)
      const sheets = await sheetsOf(file.path, writer, this.reader.newImporter())
      if (writer.uses && sheets.some(isTheSheet)) users.push({ path: file.path, uses: writer.uses })
    }
    return users
  }

  private async modelShows(file: IndexedFile, question: Question): Promise<boolean> {
    if (file.kind !== 'sfc' && file.kind !== 'script') return false
    const isNamed = namesBlock(file.facts, question)
    const mayMatter = isNamed || this.filesUsedHere().has(file) || hasBase(file.facts, question)
    if (!mayMatter) return false
    const { uses } = await this.writerOf(file)
    return uses ? modelShows(uses, question, isNamed) : isNamed
  }

  private async isInReach(file: IndexedFile, question: Question, reach: Reach): Promise<boolean> {
    if (reach === 'all') return true
    if (STORY.test(file.path)) return false
    if (file.kind !== 'sfc') return true
    const writer = await this.writerOf(file)
    const scope = { path: this.ownFiles[0].path, words: this.words() }
    if (!writer.uses || scopeMayReach(scope, question.name, file.path, writer.uses)) return true
    if (reach === 'scoped') return false

    const { name, parsed } = question
    const spellings = [`.${name}`, `&${name.slice(parsed.block.length)}`]
    const sheets = await sheetsOf(file.path, writer, this.reader.newImporter())
    return !sheets.some(({ code }) => spellings.some(spelling => code.includes(spelling)))
  }

  /** The words of the checked file's template and script, also behind `src`, as keys. */
  private words(): Set<string> {
    if (!this.ownWords) {
      const [checked, ...externals] = this.ownFiles
      const texts = [
        writingText(checked.text, 'sfc'),
        ...externals.map(({ path, text }) => writingText(text, sourceKindOf(path) ?? 'sheet')),
      ]
      this.ownWords = new Set(texts.join('\n').match(WORD)?.map(keyOf))
    }
    return this.ownWords
  }

  /** The mixins, composables and children that make classes for a block that they are given. */
  private filesUsedHere(): Set<IndexedFile> {
    if (!this.usedFiles) {
      const hasAny = !!this.open().table?.filesUnder(ANY_USED_KEY).length
      this.usedFiles = this.filesUnder(hasAny ? [...this.words()].map(usedAsKey) : [ANY_USED_KEY])
    }
    return this.usedFiles
  }

  private filesUnder(keys: string[]): Set<IndexedFile> {
    const { table, ownPaths } = this.open()
    const files = new Set<IndexedFile>()
    if (!table) return files
    for (const key of keys) {
      this.ask(key)
      for (const file of table.filesUnder(key)) {
        if (!ownPaths.includes(file.path)) files.add(file)
      }
    }
    return files
  }

  private async writerOf(file: IndexedFile): Promise<Writer> {
    const { inputs, hooksFor } = this.reader
    inputs.note('file', file.path)
    if (file.writer) {
      for (const input of file.writerInputs ?? []) inputs.note(...input)
      return file.writer
    }

    const read = (): Promise<Writer> =>
      readWriter(file.path, file.kind, this.options, hooksFor(file.path))
    const noted: Input[] = []
    const writer = await (inputs.isHeard ? inputs.listen(input => noted.push(input), read) : read())
    file.writerInputs = noted
    if (writer.isSelfContained) file.writer = writer
    // Its file behind `src` is filed by its own words, which may be any.
    else this.askedKeys.add(EVERY_CHANGE_KEY)
    return writer
  }

  private open(): NonNullable<OtherFiles['opened']> {
    if (!this.opened) {
      const ownPaths = this.ownFiles.map(({ path }) => this.index.locate(path))
      const [path] = ownPaths
      this.opened = { table: path ? this.index.tableFor(path, this.options) : undefined, ownPaths }
      if (path) this.ask(ANY_KEY)
    }
    return this.opened
  }

  private ask(key: string): void {
    if (this.askedKeys.has(key)) return
    this.askedKeys.add(key)
    this.reader.inputs.note('classes', this.ownFiles[0].path, key)
  }
}
