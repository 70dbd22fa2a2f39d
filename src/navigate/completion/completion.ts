import { hasDelimiter } from '../../classes/class-name'
import { isInStyle, isWord, partsOf, type ClassRef } from '../../classes/class-ref'
import { mightUseBem } from '../../component/sfc/mentions'
import type { FileModel } from '../../project/file-model'
import { styleSourcesOf } from '../../project/file-styles'
import { SourceFile, type Range } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import { languageOf, syntaxOf } from '../../stylesheet/syntaxes/syntax'
import { touches } from '../cursor'
import type { Reader } from '../reader'
import { insertionsInCode, insertionsInStyle, MARKER, type Insertion } from './insertions'
import { offersFor, type Offer, type TypedName } from './offers'
import { wholeNameOffers } from './whole-classes'

export interface Completion {
  /** The text that an offer replaces. */
  range: Range
  offers: Offer[]
}

const NAME_BEFORE = /[\w\u0080-\uFFFF-]*$/
const NAME_AFTER = /^[\w\u0080-\uFFFF-]*/
const MAX_NAME_LENGTH = 200

/** The file with a marker at the cursor, and the reference that has the marker. */
interface MarkedFile {
  marked: ClassRef
  quote?: string
  sources: string[]
  reader: Reader
}

function insertionsAt(model: FileModel, offset: number): Insertion[] {
  const { file, options } = model
  const [typed] = NAME_BEFORE.exec(file.text.slice(Math.max(0, offset - MAX_NAME_LENGTH), offset))!
  const isInClass = hasDelimiter(typed, options.settings)
  const styles = styleSourcesOf(model)
  const style = styles.find(({ range }) => range.file.path === file.path && touches(range, offset))
  if (!style) {
    const mayBeOurs = isInClass || mightUseBem(file.text, options)
    return mayBeOurs ? insertionsInCode(file.text, offset, options.directiveName) : []
  }
  const language = languageOf(style.lang)
  if (!language || !isInClass) return []
  return insertionsInStyle(file.text, offset, syntaxOf(language).nestsByIndentation)
}

/** Takes the first insertion with which the file parses, or else the first that gives a class. */
async function findMarked(
  model: FileModel,
  offset: number,
  original: Reader,
): Promise<MarkedFile | undefined> {
  const { path, text } = model.file
  let fallback: MarkedFile | undefined
  for (const { inserted, quote } of insertionsAt(model, offset)) {
    const finished = text.slice(0, offset) + inserted + text.slice(offset)
    const reader = original.withTexts([new SourceFile(path, finished)])
    const { refs, sources } = await reader.inFile(path)
    const candidates = refs.filter(
      ({ name, form, start, end }) => form !== 'built' && name.slice(start, end).includes(MARKER),
    )
    const marked =
      candidates.find(({ name, start }) => !name.slice(0, start).includes(UNKNOWN)) ?? candidates[0]
    if (!marked) continue

    const attempt = { marked, quote, sources, reader }
    const { doubt } = await (isInStyle(marked) ? reader.styles(path) : reader.uses(path))
    if (doubt?.reason !== 'syntax') return attempt
    fallback ??= attempt
  }
  return fallback
}

function typedNameOf({ marked, quote }: MarkedFile): TypedName | undefined {
  const { name, start, names } = marked
  if (isWord(marked)) return { marked, prefix: name.slice(0, start), quote }
  const { block, base, element, modifier } = partsOf(marked)
  if (block.includes(MARKER)) return undefined
  if (element?.includes(MARKER)) return { marked, prefix: block + names.naming.element }
  return modifier === undefined ? undefined : { marked, prefix: base + names.naming.modifier }
}

function replacedRange(
  { marked, prefix, quote }: TypedName,
  file: SourceFile,
  offset: number,
): Range {
  if (quote) return file.range(offset, offset)
  const [after] = NAME_AFTER.exec(file.text.slice(offset, offset + MAX_NAME_LENGTH))!
  const typedLength = marked.name.indexOf(MARKER) - prefix.length
  const start = isWord(marked) ? marked.range.start : offset - typedLength
  return file.range(start, offset + after.length)
}

/** Gives nothing once a delimiter is typed, as the name then has its block. */
async function completeWholeName(
  model: FileModel,
  offset: number,
  reader: Reader,
): Promise<Completion | undefined> {
  const { file, options } = model
  const [typed] = NAME_BEFORE.exec(file.text.slice(Math.max(0, offset - MAX_NAME_LENGTH), offset))!
  const [after] = NAME_AFTER.exec(file.text.slice(offset, offset + MAX_NAME_LENGTH))!
  const start = offset - typed.length
  const offers = hasDelimiter(typed, options.settings)
    ? undefined
    : await wholeNameOffers(model, start, reader)
  return offers && { range: file.range(start, offset + after.length), offers }
}

export async function completeAt(
  reader: Reader,
  path: string,
  offset: number,
): Promise<Completion | undefined> {
  const model = await reader.model(path)
  const whole = model && (await completeWholeName(model, offset, reader))
  if (whole) return whole

  const attempt = model && (await findMarked(model, offset, reader))
  const typed = attempt && typedNameOf(attempt)
  if (!typed) return undefined

  const { marked, sources, reader: finished } = attempt
  const { refs: styled } = await finished.stylesIn([...sources, ...finished.filesStyling(marked)])
  // A component's styles are for its own template, but a stylesheet may be for any template.
  const others = model.kind === 'sheet' ? finished.filesUsing(marked) : []
  const written = await finished.usesIn([...sources, ...others])
  const isOther = ({ name }: ClassRef): boolean => !name.includes(MARKER)
  return {
    range: replacedRange(typed, model.file, offset),
    offers: offersFor(typed, styled.filter(isOther), written.filter(isOther)),
  }
}
