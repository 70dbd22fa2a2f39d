// Completion of a name that has no block yet: in `class=""`, after `v-bem-block:` and in `useBem('')`.
import { isSelector, parseWith, partsOf, type ClassRef } from '../../classes/class-ref'
import { blockDirectiveName } from '../../component/template/directive'
import type { FileModel } from '../../project/file-model'
import { blockClass } from '../../runtime/names'
import { isExact } from '../../source/unknown'
import { styleKeysOf } from '../../workspace/keys'
import type { Reader } from '../reader'
import type { Offer } from './offers'

const IN_CLASS_ATTRIBUTE = /(?<![:\w-])class=(["'])(?:(?!\1)[^<>])*$/
const IN_COMPOSABLE = /\b([\w$]+)\(\s*["'`]$/

const blocksAmong = (refs: ClassRef[]): string[] =>
  refs
    .filter(ref => isExact(ref.name) && (ref.call || partsOf(ref).block !== ref.name))
    .map(ref => partsOf(ref).block)

/** The blocks that the file's styles have, and then those of the project. */
async function blocksFor(path: string, reader: Reader): Promise<string[]> {
  const { refs } = await reader.stylesIn((await reader.inFile(path)).sources)
  return [...new Set([...blocksAmong(refs.filter(isSelector)), ...reader.files.styledBlocks()])]
}

/** As `useBem()` and `v-bem-block` take them, and so without the namespace. */
async function blockNames(
  { file, options: { settings } }: FileModel,
  reader: Reader,
): Promise<Offer[]> {
  return (await blocksFor(file.path, reader))
    .map((block): Offer => ({
      text: block.slice(settings.namespace.length),
      classes: [block],
      kind: 'block',
    }))
    .filter(({ text, classes }) => blockClass(text, settings) === classes[0])
}

/** The styled classes of the file's own blocks, and the names of all other blocks. */
async function classNames({ file, uses, options }: FileModel, reader: Reader): Promise<Offer[]> {
  const { refs, sources } = await reader.inFile(file.path)
  const { refs: inOwnStyles } = await reader.stylesIn(sources)
  const own = new Set([uses.block.name ?? [], blocksAmong([...refs, ...inOwnStyles])].flat())
  const names = { naming: options.settings, block: uses.block.name }
  const styling = [...own].flatMap(block => reader.filesUnder(styleKeysOf(block)))
  const { refs: styled } = await reader.stylesIn([...sources, ...styling])

  const classes = styled.filter(
    ref => isSelector(ref) && isExact(ref.name) && own.has(partsOf(ref).block),
  )
  return [...new Set([...classes.map(({ name }) => name), ...reader.files.styledBlocks()])].map(
    name => {
      const { element, modifier } = parseWith(name, names)
      return {
        text: name,
        classes: [name],
        kind: modifier ? 'modifier' : element ? 'element' : 'block',
      }
    },
  )
}

/** @param start Where the name that is being typed starts. */
export async function wholeNameOffers(
  model: FileModel,
  start: number,
  reader: Reader,
): Promise<Offer[] | undefined> {
  const { file, options, kind } = model
  if (kind === 'sheet') return undefined
  const before = file.text.slice(Math.max(0, start - 500), start)
  const callee = IN_COMPOSABLE.exec(before)?.[1]
  const takesBlock = callee === 'useBem' || callee === options.composableName
  if (takesBlock || before.endsWith(`${blockDirectiveName(options.directiveName)}:`))
    return blockNames(model, reader)
  return IN_CLASS_ATTRIBUTE.test(before) ? classNames(model, reader) : undefined
}
