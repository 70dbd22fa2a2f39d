import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'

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

export class SourceFile {
  private starts?: number[]

  /** @param encoding What the file is saved in, when that is not UTF-8. Its text cannot be trusted then. */
  constructor(
    readonly path: string,
    readonly text: string,
    readonly encoding: string | undefined = guessEncoding(text),
  ) {}

  range(start: number, end: number): Range {
    return { file: this, start, end }
  }

  /** The offset of each line. A byte-order mark stands before the first. */
  get lineStarts(): number[] {
    if (!this.starts) {
      this.starts = [this.text.startsWith('\uFEFF') ? 1 : 0]
      for (const match of this.text.matchAll(/\r\n?|\n/g))
        this.starts.push(match.index + match[0].length)
    }
    return this.starts
  }

  position(offset: number): Position {
    const starts = this.lineStarts
    let low = 0
    for (let high = starts.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1
      if (starts[middle] <= offset) low = middle
      else high = middle - 1
    }
    return { line: low + 1, column: Math.max(offset - starts[low], 0) + 1 }
  }
}

export const textOf = ({ file, start, end }: Range): string => file.text.slice(start, end)

/** Read as UTF-8, the wide encodings show a zero byte beside each ASCII character. */
function guessEncoding(text: string): string | undefined {
  const head = text.slice(0, 64)
  if (head.split('\0').length <= 1 + head.length / 4) return undefined
  return head.includes('\0\0\0') ? 'UTF-32' : 'UTF-16'
}

export function readSourceFile(path: string): SourceFile {
  const bytes = readFileSync(path)
  const text = bytes.toString()
  return new SourceFile(
    path,
    text,
    guessEncoding(text) ?? (isUtf8(bytes) ? undefined : 'a legacy code page, such as Windows-1252'),
  )
}
