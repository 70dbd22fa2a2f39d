import type * as Babel from '@babel/parser'
import type { Node, Program } from '@babel/types'
import { messageOf } from '../../source/problem'
import { lazy } from '../../source/require'

export const babel: () => typeof Babel = lazy(() => require('@babel/parser'))

/** The `. (1:4)` that ends Babel's messages. */
const POSITION_SUFFIX = /\.? \(\d+:\d+\)$/

type ParsedExpression =
  | { node: Node; error?: undefined }
  | { node?: undefined; error: { message: string; offset: number } }

export const isTypeScript = (lang: string): boolean => /^m?tsx?$/.test(lang)

/**
 * If the code does not parse as JavaScript, it is tried as TypeScript. A later plugin, such as Vue
 * Macros, may add `lang="ts"`. If none does, Vue's compiler reports the error.
 */
export function parseExpression(code: string, typescript: boolean): ParsedExpression {
  const declared = parseExpressionWith(code, typescript ? ['typescript'] : [])
  if (declared.node || typescript) return declared
  const typed = parseExpressionWith(code, ['typescript'])
  return typed.node ? typed : declared
}

function parseExpressionWith(code: string, plugins: Babel.ParserPlugin[]): ParsedExpression {
  try {
    return { node: babel().parseExpression(code, { plugins, attachComment: false }) }
  } catch (error) {
    const message = messageOf(error).replace(POSITION_SUFFIX, '')
    return { error: { message, offset: (error as { pos?: number }).pos ?? 0 } }
  }
}

function tryParsing(code: string, plugins: Babel.ParserPlugin[]): Program | undefined {
  try {
    return babel().parse(code, {
      sourceType: 'module',
      plugins: ['decorators-legacy', ...plugins],
      attachComment: false,
      errorRecovery: true,
    }).program
  } catch {
    return undefined
  }
}

/** Undefined if the script does not parse. Vue's compiler reports that error. */
export function parseProgram(code: string, lang: string): Program | undefined {
  // In plain TypeScript, `<T>value` is a cast and not a tag.
  if (lang === 'ts' || lang === 'mts') return tryParsing(code, ['typescript'])
  if (isTypeScript(lang)) return tryParsing(code, ['typescript', 'jsx'])
  // Few scripts have JSX, and its plugin slows Babel down for all of them.
  const asJavaScript = tryParsing(code, []) ?? tryParsing(code, ['jsx'])
  // A plugin may make TypeScript the default, as Vue Macros does.
  return asJavaScript ?? parseProgram(code, 'ts') ?? parseProgram(code, 'tsx')
}
