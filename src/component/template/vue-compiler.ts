import type * as Compiler from '@vue/compiler-dom'
import { load } from '../../source/require'

type UsedParts = Pick<typeof Compiler, 'ElementTypes' | 'NodeTypes' | 'parse' | 'parserOptions'>

export const { ElementTypes, NodeTypes, parse, parserOptions }: UsedParts =
  load('@vue/compiler-dom')
