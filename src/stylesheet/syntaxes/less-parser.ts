import { maskCalls } from './less-calls'
import { loadOptionalParser } from './optional-parser'
import { fromPostcss } from './postcss-parser'
import { type Parse, type Statement, trimmed } from './statement'

/** `.size(@width)` or `#size()`. */
const MIXIN_HEAD = /^[.#][\w-]+\s*\(/
/** The `@name:` of `@name: { … }`, a detached ruleset. */
const RULESET_HEAD = /^@[\w-]+\s*:$/
/** `@name()` */
const RULESET_CALL = /^@[\w-]+\(\s*\)/
/** The ` when ` of `.a when (@dark)`. */
const GUARD = /\swhen[\s(]/
/** `@name:`. Group 1 is the variable. */
const ASSIGNMENT = /^(@[\w-]+)\s*:/

/** Where a statement ends, if its body is left out. */
const endOfHead = ({ children, head, end }: Statement): number => (children ? head.end : end)

/** @param nameEnd Where the parameters start. By default they are the whole statement. */
function asAtRule(
  statement: Statement,
  text: string,
  name: string,
  nameEnd = statement.start,
): Statement {
  const head = trimmed(text, nameEnd, endOfHead(statement))
  return { ...statement, type: 'at-rule', name, nameEnd, head }
}

/** What postcss-less takes for a rule may define a mixin, or have a guard. */
function normalizeRule(rule: Statement, text: string): Statement {
  const written = text.slice(rule.start, endOfHead(rule))
  if (MIXIN_HEAD.test(written) || RULESET_HEAD.test(written)) return asAtRule(rule, text, 'mixin')

  const guardIndex = written.search(GUARD)
  if (guardIndex < 0) return rule
  // `.a when (@dark) {}` becomes an `@if` around `.a {}`.
  const guardStart = rule.start + guardIndex
  const unguarded = { ...rule, head: trimmed(text, rule.start, guardStart) }
  return { ...asAtRule(rule, text, 'if', guardStart), children: [unguarded] }
}

/** What postcss-less takes for an at-rule may set a variable, or define or call a mixin. */
function normalizeAtRule(atRule: Statement, text: string): Statement {
  const { start, end, children } = atRule
  const assignment = ASSIGNMENT.exec(text.slice(start, end))
  if (assignment) {
    const [nameAndColon, name] = assignment
    if (!children) {
      const head = trimmed(text, start + nameAndColon.length, end)
      return { ...atRule, type: 'declaration', name, nameEnd: start + name.length, head }
    }
    // `@page :first {}` only looks like a detached ruleset.
    if (name !== '@page') return asAtRule(atRule, text, 'mixin')
  }
  const written = text.slice(start, endOfHead(atRule))
  if (written.startsWith('each(')) return asAtRule(atRule, text, 'each', start + 'each'.length)
  const isCall = !written.startsWith('@') || RULESET_CALL.test(written)
  return isCall ? asAtRule(atRule, text, 'include') : atRule
}

/** Converts Less's mixins, variables and guards to the statements that Sass would have. */
function normalize(parsed: Statement, text: string): Statement {
  // `&:extend(.a);` is parsed as a property `&`.
  const isExtend = parsed.type === 'declaration' && parsed.name === '&'
  if (parsed.type === 'declaration' && !isExtend) return parsed

  const statement = { ...parsed, children: parsed.children?.map(child => normalize(child, text)) }
  if (isExtend) return asAtRule(statement, text, 'extend', statement.head.start)
  if (statement.type === 'rule') return normalizeRule(statement, text)
  return normalizeAtRule(statement, text)
}

export function lessParser(path: string): Parse {
  const parse = fromPostcss(loadOptionalParser('postcss-less', '6', path))
  return text => parse(maskCalls(text)).map(statement => normalize(statement, text))
}
