declare module 'pug-lexer' {
  interface Position {
    line: number
    column: number
  }

  /** The tokens that we read. */
  type Token = { loc: { start: Position; end: Position } } & (
    | { type: 'tag' | 'id' | 'class' | 'comment' | 'text' | 'text-html'; val: string }
    | { type: '&attributes' | 'path'; val: string }
    | { type: 'call'; args: string | null }
    | { type: 'attribute'; name: string; val: string | boolean }
    | {
        type:
          | 'indent'
          | 'outdent'
          | 'newline'
          | `${'start' | 'end'}-${'attributes' | 'pug-interpolation' | 'pipeless-text'}`
      }
  )

  export default function lex(source: string): Token[]
}
