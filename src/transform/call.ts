import type { Directive, Word } from '../component/template/directive'
import type { Settings } from '../runtime/types'
import { argument, type GeneratedCode, join, quote } from './code'

/**
 * The arguments of the `b()` call that a directive means: `v-bem:title.wide="mods"` gives
 * `'title', mods, 'wide'`.
 */
export function callArguments(
  { name, value, extras }: Directive,
  { flagsOnly }: Settings,
): GeneratedCode {
  const element = [name ? codeOf(name) : 'null']
  const values = value ? [argument(value)] : []
  if (!extras.length) return join([element, ...values], ', ')
  // For vue-simple-bem, `.wide` is a modifier. It comes first, so that the value can override it.
  if (flagsOnly) return join([element, flagsObject(extras), ...values], ', ')
  const extraClasses = extras.map(word => [codeOf(word)])
  return join([element, ...values, ...extraClasses], ', ')
}

function codeOf(word: Word): string {
  if (word.code === undefined) return quote(word.text)
  return word.node.type === 'SequenceExpression' ? `(${word.code})` : word.code
}

/** `.wide.[kind]` gives `{ 'wide': true, [kind]: true }`. */
function flagsObject(words: Word[]): GeneratedCode {
  const keys = words.map(word => (word.code === undefined ? codeOf(word) : `[${codeOf(word)}]`))
  const properties = keys.map(key => `${key}: true`)
  return [`{ ${properties.join(', ')} }`]
}
