// The files that a rename has to look at.
import { type ClassRef, partsOf } from '../../classes/class-ref'
import { nameFromPath } from '../../component/script/block-name'
import { endKeys, keyOf, usedAsKey } from '../../project/class-index/keys'
import { writingText } from '../../project/class-index/writing-text'
import { textAt } from '../../project/nuxt/disk'
import { identityOf } from '../../source/paths'
import { escapeRegExp } from '../../source/text'
import type { Doubt, Reader } from '../reader'
import type { FileModel } from '../sources'

const WORD = /[A-Za-z][\w-]*/g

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
function namesBlock({ file, code, kind }: FileModel, block: string): boolean {
  const ownNames = [code?.uses.block.name, nameFromPath(file.path), ...(code?.uses.aliases ?? [])]
  const keys = endKeys(block)
  if (ownNames.some(name => name && keys.includes(keyOf(name)))) return true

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
  const words = new Set(writingText(model.file.text, model.kind).match(WORD))
  return reader.filesUnder([...words].map(usedAsKey))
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
  function mayReach(path: string): boolean {
    const text = textAt(path)
    return piece.test(text) && (text.includes('[class') || text.includes(block))
  }
  const paths = reader.sources.table().all.map(({ path }) => identityOf(path))
  return paths.filter(mayReach)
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
  const components = named.filter(({ model, servesBlock }) => servesBlock && model.code)
  for (const component of components) {
    for (const helper of await add(helpersOf(component, reader))) {
      // One with a name of its own makes its own classes.
      if (helper.servesBlock || helper.model.kind !== 'script') continue
      if (!helper.model.code?.uses.block.name) helper.servesBlock = helper.isHelper = true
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
