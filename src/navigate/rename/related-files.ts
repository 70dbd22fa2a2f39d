// The files that a rename has to look at.
import { type ClassRef, partsOf } from '../../classes/class-ref'
import { nameFromPath } from '../../component/script/block-name'
import { mayGiveBlock } from '../../project/class-source'
import type { FileModel } from '../../project/file-model'
import { normalNamesIn } from '../../project/other-files'
import { identityOf } from '../../source/paths'
import { escapeRegExp } from '../../source/text'
import { filesBuildingBlock } from '../built-blocks'
import type { Doubt, Reader } from '../reader'
import type { RenameTarget } from './target'

export interface RelatedFile {
  model: FileModel
  /** The references in its template, its script, its styles and the sheets that they import. */
  refs: ClassRef[]
  doubts: Doubt[]
  /** The file works for this block, so its `${name}__title` may be `card__title`. */
  servesBlock: boolean
  /** It is a mixin or a composable that the block's component uses. */
  isHelper?: boolean
  /** Its styles may build the name of the block, which only their compiled CSS can show. */
  mayBuildBlock?: boolean
}

/** What all steps of a rename work on. */
export interface RenameContext {
  target: RenameTarget
  files: RelatedFile[]
  /** The references in all of `files`. */
  refs: ClassRef[]
  reader: Reader
}

export const usesBlock = ({ servesBlock, refs }: RelatedFile, { block }: RenameTarget): boolean =>
  servesBlock || refs.some(({ name }) => name.startsWith(block))

/** Whether a file is named like the block, or has the block in a string or a selector. */
function namesBlock({ file, uses, kind }: FileModel, block: string): boolean {
  const ownNames = [uses.block.name, nameFromPath(file.path), ...uses.aliases]
  if (ownNames.some(name => name && mayGiveBlock(name, block))) return true

  const name = escapeRegExp(block)
  const asWord = String.raw`(?<![\w-])${name}(?![\w-])`
  const asStringOrSelector = String.raw`["'\x60]${name}["'\x60]|\.${name}\s*[{,\r\n]`
  return new RegExp(kind === 'sheet' ? asWord : asStringOrSelector).test(file.text)
}

export async function readRelatedFile(
  path: string,
  block: string,
  reader: Reader,
): Promise<RelatedFile | undefined> {
  const model = await reader.model(path)
  if (!model) return undefined
  const found = [await reader.uses(path), await reader.styles(path)]
  return {
    model,
    refs: found.flatMap(({ refs }) => refs),
    doubts: found.flatMap(({ doubt }) => doubt ?? []),
    servesBlock: namesBlock(model, block),
  }
}

/**
 * The index does not list a file that has only a piece of a class, such as `[class*=__title]`,
 * `.#{$card}__title` or `'&__title'` in a script. So these files are found by their text.
 */
function filesWithPieces(ref: ClassRef, reader: Reader): string[] {
  const { element, modifier } = ref.names.naming
  const delimiter = [element, modifier].map(escapeRegExp).join('|')
  const piece = new RegExp(String.raw`\[class[*^$]=|(?:\}|["']&)(?:${delimiter})\w`)
  const { block } = partsOf(ref)
  return reader.filesWhere(
    text => piece.test(text) && (text.includes('[class') || text.includes(block)),
  )
}

/** @param sources The files that the rename starts from. */
export async function readRelatedFiles(
  ref: ClassRef,
  sources: string[],
  reader: Reader,
): Promise<RelatedFile[]> {
  const { block } = partsOf(ref)
  const files = new Map<string, RelatedFile>()
  async function add(paths: string[]): Promise<RelatedFile[]> {
    for (const path of paths.filter(item => !files.has(item))) {
      const file = await readRelatedFile(path, block, reader)
      if (file) files.set(path, file)
    }
    return paths.flatMap(path => files.get(path) ?? [])
  }

  const named = await add([...sources, ...reader.filesUsing(ref), ...reader.filesStyling(ref)])
  const components = named.filter(({ model, servesBlock }) => servesBlock && model.component)
  for (const component of components) {
    // Mixins and composables make classes for the component that uses them.
    const helpers = reader.files.helpersNamed(() => normalNamesIn(component.model.file.text))
    for (const helper of await add(helpers.map(identityOf))) {
      // A helper that has its own block makes classes for that block.
      if (helper.servesBlock || helper.model.kind !== 'script') continue
      if (!helper.model.uses.block.name) helper.servesBlock = helper.isHelper = true
    }
  }

  // Another component may load the same template or sheet, and have a different block.
  const ofBlock = named.flatMap(({ refs }) => refs).filter(other => partsOf(other).block === block)
  for (const path of new Set(ofBlock.map(({ range }) => range.file.path))) {
    await add(reader.ownersOf(path))
  }
  await add(filesWithPieces(ref, reader))
  for (const file of await add(await filesBuildingBlock(ref, reader))) file.mayBuildBlock = true
  return [...files.values()]
}
