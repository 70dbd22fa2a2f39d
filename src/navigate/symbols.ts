import { type ClassRef, isSelector, partsOf } from '../classes/class-ref'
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

function toSymbol(ref: ClassRef): ClassSymbol {
  const { file, start, end } = ref.range
  return {
    name: ref.name,
    block: partsOf(ref).block,
    path: file.path,
    start: file.position(start),
    end: file.position(end),
  }
}

async function readSymbols(view: View, path: string): Promise<ClassSymbol[]> {
  const { refs } = await new Reader(view, path).styles(path)
  const first = new Map<string, ClassRef>()
  for (const ref of refs.filter(isSelector)) {
    // An imported sheet is read by itself too, but without its component `&__title` has no name.
    const isOwn = ref.range.file.path === path || ref.names.block === partsOf(ref).block
    if (isOwn && isExact(ref.name) && !first.has(ref.name)) first.set(ref.name, ref)
  }
  return [...first.values()].map(toSymbol)
}

/** @param path The real path of an SFC or a stylesheet. */
export function symbolsOf(view: View, path: string): Promise<ClassSymbol[]> {
  return view.shared(['symbols', path], view => readSymbols(view, path))
}

/** 0 for the very name, 1 for a piece of it, and 2 where its letters come in that order. */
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
