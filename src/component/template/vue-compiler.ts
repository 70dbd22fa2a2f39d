import type * as Compiler from '@vue/compiler-dom'
import { load } from '../../source/require'

export const {
  ElementTypes,
  NodeTypes,
  parse,
  parserOptions,
}: Pick<typeof Compiler, 'ElementTypes' | 'NodeTypes' | 'parse' | 'parserOptions'> =
  load('@vue/compiler-dom')
