import type { Range } from '../../source/source-file'
import type { Part } from '../model'

/** A part as its rule writes it. `nesting` is `&`, and its `value` and `text` are the suffix. */
export interface WrittenPart extends Pick<Part, 'value' | 'text' | 'range'> {
  kind: Part['kind'] | 'nesting'
  inner?: WrittenSelector[]
}

/** A selector whose interpolations are filled in, and whose nesting is not yet resolved. */
export interface WrittenSelector {
  parts: WrittenPart[]
  range: Range
}
