import type { Encoding } from './encoding'

/** Lines and columns start at 1. */
export interface Position {
  line: number
  column: number
}

/** A part of a file, in UTF-16 offsets. The end is exclusive. */
export interface Range {
  file: SourceFile
  start: number
  end: number
}

const LINE_END = /\r\n?|\n/g
const BYTE_ORDER_MARK = '\uFEFF'

export class SourceFile {
  private knownLineStarts?: number[]

  /** @param encoding The file's encoding on the disk, in which a fix is saved too. */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly encoding: Encoding = 'UTF-8',
  ) {}

  range(start: number, end: number): Range {
    return { file: this, start, end }
  }

  /** The offset of each line. The first line starts after a byte-order mark. */
  get lineStarts(): number[] {
    this.knownLineStarts ??= findLineStarts(this.text)
    return this.knownLineStarts
  }

  position(offset: number): Position {
    const { lineStarts } = this
    const index = lineIndexAt(lineStarts, offset)
    return { line: index + 1, column: Math.max(offset - lineStarts[index], 0) + 1 }
  }
}

export const textOf = ({ file, start, end }: Range): string => file.text.slice(start, end)

export const contains = (outer: Range, inner: Range): boolean =>
  outer.file.path === inner.file.path && outer.start <= inner.start && inner.end <= outer.end

/** A key that is equal for two ranges with the same path and offsets. */
export const placeKey = ({ file, start, end }: Range): string => `${file.path}:${start}:${end}`

function findLineStarts(text: string): number[] {
  const starts = [text.startsWith(BYTE_ORDER_MARK) ? 1 : 0]
  while (LINE_END.test(text)) starts.push(LINE_END.lastIndex)
  return starts
}

/** A binary search for the last line that starts at or before an offset. */
function lineIndexAt(lineStarts: number[], offset: number): number {
  let low = 0
  let high = lineStarts.length - 1
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (lineStarts[middle] <= offset) {
      low = middle
    } else {
      high = middle - 1
    }
  }
  return low
}
