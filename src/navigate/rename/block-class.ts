// The class of a block has no delimiter, so outside a template `card` may be any word. Here we tell
// it by the code around it.
import type { ClassRef } from '../../classes/class-ref'
import { textBefore, withoutComments } from '../../classes/no-class'
import { NAME } from '../../classes/text-classes'
import { contains, textOf, type Range, type SourceFile } from '../../source/source-file'
import { escapeRegExp } from '../../source/text'
import { isStylesheet, sourceKindOf } from '../../workspace/file-kinds'
import { placeOf, Refusal } from './refusal'
import type { RelatedFile, RenameContext } from './related-files'
import type { RenameTarget } from './target'

/** What a server's template puts into an attribute. */
const SERVER_CODE = /\{\{.*?\}\}|\{%.*?%\}|<[?%].*?[?%]>/g
const IN_CLASS_ATTRIBUTE = /(?<![:\w.-])(?:[\w-]+-)?class(?:Name)?=\\?(?:"[^"{}<>]*|'[^'{}<>]*)$/
const IN_PUG_TAG = /(?:^|\n)[ \t]*[\w#.-]*\.$/
/** A dot that starts a compound, in a string. */
const IN_SELECTOR = /["'`](?:[^"'`\n]*[\s>+~,(])?(?:\.[\w-]+)*\.$/
const IN_QUERY = /\b(?:querySelector\w*|closest|matches)\([^)]*\.$/
const STRING_START = /["'`][\w\s-]*$/
const STRING_END = /^[\w\s-]*(?:["'`]|\$\{)/
/** `class: [`, `className =` and `classList.add(`, with no closing bracket since. */
const IN_CLASS_CODE = /class[\w.]*["']?\s*(?:[:=(][^;,)\n]*|\([^)]*|[:=]\s*[[{][^\]}]*)$/i
/** A string that is compared, is an attribute's value, or is given as a name. */
const IS_NO_CLASS = /(?:[=!]==?\s*|\bcase\s+|\b(?:name|type|key|id)\s*:\s*|\w=|\bfrom\s*)["'`]$/
const COMPARED = /^["'`]\s*[=!]==?/
const EXPORTED = /\bexport\s+(?:const\s+[\w$]+\s*=|default)\s*["'`]$/

type Reading = 'class' | 'maybe' | 'no class'

function readingAt(
  text: string,
  start: number,
  end: number,
  { block, has }: RenameTarget,
  isPug: boolean,
): Reading {
  const [before, after] = [textBefore(text, start), text.slice(end, end + 200)]
  if (IN_CLASS_ATTRIBUTE.test(before.replace(SERVER_CODE, ''))) return 'class'
  if (before.endsWith('.')) {
    return IN_SELECTOR.test(before) || IN_QUERY.test(before) || (isPug && IN_PUG_TAG.test(before))
      ? 'class'
      : 'no class'
  }

  const [head, tail] = [STRING_START.exec(before)?.[0], STRING_END.exec(after)?.[0]]
  if (!head || !tail || IS_NO_CLASS.test(before) || COMPARED.test(after)) return 'no class'
  const others = `${head} ${tail}`.match(NAME) ?? []
  const isBesidePart = others.some(name => name !== block && has(name))
  if (isBesidePart || IN_CLASS_CODE.test(before)) return 'class'
  return others.length ? 'no class' : 'maybe'
}

/** Whether the template gets the class from its script, as from `classes() { return ['card'] }`. */
function comesFromScript({ model }: RelatedFile, block: string): boolean {
  return model.uses.elements.some(({ classes }) =>
    classes.some(({ name, range }) => name === block && (!range || !textOf(range).includes(block))),
  )
}

/** @param edited The places that the rename already has an edit for. */
function placesIn(file: SourceFile, { target, files }: RenameContext, edited: Range[]): Range[] {
  const { block } = target
  const kind = sourceKindOf(file.path)
  const text = withoutComments(file.text, kind === 'data' ? kind : 'markup')
  const word = new RegExp(`(?<![\\w$@#/-])${escapeRegExp(block)}(?![\\w/-])`, 'g')
  const found = [...text.matchAll(word)]
    .map(({ index }) => file.range(index, index + block.length))
    .filter(range => !edited.some(other => contains(other, range)))
    .map(range => ({
      range,
      reading: readingAt(text, range.start, range.end, target, kind === 'pug'),
    }))

  const certain = found.filter(({ reading }) => reading === 'class').map(({ range }) => range)
  const doubtful = found.filter(({ reading }) => reading === 'maybe').map(({ range }) => range)
  const related = files.find(({ model }) => model.file.path === file.path)
  const isBuiltHere = related?.refs.some(
    ref =>
      target.has(ref.name) && !ref.call && ref.role === 'writes' && !isInTemplate(ref, related),
  )
  const isFromScript = !!related && comesFromScript(related, block) && !related.model.uses.usesBem
  if (isFromScript && doubtful.length === 1 && !certain.length) return doubtful

  const unclear = doubtful.find(
    ({ start }) => isFromScript || isBuiltHere || EXPORTED.test(textBefore(text, start)),
  )
  if (!unclear) return certain
  throw new Refusal(
    `The string "${block}" at ${placeOf(unclear)} may be the class, or another name. Change it there first.`,
  )
}

function isInTemplate({ range }: ClassRef, { model }: RelatedFile): boolean {
  return !!model.component?.template.elements.some(
    element =>
      contains(element.range, range) ||
      element.attributes.some(item => contains(item.range, range)),
  )
}

/** The places that spell the class of a block outside styles, and that no reference stands for. */
export function blockClassPlaces(context: RenameContext, edited: Range[]): Range[] {
  const { reader, target } = context
  const paths = reader
    .filesWhere(text => text.includes(target.block))
    .filter(path => !isStylesheet(path))
  return paths.flatMap(path => placesIn(reader.view.read(path)!, context, edited))
}
