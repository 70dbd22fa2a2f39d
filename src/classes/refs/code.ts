import type { Node } from '@babel/types'
import type { KnownValues } from '../../component/script/typed-props'
import type { Range } from '../../source/source-file'
import type { FileNaming } from '../class-ref'

/** A script, or an expression in a template. */
export interface Code {
  /** Turns offsets in the code into a range of the file. */
  rangeOf: (start: number, end: number) => Range
  /** The quote that we can use for a new string in this code. */
  quote: string
  isScript: boolean
  /** It is the value of `:class`, or of a prop such as `:active-class`. */
  isClassBinding: boolean
  names: FileNaming
  /** The values of constants, and of props whose allowed values are listed. */
  known: KnownValues
  /** Whether an expression is never a modifier's value. */
  isFlag: (node: Node) => boolean
}

export const rangeOfNode = ({ start, end }: Node, code: Code): Range => code.rangeOf(start!, end!)

/** What stands between the quotes of a string. */
export const rangeInQuotes = ({ start, end }: Node, code: Code): Range =>
  code.rangeOf(start! + 1, end! - 1)
