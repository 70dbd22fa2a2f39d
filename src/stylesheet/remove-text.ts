// Takes statements and selectors out of a style's text, so that no gap and no stray comment is left.
import { applyEdits, type Edit } from '../source/problem'
import { textOf, type Range } from '../source/source-file'
import { indentBefore } from './edits'
import { codeOf, type Style } from './model'

/** A licence, or a switch for a whole region, is not about the rule below it. */
const STANDS_ALONE =
  /^\/\*!|@licen[cs]e|@preserve|copyright|\b(?:bem|stylelint)-(?:disable|enable)(?!-)/i
const SPACES = /^[ \t]*$/
const ONE_LINE_BREAK = /^[ \t]*(?:\r\n?|\n)[ \t]*$/
const SEMICOLON = /[ \t]*;?/y
const LINE_END = /[ \t]*(?:\r\n?|\n|$)/y
const BLANK_LINES = /(?:[ \t]*(?:\r\n?|\n))*/y
/** The end of a rule's head, or of the `<style>` tag. */
const OPENS_BODY = /(?:^|[{>])$/

function lengthOfMatch(pattern: RegExp, text: string, offset: number): number | undefined {
  pattern.lastIndex = offset
  return pattern.exec(text)?.[0].length
}

function startsLine(range: Range): boolean {
  return range.file.position(range.start - indentBefore(range).length).column === 1
}

/** A statement with its semicolon, the comments right above it, and a comment after it on its line. */
export function withComments({ file, start, end }: Range, { comments }: Style): Range {
  const { text } = file
  const own = comments.filter(comment => !STANDS_ALONE.test(textOf(comment)))
  for (const comment of own.filter(item => item.end <= start).toReversed()) {
    const gap = text.slice(comment.end, start)
    if (!startsLine(comment) || !(SPACES.test(gap) || ONE_LINE_BREAK.test(gap))) break
    start = comment.start
  }

  const semicolon = text.slice(end, end + lengthOfMatch(SEMICOLON, text, end)!)
  end += semicolon.trimEnd().length
  const after = own.find(comment => comment.start >= end)
  const isOnLine = after && SPACES.test(text.slice(end, after.start))
  const endsLine = isOnLine && lengthOfMatch(LINE_END, text, after.end) !== undefined
  return file.range(start, endsLine && startsLine(file.range(start, end)) ? after.end : end)
}

/** Joins the ranges that overlap, or that have only whitespace between them. */
function joinNeighbours(ranges: Range[]): Range[] {
  const joinedRanges: Range[] = []
  for (const range of ranges.toSorted((a, b) => a.start - b.start)) {
    const last = joinedRanges.at(-1)
    if (last && !range.file.text.slice(last.end, Math.max(last.end, range.start)).trim()) {
      last.end = Math.max(last.end, range.end)
    } else {
      joinedRanges.push({ ...range })
    }
  }
  return joinedRanges
}

/** Whole lines go with their line ends. Of the blank lines above and below them, one side stays. */
function withWhitespace(range: Range): Range {
  const { file, start, end } = range
  const { text } = file
  const lineStart = start - indentBefore(range).length
  const restOfLine = lengthOfMatch(LINE_END, text, end)
  if (restOfLine === undefined)
    return file.range(start, end + /^[ \t]*/.exec(text.slice(end))![0].length)
  if (!startsLine(range)) return file.range(lineStart, end)

  const nextLine = end + restOfLine
  const nextText = nextLine + lengthOfMatch(BLANK_LINES, text, nextLine)!
  const before = text.slice(0, lineStart).trimEnd()
  const blanksAbove = before
    ? before.length + lengthOfMatch(LINE_END, text, before.length)!
    : lineStart
  const closesBody = /^\s*(?:\}|<\/style|$)/.test(text.slice(nextText))
  if (closesBody) return file.range(blanksAbove, nextLine)
  const dropsBlanksBelow = blanksAbove < lineStart || OPENS_BODY.test(before)
  return file.range(lineStart, dropsBlanksBelow && nextText > nextLine ? nextText : nextLine)
}

export const removalsOf = (statements: Range[]): Edit[] =>
  joinNeighbours(statements).map(range => ({ range: withWhitespace(range), text: '' }))

/** A comment on a line of its own belongs to the selector below it. */
function upToNext(member: Range, next: Range, { comments }: Style): Range {
  const comment = comments.find(
    item => item.start >= member.end && item.end <= next.start && startsLine(item),
  )
  return member.file.range(member.start, (comment ?? next).start)
}

/** From the last selector that stays to the end of the list. That selector's comment stays too. */
function endOfList(kept: Range, last: Range, style: Style): Range[] {
  const { file } = kept
  const comment = style.comments.find(item => item.start >= kept.end && item.end <= last.start)
  const isKeptOnes = comment && file.position(comment.start).line === file.position(kept.end).line
  if (!isKeptOnes) return [file.range(kept.end, last.end)]

  const comma = kept.end + codeOf(style, file.range(kept.end, last.start)).indexOf(',')
  const nextLine = file.lineStarts[file.position(comment.end).line]
  const from = nextLine <= last.start ? nextLine + indentBefore(last).length : comment.end
  return [
    ...(comma >= kept.end && comma < from ? [file.range(comma, comma + 1)] : []),
    file.range(from, last.end),
  ]
}

/** Takes some selectors out of a list. At least one stays. */
export function withoutMembers(members: Range[], removed: Range[], style: Style): Edit[] {
  const lastKept = members.findLastIndex(member => !removed.includes(member))
  const ranges = members.flatMap((member, index) =>
    index < lastKept && removed.includes(member) ? upToNext(member, members[index + 1], style) : [],
  )
  if (lastKept < members.length - 1)
    ranges.push(...endOfList(members[lastKept], members.at(-1)!, style))
  return ranges.map(range => ({ range, text: '' }))
}

/** The whole `<style>` of an SFC, if these edits leave nothing in it. */
export function emptiedSection({ range }: Style, edits: Edit[]): Range | undefined {
  const { file, start, end } = range
  if (end === file.text.length) return undefined
  const shortenedBy = file.text.length - applyEdits(file.text, edits).length
  if (
    applyEdits(file.text, edits)
      .slice(start, end - shortenedBy)
      .trim()
  )
    return undefined
  return file.range(file.text.lastIndexOf('<style', start - 1), file.text.indexOf('>', end) + 1)
}
