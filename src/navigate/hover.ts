import { basename } from 'node:path'
import type { ClassRef } from '../classes/class-ref'
import { addTo } from '../source/lists'
import { placeKey, type Range } from '../source/source-file'
import { isExact } from '../source/unknown'
import {
  type AtRule,
  codeOf,
  type Declaration,
  type Selector,
  type Style,
  type StyleRule,
} from '../stylesheet/model'
import { subjectOf } from '../stylesheet/selectors/query'
import { mayBeSame, refsAt, shown, touches } from './cursor'
import type { Reader } from './reader'

/** Both texts are plain code, so the caller has to escape them for Markdown. */
export interface Hover {
  range: Range
  /** The classes, or the resolved selectors, one a line. */
  heading: string
  /** Their rules. Empty if nothing styles them. */
  css: string
}

const MAX_LINES = 60
const WHITESPACE = /\s+/g

type BodyItem = Declaration | AtRule

const indented = (lines: string[]): string[] => lines.map(line => `  ${line}`)

const oneLine = ({ style, range }: BodyItem): string =>
  codeOf(style, range).replace(WHITESPACE, ' ')

function cut(lines: string[]): string {
  const more = lines.length > MAX_LINES ? [`/* and ${lines.length - MAX_LINES} more lines */`] : []
  return [...lines.slice(0, MAX_LINES), ...more].join('\n')
}

/** A rule's declarations and includes, grouped by their parent: the rule, or an `@media` in it. */
function bodiesOf(rule: StyleRule): Map<BodyItem['parent'], BodyItem[]> {
  const declarations = rule.style.declarations.filter(
    item => item.rule === rule && !item.isVariable,
  )
  const includes = rule.children.filter(child => child.type === 'at-rule' && !child.children)
  const statements = [...declarations, ...(includes as AtRule[])]
  const bodies = new Map<BodyItem['parent'], BodyItem[]>()
  for (const statement of statements.sort((a, b) => a.range.start - b.range.start)) {
    addTo(bodies, statement.parent, statement)
  }
  return bodies
}

/** Wraps lines in the at-rules around them, such as `@media`. */
function inConditions(lines: string[], node: BodyItem['parent'], mixinCalls: Set<Range>): string[] {
  if (!node) return lines
  const isCondition = node.type === 'at-rule' && !mixinCalls.has(node.range)
  const wrapped = isCondition ? [`${oneLine(node)} {`, ...indented(lines), '}'] : lines
  return inConditions(wrapped, node.parent, mixinCalls)
}

function linesOfRule(rule: StyleRule, selectors: Selector[], path: string): string[] {
  // `@include e(title)` is shown as a selector, so do not also show it as an at-rule.
  const mixinCalls = new Set(
    rule.style.rules.filter(item => item.fromMixin).map(({ range }) => range),
  )
  const list = shown(selectors.map(({ text }) => text).join(', '))
  const lines = [...bodiesOf(rule)].flatMap(([body, statements]) => {
    const written = statements.map(statement => `${oneLine(statement)};`)
    return inConditions([`${list} {`, ...indented(written), '}'], body, mixinCalls)
  })
  const { file, start } = rule.range
  if (!lines.length || file.path === path) return lines
  return [`/* ${basename(file.path)}:${file.position(start).line} */`, ...lines]
}

/** The rules that style an element with one of the classes. */
function linesFor(classes: string[], styles: Style[], path: string): string[] {
  const stylesClass = (selector: Selector): boolean =>
    subjectOf(selector).some(
      ({ kind, value }) =>
        kind === 'class' && isExact(value) && classes.some(name => mayBeSame(name, value)),
    )
  const byRule = new Map<string, string[]>()
  for (const rule of styles.filter(({ module }) => !module).flatMap(({ rules }) => rules)) {
    const selectors = rule.selectors.filter(stylesClass)
    const key = placeKey(rule.range)
    if (selectors.length && !byRule.has(key)) byRule.set(key, linesOfRule(rule, selectors, path))
  }
  return [...byRule.values()].flat()
}

/** A sheet may be parsed twice, alone and with its component. Prefer the rule that is resolved. */
function ruleAt(styles: Style[], path: string, offset: number): StyleRule | undefined {
  const rules = styles
    .flatMap(style => style.rules)
    .filter(({ range }) => range.file.path === path && touches(range, offset))
  return rules.find(({ selectors }) => selectors.every(({ unknown }) => !unknown)) ?? rules[0]
}

/** A selector with no class in it is left to the editor's own hover. */
function hoverOnRule(rule: StyleRule, offset: number): Hover | undefined {
  const here = rule.selectors.filter(({ range }) => touches(range, offset))
  if (!here.some(({ parts }) => parts.some(({ kind }) => kind === 'class'))) return undefined
  const heading = cut([...new Set(here.map(({ text }) => shown(text)))])
  return { range: here[0].range, heading, css: cut(linesOfRule(rule, here, rule.range.file.path)) }
}

/** The class under the cursor, or else all classes of the directive or the call around it. */
function askedAt(refs: ClassRef[], offset: number): { asked: ClassRef[]; range?: Range } {
  const here = refsAt(refs, offset)
  if (here.some(({ form }) => form === 'key' || form === 'value' || form === 'text')) {
    return { asked: here, range: here[0].range }
  }
  const call = refs.find(ref => ref.call && touches(ref.call, offset))?.call
  return { asked: call ? refs.filter(ref => ref.call === call) : [], range: call }
}

export async function hoverAt(
  reader: Reader,
  path: string,
  offset: number,
): Promise<Hover | undefined> {
  const { refs, sources } = await reader.inFile(path)
  const { styles: own } = await reader.stylesIn(sources)
  const rule = ruleAt(own, path, offset)
  if (rule) return hoverOnRule(rule, offset)

  const { asked, range } = askedAt(refs, offset)
  if (!range) return undefined
  const classes = [...new Set(asked.map(({ name }) => name))]
  const { styles } = await reader.stylesIn(reader.filesStyling(asked[0]))
  // Another component's scoped style is most likely for its own elements of the same name.
  const inReach = styles.filter(({ scoped, range }) => !scoped || sources.includes(range.file.path))
  const css = cut(linesFor(classes, [...own, ...inReach], path))

  const isUnknownUtility = !css && asked.every(({ form }) => form === 'text')
  if (isUnknownUtility) return undefined
  return { range, heading: cut(classes.map(name => `.${shown(name)}`)), css }
}
