import { blank, type Span } from './statement'
import { syntaxOf } from './syntax'
import type { Language } from './types'

const isUnclosed = (comment: string): boolean => comment.startsWith('/*') && !comment.endsWith('*/')

/** Replaces comments with spaces. Offsets stay the same, and later steps can ignore comments. */
export function blankComments(
  source: string,
  language: Language,
): { text: string; comments: Span[] } {
  const { pattern, mustBeClosed } = syntaxOf(language).comments
  const comments: Span[] = []
  const text = source.replace(pattern, (match: string, ...rest: unknown[]) => {
    const isComment = match.startsWith('/')
    if (!isComment) return match
    // A comment that is never closed is left for the parser to report.
    if (mustBeClosed && isUnclosed(match)) return match
    // `rest` holds the pattern's groups, if it has any, then the offset and the whole source.
    const start = rest.at(-2) as number
    comments.push({ start, end: start + match.length })
    return blank(match)
  })
  return { text, comments }
}
