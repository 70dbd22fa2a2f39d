import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'

/** Lines and columns start at 1. */
export interface Position {
  line: number
  column: number
}

/** A stretch of a file, in UTF-16 offsets. The end is exclusive. */
export interface Range {
  file: SourceFile
  start: number
  end: number
}

const LINE_END = /\r\n?|\n/g
const BYTE_ORDER_MARK = '\uFEFF'
/** How many characters of a file we look at to guess its encoding. */
const SAMPLE_LENGTH = 64

export class SourceFile {
  private knownLineStarts?: number[]

  /**
   * @param encoding What the file is saved in, when that is not UTF-8. Its text cannot be trusted
   * then.
   */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly encoding: string | undefined = guessWideEncoding(text),
  ) {}

  range(start: number, end: number): Range {
    return { file: this, start, end }
  }

  /** The offset of each line. A byte-order mark stands before the first. */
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

function findLineStarts(text: string): number[] {
  const starts = [text.startsWith(BYTE_ORDER_MARK) ? 1 : 0]
  for (const { 0: lineEnd, index } of text.matchAll(LINE_END)) starts.push(index + lineEnd.length)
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

/** Read as UTF-8, UTF-16 shows one zero byte beside each ASCII character, and UTF-32 three. */
function guessWideEncoding(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH)
  const zeroCount = sample.split('\0').length - 1
  if (zeroCount <= sample.length / 4) return undefined
  return sample.includes('\0\0\0') ? 'UTF-32' : 'UTF-16'
}

function guessEncoding(bytes: Buffer, text: string): string | undefined {
  const wideEncoding = guessWideEncoding(text)
  if (wideEncoding) return wideEncoding
  return isUtf8(bytes) ? undefined : 'a legacy code page, such as Windows-1252'
}

export function readSourceFile(path: string): SourceFile {
  const bytes = readFileSync(path)
  const text = bytes.toString()
  return new SourceFile(path, text, guessEncoding(bytes, text))
}
