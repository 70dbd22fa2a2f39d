// A plugin that makes Pug's lexer three times as fast on Vue templates. Almost every attribute's
// value there is a plain string, but the lexer starts a JavaScript parser to find its end. The
// plugin uses the lexer's undocumented methods, so a test compares the tokens with and without it.

/** The parts of Pug's lexer that we use. */
interface Lexer {
  /** The text that is still to be read. */
  input: string
  tokens: object[]
  /** Starts a token at the current position. */
  tok: (type: string) => object
  tokEnd: (token: object) => object
  incrementLine: (count: number) => void
  incrementColumn: (count: number) => void
  consume: (length: number) => void
}

const STRING = String.raw`"[^"\\\n]*"|'[^'\\\n]*'`
const NAME = String.raw`[a-zA-Z:@#][\w:.-]*`
const ONE_STRING = new RegExp(`^(?:${STRING})$`)
/** The groups are the space before it, its name and its value. */
const ATTRIBUTE = new RegExp(String.raw`([ \n]*)(${NAME})(?:=(${STRING}))?(?=[ \n)])`, 'gy')
const END_OF_LIST = /^([ \n]*)\)/

function moveOver(lexer: Lexer, space: string): void {
  const lines = space.split('\n')
  lexer.incrementLine(lines.length - 1)
  lexer.incrementColumn(lines.at(-1)!.length)
}

function addToken(lexer: Lexer, type: string, width: number, fields?: object): void {
  const token = Object.assign(lexer.tok(type), fields)
  lexer.incrementColumn(width)
  lexer.tokens.push(lexer.tokEnd(token))
}

/** Reads `(href="/" @click="go" disabled)`. Returns false for a list with other syntax. */
function attrs(lexer: Lexer): boolean {
  const { input } = lexer
  if (input[0] !== '(') return false
  const attributes = [...input.slice('('.length).matchAll(ATTRIBUTE)]
  const offset = attributes.reduce((sum, [written]) => sum + written.length, '('.length)
  const end = END_OF_LIST.exec(input.slice(offset))
  if (!end) return false

  addToken(lexer, 'start-attributes', 1)
  for (const [written, space, name, value] of attributes) {
    moveOver(lexer, space)
    const fields = { name, val: value ?? true, mustEscape: true }
    addToken(lexer, 'attribute', written.length - space.length, fields)
  }
  moveOver(lexer, end[1])
  addToken(lexer, 'end-attributes', 1)
  lexer.consume(offset + end[0].length)
  return true
}

/** One string literal, with no escape in it. */
export const isPlainString = (code: string): boolean => ONE_STRING.test(code)

const isExpression = (_: Lexer, code: string): boolean => isPlainString(code)

/** If one of these returns false, the lexer runs its own method of that name. */
export const SHORTCUTS: object = { attrs, isExpression }
