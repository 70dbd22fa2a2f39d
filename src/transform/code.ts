import type { Node } from '@babel/types'

/** Generated text, and stretches of an attribute's value, which stay where they are so that source maps lead back to them. */
export type Code = (string | { start: number; end: number })[]

/** A string literal that holds nothing special to HTML, Pug, Vue or JavaScript. */
export function quote(text: string): string {
  return `'${text.replace(/[^\p{L}\p{N} _\-.:/%@+*=~!?,]/gu, char =>
    char
      .split('')
      .map(unit => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
      .join(''),
  )}'`
}

const stretch = (node: Node): Code[number] => ({ start: node.start!, end: node.end! })

/** The user's expression, fit to be an argument or an array item. */
export const argument = (node: Node): Code =>
  node.type === 'SequenceExpression' ? ['(', stretch(node), ')'] : [stretch(node)]

/** The user's expression, fit to stand before `?`. */
export const condition = (node: Node): Code =>
  /^(?:Identifier|(?:Member|Call|Unary|Binary|Logical)Expression)$/.test(node.type)
    ? [stretch(node)]
    : ['(', stretch(node), ')']

export const join = (parts: Code[], separator: string): Code =>
  parts.flatMap((part, index) => (index ? [separator, ...part] : part))
