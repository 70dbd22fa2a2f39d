import type * as Compiler from '@vue/compiler-dom'

type UsedParts = Pick<typeof Compiler, 'ElementTypes' | 'NodeTypes' | 'parse' | 'parserOptions'>

export const {
  ElementTypes,
  NodeTypes,
  parse,
  parserOptions,
}: UsedParts = require('@vue/compiler-dom')
