// The files that a rename has to look at.
import { type ClassRef, partsOf } from '../../classes/class-ref'
import { nameFromPath } from '../../component/script/block-name'
import { mayGiveBlock } from '../../project/class-source'
import type { FileModel } from '../../project/file-model'
import { normalNamesIn } from '../../project/other-files'
import { identityOf } from '../../source/paths'
import { escapeRegExp } from '../../source/text'
import type { Doubt, Reader } from '../reader'

export interface ScopeFile {
  model: FileModel
  /** Those of its template, its script and its styles, with what they import. */
  refs: ClassRef[]
  doubts: Doubt[]
  /** It is the block's component, or serves that, so a class of an unknown block may be the block's. */
  servesBlock: boolean
  /** It only serves the block as a mixin or a composable of its component. */
  isHelper?: boolean
}

export const refsOf = (files: ScopeFile[]): ClassRef[] => files.flatMap(({ refs }) => refs)

/** By one of its names, which a prefix may have made the block of, or in a string or a style. */
function namesBlock({ file, uses, kind }: FileModel, block: string): boolean {
  const ownNames = [uses.block.name, nameFromPath(file.path), ...uses.aliases]
  if (ownNames.some(name => name && mayGiveBlock(name, block))) return true

  const name = escapeRegExp(block)
  const asWord = String.raw`(?<![\w-])${name}(?![\w-])`
  const asStringOrSelector = String.raw`["'\x60]${name}["'\x60]|\.${name}\s*[{,\r\n]`
  return new RegExp(kind === 'sheet' ? asWord : asStringOrSelector).test(file.text)
}

export async function readScopeFile(
  path: string,
  block: string,
  reader: Reader,
): Promise<ScopeFile | undefined> {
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

/** The mixins, composables and children that make classes for whichever component uses them. */
function helpersOf({ model }: ScopeFile, reader: Reader): string[] {
  return reader.files.helpersNamed(() => normalNamesIn(model.file.text)).map(identityOf)
}

/**
 * The files that may reach a class without spelling it, and so are under no key of its block:
 * `[class*=__title]`, `.#{$card}__title` and `'&__title'` in a script.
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

/** @param homes The files that the rename starts from. */
export async function readScope(
  ref: ClassRef,
  homes: string[],
  reader: Reader,
): Promise<ScopeFile[]> {
  const { block } = partsOf(ref)
  const files = new Map<string, ScopeFile>()
  async function add(paths: string[]): Promise<ScopeFile[]> {
    for (const path of paths.filter(item => !files.has(item))) {
      const file = await readScopeFile(path, block, reader)
      if (file) files.set(path, file)
    }
    return paths.flatMap(path => files.get(path) ?? [])
  }

  const named = await add([...homes, ...reader.filesUsing(ref), ...reader.filesStyling(ref)])
  const components = named.filter(({ model, servesBlock }) => servesBlock && model.component)
  for (const component of components) {
    for (const helper of await add(helpersOf(component, reader))) {
      // One with a name of its own makes its own classes.
      if (helper.servesBlock || helper.model.kind !== 'script') continue
      if (!helper.model.uses.block.name) helper.servesBlock = helper.isHelper = true
    }
  }

  // Another component may share a template or a sheet, and give its names another block.
  const ofBlock = refsOf(named).filter(other => partsOf(other).block === block)
  for (const path of new Set(ofBlock.map(({ range }) => range.file.path))) {
    await add(reader.ownersOf(path))
  }
  await add(filesWithPieces(ref, reader))
  return [...files.values()]
}
