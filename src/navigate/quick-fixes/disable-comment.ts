import type { Element } from '../../component/template/template'
import type { Edit, Problem } from '../../source/problem'
import type { Range, SourceFile } from '../../source/source-file'
import type { Style } from '../../stylesheet/model'
import { syntaxOf } from '../../stylesheet/syntaxes/syntax'
import { touches } from '../cursor'
import type { Reader } from '../reader'

/** A disable comment on a line of its own, up to the end of its rules. */
const COMMENT_ABOVE = /^\s*(?:\/\*|\/\/-?|<!--)\s*bem-disable-next-line(?:[ ,]+\w[\w-]*\/[\w/-]+)+/

const insertion = (file: SourceFile, offset: number, text: string): Edit => ({
  range: file.range(offset, offset),
  text,
})

const lineStartOf = (file: SourceFile, offset: number): number =>
  file.lineStarts[file.position(offset).line - 1]

/** If the line above is already a disable comment, add the rule to it. Two would not both apply. */
function above({ file, start }: Range, rule: string, comment: (text: string) => string): Edit {
  const lineStart = lineStartOf(file, start)
  const previousStart = lineStartOf(file, Math.max(lineStart - 1, 0))
  const existing = COMMENT_ABOVE.exec(file.text.slice(previousStart, lineStart))
  if (existing) return insertion(file, previousStart + existing[0].length, `, ${rule}`)

  const [indent] = /^[ \t]*/.exec(file.text.slice(lineStart, start))!
  const lineEnd = file.text.includes('\r\n') ? '\r\n' : '\n'
  return insertion(file, lineStart, indent + comment(`bem-disable-next-line ${rule}`) + lineEnd)
}

function inStyle({ rule, range }: Problem, style: Style): Edit {
  const lineStart = lineStartOf(range.file, range.start)
  const isInComment = style.comments.some(({ start, end }) => start < lineStart && lineStart < end)
  if (lineStart < style.range.start || isInComment) {
    return insertion(range.file, range.start, `/* bem-disable-line ${rule} */ `)
  }
  // Sass and Less would copy a block comment into the CSS.
  const { isPreprocessed } = syntaxOf(style.language)
  return above(range, rule, text => (isPreprocessed ? `// ${text}` : `/* ${text} */`))
}

function inTemplate({ rule }: Problem, { range, syntax }: Element): Edit {
  if (syntax === 'pug') return above(range, rule, text => `//- ${text}`)
  const { file, start } = range
  const startsLine = !file.text.slice(lineStartOf(file, start), start).trim()
  if (startsLine) return above(range, rule, text => `<!-- ${text} -->`)
  return insertion(file, start, `<!-- bem-disable-line ${rule} -->`)
}

/** Adds a comment that turns off a rule for one line. `vue-bem/` problems cannot be turned off. */
export async function disableComment(
  problem: Problem,
  reader: Reader,
  checkedPath: string,
): Promise<Edit | undefined> {
  const { rule, range } = problem
  if (rule.startsWith('vue-bem/')) return undefined
  const holdsProblem = (item: { range: Range }): boolean =>
    item.range.file.path === range.file.path && touches(item.range, range.start)

  const style = (await reader.styles(checkedPath)).styles.find(holdsProblem)
  if (style) return inStyle(problem, style)
  const elements = (await reader.model(checkedPath))?.component?.template.elements ?? []
  // In Pug's `.a.b`, the classes may lie outside the range of the tag.
  const element = elements.find(item => holdsProblem(item) || item.attributes.some(holdsProblem))
  return element && inTemplate(problem, element)
}
