import valueParser from 'postcss-value-parser'
import { isNamedColour } from './grammar'
import { flatten, type Token } from './tokens'

function kindOf({ type, text, name }: Token): string {
  if (type !== 'word') return `${name ?? type}()`
  const number = valueParser.unit(text)
  if (number) return `0${number.unit.toLowerCase()}`
  return text.startsWith('#')
    ? '#'
    : text.startsWith('--')
      ? '--'
      : isNamedColour(text)
        ? '<colour>'
        : text.toLowerCase()
}

/** What a browser has to understand of a value: its kinds of token, units, keywords and functions, but not its numbers. */
export function signatureOf(tokens: Token[]): string {
  return tokens
    .map(token => {
      // A longer sum needs nothing that a shorter one does not.
      const inner =
        token.name === 'calc'
          ? [...new Set(flatten(token.args).map(kindOf))]
              .filter(kind => kind !== 'calc()' && kind !== '()')
              .sort()
              .join(' ')
          : token.name === 'v-bind'
            ? ''
            : signatureOf(token.args)
      return `${token.after ?? ''}${kindOf(token)}${inner && `[${inner}]`}`
    })
    .join(' ')
}
