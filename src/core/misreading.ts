// Bundlers read every file as UTF-8, whatever its byte-order mark or its `@charset` says.
import { extname } from 'node:path'
import { hasLostBytes } from '../source/disk'
import { STRAY_BYTE } from '../source/encoding'
import { type Problem, unreadable } from '../source/problem'
import type { SourceFile } from '../source/source-file'
import { blankComments } from '../stylesheet/syntaxes/comments'
import { blank } from '../stylesheet/syntaxes/statement'
import { languageOf } from '../stylesheet/syntaxes/syntax'

const NON_ASCII = /\P{ASCII}/u
const REPLACEMENT_CHARACTER = /\uFFFD/
/** What looks like a comment in any section. A false match only costs this one warning. */
const SFC_COMMENT = /<!--[^]*?(?:-->|$)|\/\*[^]*?(?:\*\/|$)|(?<!:)\/\/.*/g

const UTF_16_MESSAGE = 'The file is saved as UTF-16, which bundlers cannot read. Save it as UTF-8.'
const LEGACY_MESSAGE =
  'This character is saved in a legacy code page, such as Windows-1252, and bundlers read it ' +
  'as "\uFFFD". Save the file as UTF-8.'

/** Finds, in the text of a file, a character whose bytes are not UTF-8. */
function misreadCharacters(file: SourceFile): RegExp | undefined {
  if (file.encoding === 'legacy') return NON_ASCII
  if (file.encoding === 'mixed') return STRAY_BYTE
  return hasLostBytes(file) ? REPLACEMENT_CHARACTER : undefined
}

function withoutComments({ path, text }: SourceFile): string {
  const language = languageOf(extname(path).slice(1))
  return language ? blankComments(text, language).text : text.replace(SFC_COMMENT, blank)
}

/** A warning at the first place where a bundler would misread a file. A comment does not count. */
export function misreading(file: SourceFile): Problem[] {
  if (file.encoding.startsWith('UTF-16')) return [unreadable(file.range(0, 0), UTF_16_MESSAGE)]
  const pattern = misreadCharacters(file)
  const offset = pattern ? withoutComments(file).search(pattern) : -1
  return offset < 0 ? [] : [unreadable(file.range(offset, offset + 1), LEGACY_MESSAGE)]
}
