import type { Edit } from '../source/problem'
import type { Range } from '../source/source-file'
import type { Declaration } from './model'

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text)?.[0] ?? '\n'

/** Removes a declaration with its semicolon, and its line too if nothing else is on it. Comments around it stay. */
export function removal({ range }: Declaration): Edit {
  const { file } = range
  const lineStart = file.lineStarts[file.position(range.start).line - 1]
  const after = /[ \t]*;?[ \t]*(\r\n?|\n)?/y
  after.lastIndex = range.end
  const [tail, lineEnd = ''] = after.exec(file.text)!
  let start = range.start
  while (lineEnd && start > lineStart && /[ \t]/.test(file.text[start - 1])) start--
  const alone = lineEnd && start === lineStart
  return {
    range: file.range(start, range.end + tail.length - (alone ? 0 : lineEnd.length)),
    text: '',
  }
}

/** Puts a value in a declaration, unless it has a variable of another language: `$a` in plain CSS would break it. */
export function replacement(
  { style: { language } }: Declaration,
  range: Range,
  text: string,
): Edit | undefined {
  const fits = text.includes('$')
    ? language !== 'css' && language !== 'less'
    : !/@[\w{]/.test(text) || language === 'less'
  return fits ? { range, text } : undefined
}
