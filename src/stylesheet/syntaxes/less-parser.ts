import { pastClosing } from '../../source/text'
import { fromPostcss, type PostcssParse } from './postcss-parser'
import { blank, type Parse, type Statement, trimmed } from './statement'

/** postcss-less refuses `each(…)`, so it is shown an at-rule of the same length. */
function maskLoops(text: string): string {
  let masked = ''
  for (const { index } of text.matchAll(/\beach\(/g)) {
    if (
      index < masked.length ||
      !/(?:^|[{};])\s*$/.test(text.slice(Math.max(0, index - 200), index))
    )
      continue
    const end = pastClosing(text, index + 'each('.length, '(', ')')
    masked += `${text.slice(masked.length, index)}@each${blank(text.slice(index + 'each('.length, end - 1))};`
  }
  return masked + text.slice(masked.length)
}

/** Gives Less's mixins, variables and guards the shapes that Sass's have. */
function normalize(statement: Statement, text: string): Statement {
  const { type, start, end, head } = statement
  const children = statement.children?.map(child => normalize(child, text))
  const asAtRule = (name: string, from: number): Statement => ({
    ...statement,
    type: 'at-rule',
    name,
    nameSpan: { start, end: from },
    head: trimmed(text, from, children ? head.end : end),
    children,
  })
  if (type === 'declaration')
    return statement.name === '&' ? asAtRule('extend', head.start) : statement
  const written = text.slice(start, children ? head.end : end)
  if (type === 'rule') {
    if (/^[.#][\w-]+\s*\(|^@[\w-]+\s*:$/.test(written)) return asAtRule('mixin', start)
    const guard = written.search(/\swhen[\s(]/)
    if (guard < 0) return { ...statement, children }
    return {
      ...asAtRule('if', start + guard),
      children: [{ ...statement, head: trimmed(text, start, start + guard), children }],
    }
  }
  const variable = /^(@[\w-]+)\s*:/.exec(text.slice(start, end))
  if (variable && children && variable[1] !== '@page') return asAtRule('mixin', start)
  if (variable && !children)
    return {
      ...statement,
      type: 'declaration',
      name: variable[1],
      nameSpan: { start, end: start + variable[1].length },
      head: trimmed(text, start + variable[0].length, end),
    }
  return !written.startsWith('@') || /^@[\w-]+\(\s*\)/.test(written)
    ? asAtRule('include', start)
    : { ...statement, children }
}

export const lessParser =
  (parse: PostcssParse): Parse =>
  source => {
    const text = maskLoops(source)
    return fromPostcss(parse)(text).map(statement => normalize(statement, text))
  }
