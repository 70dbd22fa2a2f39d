// Most values of a directive are as plain as `{ open, wide: !item.narrow }`. They are read here, as
// setting Babel up for each costs more than all else that we do with them.
import type { Node } from '@babel/types'

const NAME = String.raw`[a-zA-Z_$][\w$]*`
const STRING = String.raw`'[\w -]*'`
const VALUE = String.raw`!?${NAME}(?:\.${NAME})*|${STRING}`
/** The groups are the key, the value unless it is left out, and what ends the property. */
const PROPERTY = new RegExp(
  String.raw`\s*(${NAME}|${STRING})(?:\s*:\s*(${VALUE}))?\s*(,\s*\}?|\})`,
  'dy',
)

/** Babel has a node of its own for these, or a rule against them. */
const SPECIAL_NAMES = new Set(
  `__proto__ arguments async await break case catch class const continue debugger default delete do
  else enum eval export extends finally for function if import in instanceof let new null return
  super switch this throw try typeof var void while with yield`.split(/\s+/),
)

/** Gives nothing for a special name. */
function toNode(text: string, start: number): Node | undefined {
  const end = start + text.length
  if (text[0] === "'") return { type: 'StringLiteral', start, end, value: text.slice(1, -1) }
  if (text[0] === '!') {
    const argument = toNode(text.slice(1), start + 1)
    return argument && ({ type: 'UnaryExpression', start, end, operator: '!', argument } as Node)
  }
  const dot = text.lastIndexOf('.')
  if (dot >= 0) {
    const object = toNode(text.slice(0, dot), start)
    const property = { type: 'Identifier', start: start + dot + 1, end, name: text.slice(dot + 1) }
    return (
      object &&
      ({ type: 'MemberExpression', start, end, object, property, computed: false } as Node)
    )
  }
  if (text === 'true' || text === 'false') {
    return { type: 'BooleanLiteral', start, end, value: text === 'true' }
  }
  return SPECIAL_NAMES.has(text) ? undefined : { type: 'Identifier', start, end, name: text }
}

function toProperty({ 1: keyText, 2: valueText, indices }: RegExpExecArray): Node | undefined {
  const key = toNode(keyText, indices![1]![0])
  const shorthand = valueText === undefined
  const value = shorthand ? key : toNode(valueText, indices![2]![0])
  if (!key || !value || key.type === 'BooleanLiteral' || keyText.includes('__proto__')) return
  if (shorthand && key.type !== 'Identifier') return
  const [start, end] = [key.start, value.end]
  return { type: 'ObjectProperty', start, end, key, value, computed: false, shorthand } as Node
}

/** The tree that Babel would give, or nothing unless the code is an object of plain values. */
export function parsePlainObject(code: string): Node | undefined {
  if (code[0] !== '{') return undefined
  const properties: Node[] = []
  PROPERTY.lastIndex = 1
  for (let match = PROPERTY.exec(code); match; match = PROPERTY.exec(code)) {
    const property = toProperty(match)
    if (!property) return undefined
    properties.push(property)
    if (!match[3].endsWith('}')) continue
    const end = PROPERTY.lastIndex
    return end === code.length
      ? ({ type: 'ObjectExpression', start: 0, end, properties } as Node)
      : undefined
  }
}
