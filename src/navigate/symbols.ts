import { isSelector, partsOf } from '../classes/class-ref'
import type { Position } from '../source/source-file'
import { isExact } from '../source/unknown'
import type { View } from '../workspace/view'
import { Reader } from './reader'

/** A class, at the first selector of a file that has it. */
export interface ClassSymbol {
  name: string
  block: string
  path: string
  start: Position
  end: Position
}

const MAX_RESULTS = 500

/** @param path The real path of an SFC or a stylesheet. */
export function symbolsOf(view: View, path: string): Promise<ClassSymbol[]> {
  return view.shared(['symbols', path], async view => {
    const { refs } = await new Reader(view, path).styles(path)
    const symbols = new Map<string, ClassSymbol>()
    for (const ref of refs.filter(isSelector)) {
      const { name, range } = ref
      const { block } = partsOf(ref)
      // An imported sheet lists its own symbols, but it needs its component to resolve `&__title`.
      const isOwn = range.file.path === path || ref.names.block === block
      if (!isOwn || !isExact(name) || symbols.has(name)) continue
      const [start, end] = [range.start, range.end].map(offset => range.file.position(offset))
      symbols.set(name, { name, block, path: range.file.path, start, end })
    }
    return [...symbols.values()]
  })
}

/** For `card__title`, the query `card__title` has rank 0, `title` has 1, and `cdtl` has 2. */
function rankOf(name: string, query: string): number | undefined {
  if (name === query) return 0
  if (name.includes(query)) return 1
  let offset = 0
  for (const letter of query) {
    offset = name.indexOf(letter, offset) + 1
    if (!offset) return undefined
  }
  return 2
}

/** The best matches first. The query may start with a dot. */
export function searchSymbols(symbols: ClassSymbol[], query: string): ClassSymbol[] {
  const wanted = query.trim().replace(/^\./, '').toLowerCase()
  const matches = new Map<string, { symbol: ClassSymbol; rank: number }>()
  for (const symbol of symbols) {
    const rank = rankOf(symbol.name.toLowerCase(), wanted)
    if (rank !== undefined) matches.set(`${symbol.name} ${symbol.path}`, { symbol, rank })
  }
  return [...matches.values()]
    .sort((a, b) => a.rank - b.rank || a.symbol.name.length - b.symbol.name.length)
    .slice(0, MAX_RESULTS)
    .map(({ symbol }) => symbol)
}
