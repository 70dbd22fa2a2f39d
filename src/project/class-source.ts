// Another file of the project, and the classes of one block that it may write.
import type { ClassUses } from '../classes/class-uses'
import { addHelperClasses } from '../classes/helper-calls'
import { classesFromHelpers } from '../classes/helpers/helper'
import { anyClassOf, writtenNames } from '../classes/possible-classes'
import { readTextUses } from '../classes/text-uses'
import { mightUseBem } from '../component/sfc/mentions'
import type { Naming } from '../runtime/types'
import { asAscii } from '../source/encoding'
import { SourceFile, type Range } from '../source/source-file'
import type { StyleSource } from '../source/style-source'
import { isExact, UNKNOWN } from '../source/unknown'
import { sourceKindOf } from '../workspace/file-kinds'
import { nameEndings, normalName } from '../workspace/keys'
import type { View } from '../workspace/view'
import { readModel, type FileModel } from './file-model'
import { Importer, styleImportsOf } from './sheets/importer'
import { sheetOfSource, type Sheet } from './sheets/sheet'

/** What we keep of a file's model for the checks of other files. It holds no syntax tree. */
export interface ClassSource {
  /** The real path. */
  path: string
  uses: ClassUses
  /** Only for an SFC. `imports` are the stylesheets of its script, which is at `scriptPath`. */
  sfc?: { styles: StyleSource[]; imports: string[]; scriptPath: string }
}

/** A longer script is most likely a library's bundle. Parsing it would take seconds. */
const MAX_PARSED_SCRIPT = 300_000

/** The real `refs` would keep the file's syntax trees in memory. */
const noRefs: ClassUses['refs'] = () => []

const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u
const TRANSITION_PHASES = ['enter', 'leave', 'appear', 'move']

export const isBundle = ({ path, text }: SourceFile): boolean =>
  text.length > MAX_PARSED_SCRIPT && sourceKindOf(path) === 'script'

/** Where a file first writes a class, or gives the last word of it to a helper. */
export function firstPlaceOf(
  name: string,
  { file, uses }: Pick<FileModel, 'file' | 'uses'>,
): Range | undefined {
  const ref = uses.refs().find(ref => ref.name === name && ref.role === 'writes')
  if (ref) return ref.range

  const word = /[a-z\d]*$/i.exec(name)![0]
  const start = file.text.search(new RegExp(`${word}["'\`]`))
  return start < 0 ? undefined : file.range(start, start + word.length)
}

async function readSource(view: View, path: string): Promise<ClassSource | undefined> {
  const file = view.read(path)
  if (!file) return undefined
  const realPath = view.locate(path)!
  const model = isBundle(file) ? undefined : await readModel(view, file)
  if (!model) {
    const options = view.settingsOf(path)
    const text = asAscii(file.text)
    const uses = readTextUses(new SourceFile(path, text), 'markup', options)
    uses.unbounded = !isBundle(file) && mightUseBem(text, options)
    return { path: realPath, uses }
  }

  const { kind, component, uses } = model
  const sfc = component && {
    styles: component.styles,
    imports: styleImportsOf(component),
    scriptPath: (component.scriptFile ?? file).path,
  }
  return { path: realPath, uses: { ...uses, refs: noRefs }, sfc: kind === 'sfc' ? sfc : undefined }
}

export function sourceAt(view: View, path: string): Promise<ClassSource | undefined> {
  return view.shared(['source', path], view => readSource(view, path))
}

/** All the styles of an SFC: its own, and those that it imports. */
export async function sheetsOf(view: View, { path, sfc }: ClassSource): Promise<Sheet[]> {
  if (!sfc) return []
  const importer = new Importer(view, path)
  const roots = sfc.styles.map(sheetOfSource)
  for (const request of sfc.imports)
    roots.push(await importer.scriptTarget(request, sfc.scriptPath))

  const sheets: Sheet[] = []
  for (const root of roots.filter(sheet => sheet !== undefined)) {
    sheets.push(root, ...(await importer.closure(root)).sheets)
  }
  return sheets
}

/** Whether a name, such as the `card` of `useNamespace('card')`, may give a block. */
export const mayGiveBlock = (name: string, block: string): boolean =>
  nameEndings(block).includes(normalName(name))

/** The classes of a component that a mixin may rename, with any block in place of its own. */
function underAnyBlock({ block, made, elements, hasDirectives }: ClassUses): string[] {
  const { name: own, settled } = block
  if (own === undefined || settled) return []
  const fromDirectives = elements
    .flatMap(({ classes }) => classes)
    .filter(({ origin }) => origin === 'directive' && hasDirectives)
    .map(({ name }) => name)
  return [...fromDirectives, ...made]
    .filter(name => name.startsWith(own) && name !== own)
    .map(name => UNKNOWN + name.slice(own.length))
}

/** What another BEM helper may make, if the file or the call gives it the block's name. */
function fromHelpers(uses: ClassUses, block: string, naming: Naming): Set<string> {
  const classes = new Set(classesFromHelpers(uses.helpers, block))
  const namesBlock = (name: string): boolean => mayGiveBlock(name, block)
  const isTold = uses.helperCalls.length > 0 && uses.aliases.some(namesBlock)
  for (const call of uses.helperCalls) {
    if (!call.isFollowed && (isTold || call.words.some(namesBlock))) {
      addHelperClasses(classes, call, block, uses.words, naming)
    }
  }
  return classes
}

/**
 * The classes of a block that a file may write. They may be partly unknown.
 *
 * @param namesBlock The file has the block's name, so code that we could not read may be for it.
 */
export function classesOfBlock(
  uses: ClassUses,
  block: string,
  naming: Naming,
  namesBlock: boolean = false,
): string[] {
  const mayHaveBlock = uses.block.name === undefined || uses.block.name === block
  if (uses.unbounded && namesBlock && mayHaveBlock) return anyClassOf(block, naming)

  const ofTransitions = [...uses.transitions]
    .filter(name => name.startsWith(block))
    .flatMap(name => TRANSITION_PHASES.map(phase => `${name}-${phase}${UNKNOWN}`))
  // Every BEM helper holds `${block}__${part}`, which says nothing about any one block.
  const isSpecific = (name: string): boolean => LETTER_OR_DIGIT.test(name) || uses.words.has(block)
  return [
    ...writtenNames(uses, naming, [block]),
    ...underAnyBlock(uses),
    ...fromHelpers(uses, block, naming),
    ...ofTransitions,
  ].filter(name => (isExact(name) ? name.startsWith(block) : isSpecific(name)))
}
