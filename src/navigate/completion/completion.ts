import { hasDelimiter } from '../../classes/class-name'
import { type ClassRef, isInStyle, isWord, partsOf } from '../../classes/class-ref'
import { mightUseBem } from '../../component/sfc/mentions'
import type { FileModel } from '../../project/file-model'
import { styleSourcesOf } from '../../project/file-styles'
import { type Range, SourceFile } from '../../source/source-file'
import { UNKNOWN } from '../../source/unknown'
import { languageOf, syntaxOf } from '../../stylesheet/syntaxes/syntax'
import { touches } from '../cursor'
import type { Reader, RefsOfFile } from '../reader'
import { type Offer, offersFor, type Place } from './offers'
import { MARKER, type Trial, trialsInCode, trialsInStyle } from './trial-texts'

export interface Completion {
  /** What an offer takes the place of. */
  range: Range
  offers: Offer[]
}

const NAME_BEFORE = /[\w\u0080-\uFFFF-]*$/
const NAME_AFTER = /^[\w\u0080-\uFFFF-]*/
const MAX_NAME_LENGTH = 200

/** The reference that holds the cursor, in a text that has been finished for it. */
interface Attempt extends RefsOfFile {
  marked: ClassRef
  trial: Trial
  reader: Reader
}

function trialsAt(model: FileModel, offset: number): Trial[] {
  const { file, options } = model
  const [typed] = NAME_BEFORE.exec(file.text.slice(Math.max(0, offset - MAX_NAME_LENGTH), offset))!
  const isInClass = hasDelimiter(typed, options.settings)
  const styles = styleSourcesOf(model)
  const style = styles.find(({ range }) => range.file.path === file.path && touches(range, offset))
  if (!style) {
    const mayBeOurs = isInClass || mightUseBem(file.text, options)
    return mayBeOurs ? trialsInCode(file.text, offset, options.directiveName) : []
  }
  const language = languageOf(style.lang)
  if (!language || !isInClass) return []
  return trialsInStyle(file.text, offset, syntaxOf(language).nestsByIndentation)
}

/** The first trial that parses settles it. Without one, any that shows a name will do. */
async function findMarked(
  model: FileModel,
  offset: number,
  original: Reader,
): Promise<Attempt | undefined> {
  const { path, text } = model.file
  let fallback: Attempt | undefined
  for (const trial of trialsAt(model, offset)) {
    const finished = text.slice(0, offset) + trial.inserted + text.slice(offset)
    const reader = original.withTexts([new SourceFile(path, finished)])
    const around = await reader.around(path)
    const candidates = around.refs.filter(
      ({ name, form, start, end }) => form !== 'built' && name.slice(start, end).includes(MARKER),
    )
    const marked =
      candidates.find(({ name, start }) => !name.slice(0, start).includes(UNKNOWN)) ?? candidates[0]
    if (!marked) continue

    const attempt = { ...around, marked, trial, reader }
    const { doubt } = await (isInStyle(marked) ? reader.styles(path) : reader.uses(path))
    if (doubt?.reason !== 'syntax') return attempt
    fallback ??= attempt
  }
  return fallback
}

/** What the class has before the name that is being typed: `card__`, or `card__title--`. */
function placeOf({ marked, trial }: Attempt): Place | undefined {
  const { name, start, names } = marked
  if (isWord(marked)) return { marked, prefix: name.slice(0, start), quote: trial.quote }
  const { block, base, element, modifier } = partsOf(marked)
  if (block.includes(MARKER)) return undefined
  if (element?.includes(MARKER)) return { marked, prefix: block + names.naming.element }
  return modifier === undefined ? undefined : { marked, prefix: base + names.naming.modifier }
}

function replacedRange({ marked, prefix, quote }: Place, file: SourceFile, offset: number): Range {
  if (quote) return file.range(offset, offset)
  const [after] = NAME_AFTER.exec(file.text.slice(offset, offset + MAX_NAME_LENGTH))!
  const typedLength = marked.name.indexOf(MARKER) - prefix.length
  const start = isWord(marked) ? marked.range.start : offset - typedLength
  return file.range(start, offset + after.length)
}

export async function completeAt(
  reader: Reader,
  path: string,
  offset: number,
): Promise<Completion | undefined> {
  const model = await reader.model(path)
  const attempt = model && (await findMarked(model, offset, reader))
  const place = attempt && placeOf(attempt)
  if (!place) return undefined

  const { marked, homes, reader: finished } = attempt
  const styled = await finished.stylesIn([...new Set([...homes, ...finished.filesStyling(marked)])])
  // A component's own styles are for its own template. A sheet may be for any.
  const writers = model.kind === 'sheet' ? [...homes, ...finished.filesUsing(marked)] : homes
  const written = await finished.usesIn([...new Set(writers)])
  const isOther = ({ name }: ClassRef): boolean => !name.includes(MARKER)
  return {
    range: replacedRange(place, model.file, offset),
    offers: offersFor(place, styled.filter(isOther), written.filter(isOther)),
  }
}
