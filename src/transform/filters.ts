import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { babel } from '../component/script/parse'
import { type GeneratedCode, quote } from './code'

/** A `|` that is no part of `||`. */
const SINGLE_PIPE = /[^|]\|[^|]/
/** `name` or `name(arguments)`. */
const FILTER = /^([^(]*)(?:\((.*)\))?/s
const STARTS_WITH_CLOSER = /^[)\]}]/
const ENDS_WITH_OPENER = /[([{]$/

interface BabelToken {
  start: number
  end: number
}

/**
 * Rewrites Vue 2's `value | filter(arg)` to `_f('filter')(value, arg)`, as Vue does. We put the
 * code in an array, where `|` would be a bitwise OR. Undefined if the code has no filters.
 */
export function expandFilters(code: string, path: string): GeneratedCode | undefined {
  if (!SINGLE_PIPE.test(code)) return undefined
  const pipes = pipesIn(code)
  if (!pipes.length || !usesVue2(path)) return undefined

  let result: GeneratedCode = [{ start: 0, end: pipes[0] }]
  for (const [index, pipe] of pipes.entries()) {
    const filter = code.slice(pipe + 1, pipes[index + 1])
    result = callFilter(filter, result)
  }
  return result
}

function callFilter(filter: string, input: GeneratedCode): GeneratedCode {
  const [, name, args = ''] = FILTER.exec(filter.trim())!
  return [`_f(${quote(name.trim())})(`, ...input, args.trim() ? `, ${args})` : ')']
}

/** The offsets of each `|` outside brackets. */
function pipesIn(code: string): number[] {
  const pipes: number[] = []
  let depth = 0
  for (const { start, end } of tokensOf(code)) {
    const token = code.slice(start, end)
    // A piece of a template literal may close one substitution and open the next: `} and ${`.
    if (STARTS_WITH_CLOSER.test(token)) depth--
    if (ENDS_WITH_OPENER.test(token)) depth++
    if (token === '|' && !depth) pipes.push(start)
  }
  return pipes
}

function tokensOf(code: string): BabelToken[] {
  try {
    const parsed = babel().parseExpression(code, { tokens: true })
    return (parsed as unknown as { tokens: BabelToken[] }).tokens
  } catch {
    // Vue reports an expression that does not parse.
    return []
  }
}

function usesVue2(path: string): boolean {
  try {
    const { version } = createRequire(resolve(path))('vue/package.json')
    return version.startsWith('2.')
  } catch {
    return false
  }
}
