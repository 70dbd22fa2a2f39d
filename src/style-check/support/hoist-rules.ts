// The fix for a suffix in native nesting: the rule moves out of its parent, with its full selector.
import type { Edit } from '../../source/problem'
import { type Range, textOf } from '../../source/source-file'
import { indentBefore, isInComment } from '../../stylesheet/edits'
import { ancestorsOf, codeOf, type Part, type StyleRule } from '../../stylesheet/model'
import { replaceSpans } from '../../stylesheet/syntaxes/statement'

const REST_OF_LINE = /^[^\r\n]*(?=[\r\n])/
const DISABLES = /\b(?:bem|stylelint)-disable/
const LINE_INDENT = /(?<=[\r\n])[ \t]+/g

/** Whether a part is a class like `&__a`. `&div`, and `&__a` under `.card:hover`, are not. */
export const isJoinedClass = ({ kind, range }: Part): boolean =>
  kind === 'class' && /^&[-_]/.test(textOf(range))

function canMove(rule: StyleRule): boolean {
  if (rule.unknown || rule.selectors.some(({ unknown }) => unknown)) return false
  const parts = rule.selectors.flatMap(selector => selector.parts)
  return parts.filter(part => part.rule === rule && part.extended).every(isJoinedClass)
}

/** Whether a rule is not nested and has one selector without a combinator, such as `.card`. */
function isPlainParent(rule: StyleRule): boolean {
  if (ancestorsOf(rule).some(outer => outer.type === 'rule')) return false
  const [selector, ...others] = rule.selectors
  return (
    !others.length && !selector.unknown && selector.parts.every(({ kind }) => kind !== 'combinator')
  )
}

/** A fix moves several rules, and must not move a rule whose warning the user has disabled. */
function hasDisableComment({ style, fullRange }: StyleRule): boolean {
  const isInside = ({ start }: Range): boolean => fullRange.start < start && start < fullRange.end
  return style.comments.filter(isInside).some(comment => DISABLES.test(textOf(comment)))
}

/** A rule that does not start its line has no indentation. */
function indentWidth({ range }: StyleRule): number {
  const { length } = indentBefore(range)
  return range.file.position(range.start - length).column === 1 ? length : 0
}

/** The rules from `start` to `end`, with full selectors and indented one level less. */
function movedText(rules: StyleRule[], parent: StyleRule, start: number, end: number): string {
  const fullSelectors = rules.map(({ range, selectors }) => {
    const separator = /,\s*/.exec(textOf(range))?.[0] ?? ', '
    return { ...range, text: selectors.map(item => item.text).join(separator) }
  })
  const moved = replaceSpans(parent.range.file.text.slice(0, end), fullSelectors).slice(start)
  const level = Math.max(0, indentWidth(rules[0]) - indentWidth(parent))
  return moved.replace(LINE_INDENT, indent => indent.slice(level))
}

/**
 * Moves a rule out of its parent. The rules after it move too, to keep the cascade order. There is
 * no fix if a declaration or an at-rule comes after it.
 */
export function hoistFrom(first: StyleRule): Edit | undefined {
  const { parent, style, range } = first
  if (parent?.type !== 'rule' || !isPlainParent(parent)) return undefined
  if (hasDisableComment(parent)) return undefined
  const following = parent.children.slice(parent.children.indexOf(first))
  const rules = following.filter(child => child.type === 'rule')
  if (rules.length < following.length || !rules.every(canMove)) return undefined

  const { file } = range
  const codeBefore = codeOf(style, { ...style.range, end: range.start })
  const codeEnd = style.range.start + codeBefore.trimEnd().length
  // A comment at the end of the line before belongs to that line.
  const lineEnd =
    codeEnd + (REST_OF_LINE.exec(file.text.slice(codeEnd, range.start))?.[0].length ?? 0)
  const start = isInComment(style, lineEnd) ? codeEnd : lineEnd

  const body = file.text.slice(start, parent.fullRange.end - '}'.length)
  const end = start + body.trimEnd().length
  const moved = movedText(rules, parent, start, end)
  const isLeftEmpty = parent.children[0] === first && !file.text.slice(codeEnd, start).trim()
  if (isLeftEmpty) return { range: parent.fullRange, text: moved.trimStart() }

  const closing = file.text.slice(end, parent.fullRange.end)
  return { range: file.range(start, parent.fullRange.end), text: closing + moved }
}
