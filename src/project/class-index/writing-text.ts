// The part of a file's text that can put a class on the page. Styles and comments cannot.
import type { SourceKind } from './sources'

/** A `<style>` that starts a line or follows a tag, and so is no mere mention. It has content. */
const STYLE_START = /<style(?<=(?:^|>)[ \t]{0,40}<style)(?:\s[^<>]{0,400})?(?<!\/)>/gm
const HTML_COMMENT_START = /<!--/g
const LINE_COMMENT = /^[ \t]*\/\/.*/gm
/** `querySelector('.card__title')` looks for a class, and sets none. */
const SELECTOR_STRING = /(["'`])\.[a-z][^"'`\n<=]{0,200}\1/gi
/** Other fenced code stays, as the demos of a documentation site are rendered from it. */
const FENCED_STYLE_START = /^```(?:css|s[ac]ss|less|styl|postcss)/gm
const INLINE_CODE = /(?<![`"'=])`[^`\n]+`/g
/** `class="a b"`, with or without the backslash that JSON puts before the quote. */
const CLASS_IN_DATA = /\bclass=\\?["'][^"'\\]*/g

/** Cuts out each stretch from a match of `start` to the next `end`. One that never ends stays. */
function without(text: string, start: RegExp, end: string): string {
  let kept = ''
  let offset = 0
  for (const match of text.matchAll(start)) {
    if (match.index < offset) continue
    const endAt = text.indexOf(end, match.index + match[0].length)
    if (endAt < 0) break
    kept += `${text.slice(offset, match.index)} `
    offset = endAt + end.length
  }
  return kept + text.slice(offset)
}

function withoutStylesAndComments(markup: string): string {
  return without(without(markup, STYLE_START, '</style'), HTML_COMMENT_START, '-->')
}

export function writingText(text: string, kind: SourceKind): string {
  switch (kind) {
    case 'script':
      return text.replace(LINE_COMMENT, '').replace(SELECTOR_STRING, '')
    case 'pug':
      return text.replace(LINE_COMMENT, '')
    case 'sfc':
      return writingText(withoutStylesAndComments(text), 'script')
    case 'markup':
      return withoutStylesAndComments(text)
    case 'markdown': {
      const prose = without(text, FENCED_STYLE_START, '```').replace(INLINE_CODE, ' ')
      return withoutStylesAndComments(prose)
    }
    case 'data':
      return (text.match(CLASS_IN_DATA) ?? []).map(start => `${start}"`).join('\n')
  }
}
