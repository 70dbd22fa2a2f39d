import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { babel } from '../component/script/javascript'
import { type Code, quote } from './code'

function usesVue2(path: string): boolean {
  try {
    return createRequire(resolve(path))('vue/package.json').version.startsWith('2.')
  } catch {
    return false
  }
}

/** The offsets of each `|` outside brackets. */
function pipesIn(code: string): number[] {
  const pipes: number[] = []
  let depth = 0
  try {
    const { tokens } = babel().parseExpression(code, { tokens: true }) as unknown as {
      tokens: { start: number; end: number }[]
    }
    for (const { start, end } of tokens) {
      const token = code.slice(start, end)
      // A piece of a template literal may close one substitution and open the next.
      if (/^[)\]}]/.test(token)) depth--
      if (/[([{]$/.test(token)) depth++
      if (token === '|' && !depth) pipes.push(start)
    }
  } catch {
    // Vue reports an expression that does not parse.
  }
  return pipes
}

/** Writes Vue 2's `value | filter(arg)` as the call that Vue makes of it. Inside an array the `|` would be a bitwise OR. */
export function expandFilters(code: string, path: string): Code | undefined {
  const pipes = /[^|]\|[^|]/.test(code) ? pipesIn(code) : []
  if (!pipes.length || !usesVue2(path)) return undefined
  return pipes.reduce<Code>(
    (inner, pipe, index) => {
      const [, name, args = ''] = /^([^(]*)(?:\((.*)\))?/s.exec(
        code.slice(pipe + 1, pipes[index + 1]).trim(),
      )!
      return [`_f(${quote(name.trim())})(`, ...inner, args.trim() ? `, ${args})` : ')']
    },
    [{ start: 0, end: pipes[0] }],
  )
}
