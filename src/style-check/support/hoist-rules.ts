// The fix for a suffix in native nesting: the rule moves out of its parent, with its full selector.
import type { Edit } from '../../source/problem'
import { textOf } from '../../source/source-file'
import { ancestorsOf, type Part, type Style, type StyleRule } from '../../stylesheet/model'
import { replaceSpans } from '../../stylesheet/syntaxes/statement'

const REST_OF_LINE = /^[^\r\n]*(?=[\r\n])/
const INDENT = /(?<=^|[\r\n])[ \t]*$/
const DISABLES = /\b(?:bem|stylelint)-disable/
const LINE_INDENT = /(?<=[\r\n])[ \t]+/g

/** `&div`, and `&__a` under `.card:hover`, have no class that they could have been meant as. */
export const isJoinedClass = ({ kind, range }: Part): boolean =>
  kind === 'class' && /^&[-_]/.test(textOf(range))

const joinsNoClass = (rule: StyleRule): boolean =>
  rule.selectors.some(({ parts }) =>
    parts.some(part => part.rule === rule && part.extended && !isJoinedClass(part)),
  )

/** Only then does the parent's text mean what `&` did, and no outer rule is needed to reach it. */
function isPlainParent(rule: StyleRule): boolean {
  if (ancestorsOf(rule).some(outer => outer.type === 'rule')) return false
  const [selector, ...others] = rule.selectors
  return (
    !others.length && !selector.unknown && selector.parts.every(({ kind }) => kind !== 'combinator')
  )
}

/** A fix moves several rules, and must not move one that the user has excused. */
function hasDisableComment({ style, fullRange }: StyleRule): boolean {
  const inside = style.comments.filter(
    ({ start }) => fullRange.start < start && start < fullRange.end,
  )
  return inside.some(comment => DISABLES.test(textOf(comment)))
}

/** The offset just past the code before an offset, whatever comments and spaces stand between. */
function endOfCodeBefore({ code, range }: Style, offset: number): number {
  return range.start + code.slice(0, offset - range.start).trimEnd().length
}

function indentOf({ range: { file, start } }: StyleRule): string {
  return INDENT.exec(file.text.slice(Math.max(0, start - 200), start))?.[0] ?? ''
}

/** The text of the rules from `start` to `end`, with full selectors and one level less of indent. */
function movedText(rules: StyleRule[], parent: StyleRule, start: number, end: number): string {
  const fullSelectors = rules.map(({ range, selectors }) => {
    const separator = /,\s*/.exec(textOf(range))?.[0] ?? ', '
    return { ...range, text: selectors.map(item => item.text).join(separator) }
  })
  const moved = replaceSpans(parent.range.file.text.slice(0, end), fullSelectors).slice(start)
  const level = Math.max(0, indentOf(rules[0]).length - indentOf(parent).length)
  return moved.replace(LINE_INDENT, indent => indent.slice(level))
}

/**
 * Moves a rule out of its parent, with all that follows it there, so that the cascade keeps its
 * order. Gives nothing where a declaration or an at-rule follows.
 */
export function hoistFrom(first: StyleRule): Edit | undefined {
  const { parent, style, range } = first
  if (parent?.type !== 'rule' || !isPlainParent(parent)) return undefined
  if (hasDisableComment(parent)) return undefined
  const following = parent.children.slice(parent.children.indexOf(first))
  const rules = following.filter(child => child.type === 'rule')
  if (rules.length < following.length) return undefined
  if (rules.some(joinsNoClass)) return undefined
  if (rules.some(rule => rule.unknown || rule.selectors.some(({ unknown }) => unknown)))
    return undefined

  const { file } = range
  const codeEnd = endOfCodeBefore(style, range.start)
  // A comment at the end of the line before belongs to that line.
  const lineEnd =
    codeEnd + (REST_OF_LINE.exec(file.text.slice(codeEnd, range.start))?.[0].length ?? 0)
  const splitsComment = style.comments.some(({ start, end }) => start < lineEnd && lineEnd < end)
  const start = splitsComment ? codeEnd : lineEnd

  const body = file.text.slice(start, parent.fullRange.end - '}'.length)
  const end = start + body.trimEnd().length
  const moved = movedText(rules, parent, start, end)
  const isLeftEmpty = parent.children[0] === first && !file.text.slice(codeEnd, start).trim()
  if (isLeftEmpty) return { range: parent.fullRange, text: moved.trimStart() }

  const closing = file.text.slice(end, parent.fullRange.end)
  return { range: file.range(start, parent.fullRange.end), text: closing + moved }
}
