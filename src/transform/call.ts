import type { Directive, Word } from '../component/template/directive'
import type { Settings } from '../runtime/types'
import { argument, type Code, join, quote } from './code'

const codeOf = (word: Word): string =>
  word.code === undefined
    ? quote(word.text)
    : word.node.type === 'SequenceExpression'
      ? `(${word.code})`
      : word.code

/** The arguments of the `b()` call that a directive means. */
export function callArguments({ name, value, extras }: Directive, { flagsOnly }: Settings): Code {
  const values = value ? [argument(value)] : []
  const flags = extras.map(
    word => `${word.code === undefined ? codeOf(word) : `[${codeOf(word)}]`}: true`,
  )
  // vue-simple-bem's `.foo` is a modifier, which the value can overrule.
  const rest = flagsOnly
    ? [...(flags.length ? [[`{ ${flags.join(', ')} }`]] : []), ...values]
    : [...values, ...extras.map(word => [codeOf(word)])]
  return join([[name ? codeOf(name) : 'null'], ...rest], ', ')
}
