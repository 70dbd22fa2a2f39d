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
/** `class="a b"` in a string, or a key such as `cssClass: a b`. The group is the classes. */
const CLASS_IN_DATA = /class(?:es|name)?["']?(?:=\\?["']|:[ \t]*["']?)([\w \t-]+)/gi
/** Attributes whose values often look like classes, and are none. */
const NAMING_ATTRIBUTE = /\s:?(?:key|id|for|ref|data-test[\w-]*|aria-[\w-]+)="[^"]{0,200}"/g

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

function writingMarkup(markup: string): string {
  const kept = without(without(markup, STYLE_START, '</style'), HTML_COMMENT_START, '-->')
  return kept.replace(NAMING_ATTRIBUTE, '')
}

export function writingText(text: string, kind: SourceKind): string {
  switch (kind) {
    case 'script':
      return text.replace(LINE_COMMENT, '').replace(SELECTOR_STRING, '')
    case 'pug':
      return text.replace(LINE_COMMENT, '')
    case 'sfc':
      return writingText(writingMarkup(text), 'script')
    case 'markup':
      return writingMarkup(text)
    case 'markdown': {
      const prose = without(text, FENCED_STYLE_START, '```').replace(INLINE_CODE, ' ')
      return writingMarkup(prose)
    }
    case 'sheet':
      return ''
    case 'data':
      return Array.from(text.matchAll(CLASS_IN_DATA), ([, classes]) => `"${classes}"`).join('\n')
  }
}
