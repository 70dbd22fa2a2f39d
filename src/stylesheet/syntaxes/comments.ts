import type { Language, Span } from './syntax'

/** What may hold the signs of a comment without being one. */
const OPAQUE = String.raw`\\[^]|"[^"\\\n]*(?:\\[^][^"\\\n]*)*"?|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'?|url\(\s*[^"'\s()]+`
const BLOCK = String.raw`/\*[^]*?(?:\*/|$)`
const LINE = String.raw`//[^\r\n]*`
/** In indented Sass, a comment that starts a line takes in the lines indented under it. */
const INDENTED = String.raw`(?<=(?:^|\n)([ \t]*))(?://|/\*(?![^\r\n]*\*/))[^\r\n]*(?:(?:\r?\n[ \t]*)*?\r?\n\1(?:[ \t]+\S|\*/)[^\r\n]*)*`

const PATTERNS = {
  css: new RegExp(`${OPAQUE}|${BLOCK}`, 'gi'),
  sass: new RegExp(`${OPAQUE}|(?=/[/*])${INDENTED}|${BLOCK}|${LINE}`, 'gi'),
  other: new RegExp(`${OPAQUE}|${BLOCK}|${LINE}`, 'gi'),
}

export const blank = (text: string): string => text.replace(/[^\r\n]/g, ' ')

/** Turns comments into spaces, so that no offset moves and nothing downstream has to mind them. */
export function blankComments(
  source: string,
  language: Language,
): { text: string; comments: Span[] } {
  const comments: Span[] = []
  const pattern = language === 'css' || language === 'sass' ? PATTERNS[language] : PATTERNS.other
  const text = source.replace(pattern, (match: string, ...rest: unknown[]) => {
    // A comment that is never closed is left for the parser to report.
    if (match[0] !== '/' || (match[1] === '*' && !match.endsWith('*/') && language !== 'sass'))
      return match
    const start = rest.at(-2) as number
    comments.push({ start, end: start + match.length })
    return blank(match)
  })
  return { text, comments }
}
