import type { Piece } from './pieces'

/** Whether a piece is removed completely. A list that was already empty is kept. */
export function isGone(piece: Piece, taken: Set<Piece>): boolean {
  return (
    taken.has(piece) || (!!piece.items?.length && piece.items.every(item => isGone(item, taken)))
  )
}

/** The text of a list without the removed items. Each item keeps the separator that followed it. */
function restOfList(code: string, piece: Piece, taken: Set<Piece>): string {
  const { start, end, items = [], isArray } = piece
  const kept = items.filter(item => !isGone(item, taken))
  if (!kept.length) return code.slice(start, end)

  const texts = kept.map(item => restOfList(code, item, taken))
  // Write `extra` for `[extra]`, unless it has a `|`, which Vue 2 would then read as a filter.
  const standsAlone = isArray && kept.length === 1 && items.length > 1
  if (standsAlone && !/^\.\.\.|[|\n]/.test(texts[0])) return texts[0]

  const gapAfter = (item: Piece): string =>
    code.slice(item.end, items[items.indexOf(item) + 1].start)
  const inner = kept.map(
    (item, index) => texts[index] + (item === kept.at(-1) ? '' : gapAfter(item)),
  )
  return code.slice(start, items[0].start) + inner.join('') + code.slice(items.at(-1)!.end, end)
}

/** An attribute's value without some of its pieces. */
export function withoutPieces(code: string, root: Piece, taken: Set<Piece>): string {
  return code.slice(0, root.start) + restOfList(code, root, taken) + code.slice(root.end)
}
