import { type ClassRef, isSelector, partsOf } from '../classes/class-ref'
import type { IndexedFile } from '../project/class-index/file-table'
import { identityOf } from '../source/paths'
import type { Position } from '../source/source-file'
import { isExact } from '../source/unknown'
import { Reader } from './reader'
import type { Sources } from './sources'

/** A class, at the first selector of a file that has it. It keeps no text of that file alive. */
export interface ClassSymbol {
  name: string
  block: string
  path: string
  start: Position
  end: Position
}

const MAX_RESULTS = 500

/** An edited file gets a new entry in its table, which drops what is here. */
const symbolsByFile = new WeakMap<IndexedFile, ClassSymbol[]>()

/** A piece of a string would keep the whole string in memory. */
const copyOf = (text: string): string => structuredClone(text)

function toSymbol(ref: ClassRef): ClassSymbol {
  const { file, start, end } = ref.range
  return {
    name: copyOf(ref.name),
    block: copyOf(partsOf(ref).block),
    path: file.path,
    start: file.position(start),
    end: file.position(end),
  }
}

async function readSymbols(file: IndexedFile, sources: Sources): Promise<ClassSymbol[]> {
  const path = identityOf(file.path)
  const { refs } = await new Reader(sources).styles(path)
  const first = new Map<string, ClassRef>()
  for (const ref of refs.filter(isSelector)) {
    // An imported sheet is read by itself too, but without its component `&__title` has no name.
    const isOwn = ref.range.file.path === path || ref.names.block === partsOf(ref).block
    if (isOwn && isExact(ref.name) && !first.has(ref.name)) first.set(ref.name, ref)
  }
  return [...first.values()].map(toSymbol)
}

/** The files that may have symbols. They are read one by one, so that other queries get a turn. */
export function filesWithStyles(sources: Sources): IndexedFile[] {
  return sources.table().all.filter(({ kind }) => kind === 'sfc' || kind === 'sheet')
}

export const knownSymbolsOf = (file: IndexedFile): ClassSymbol[] | undefined =>
  symbolsByFile.get(file)

export async function symbolsOf(file: IndexedFile, sources: Sources): Promise<ClassSymbol[]> {
  const symbols = await readSymbols(file, sources)
  symbolsByFile.set(file, symbols)
  return symbols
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
