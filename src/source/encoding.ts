// Bytes to text and back. Whatever `decode` reads, `encode` gives back byte for byte.
import { isUtf8 } from 'node:buffer'

/**
 * `legacy` is any code page with ASCII in its lower half. Nothing in a file tells which, so it is
 * read as Windows-1252. `mixed` is UTF-8 with some bytes of such a code page in it.
 */
export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'legacy' | 'mixed'

export interface Decoded {
  /** With its byte-order mark, if it has one. */
  text: string
  encoding: Encoding
}

/** How many characters of a file we look at for zero bytes. */
const SAMPLE_LENGTH = 64

/** Windows-1252 differs from Latin-1 in 32 bytes. The TextDecoder of Node 20 mixes the two up. */
const WINDOWS_1252_FROM_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ'
const DIFFERS_FROM_LATIN_1 = /[\x80-\x9F]/g
const BEYOND_LATIN_1 = /[\u{100}-\u{10FFFF}]/gu
const NON_ASCII_BYTES = /[\x80-\xFF]+/g

/** In `mixed` text, a byte that is not UTF-8 becomes a lone surrogate, which UTF-8 never gives. */
const STRAY_BYTE_BASE = 0xdc00
export const STRAY_BYTE: RegExp = /([\uDC80-\uDCFF])/u

/** Converts a string that has one character for each byte. */
const latin1Bytes = (latin1: string): Buffer => Buffer.from(latin1, 'latin1')

const swapped = (bytes: Buffer): Buffer => Buffer.from(bytes).swap16()

function decodeUtf16(bytes: Buffer): Decoded | undefined {
  if (bytes.length % 2) return undefined
  const start = bytes.toString('hex', 0, 4)
  const isUtf32 = start === 'fffe0000'
  if (isUtf32) return undefined
  if (start.startsWith('fffe')) return { text: bytes.toString('utf16le'), encoding: 'UTF-16LE' }
  if (!start.startsWith('feff')) return undefined
  return { text: swapped(bytes).toString('utf16le'), encoding: 'UTF-16BE' }
}

function decodeMixedRun(run: string): string {
  const bytes = latin1Bytes(run)
  if (isUtf8(bytes)) return bytes.toString()
  return Array.from(bytes, byte => String.fromCharCode(STRAY_BYTE_BASE + byte)).join('')
}

function hasSomeUtf8(latin1: string): boolean {
  for (const [run] of latin1.matchAll(NON_ASCII_BYTES)) {
    if (isUtf8(latin1Bytes(run))) return true
  }
  return false
}

const fromWindows1252 = (byte: string): string => WINDOWS_1252_FROM_0X80[byte.charCodeAt(0) - 0x80]

export function decode(bytes: Buffer): Decoded {
  if (isUtf8(bytes)) return { text: bytes.toString(), encoding: 'UTF-8' }
  const utf16 = decodeUtf16(bytes)
  if (utf16) return utf16

  const latin1 = bytes.toString('latin1')
  if (hasSomeUtf8(latin1)) {
    return { text: latin1.replace(NON_ASCII_BYTES, decodeMixedRun), encoding: 'mixed' }
  }
  return { text: latin1.replace(DIFFERS_FROM_LATIN_1, fromWindows1252), encoding: 'legacy' }
}

function toWindows1252(character: string): string {
  const index = WINDOWS_1252_FROM_0X80.indexOf(character)
  if (index < 0) throw new Error(`its encoding has no "${character}". Save it as UTF-8.`)
  return String.fromCharCode(0x80 + index)
}

function encodeMixedPiece(piece: string): Buffer {
  if (!STRAY_BYTE.test(piece)) return Buffer.from(piece)
  return Buffer.of(piece.charCodeAt(0) - STRAY_BYTE_BASE)
}

/** Throws for a character that the encoding does not have. */
export function encode({ text, encoding }: Decoded): Buffer {
  if (encoding === 'UTF-16LE') return Buffer.from(text, 'utf16le')
  if (encoding === 'UTF-16BE') return Buffer.from(text, 'utf16le').swap16()
  if (encoding === 'legacy') return latin1Bytes(text.replace(BEYOND_LATIN_1, toWindows1252))
  if (encoding === 'mixed') return Buffer.concat(text.split(STRAY_BYTE).map(encodeMixedPiece))
  return Buffer.from(text)
}

/** Makes UTF-16 without a byte-order mark readable, by removing its zero bytes. */
export const asAscii = (text: string): string => text.replaceAll('\0', '')

/**
 * The real encoding of a text that was wrongly decoded as UTF-8, if it is UTF-16 or UTF-32. UTF-16
 * has one zero byte beside each ASCII character, and UTF-32 has three.
 */
export function undecodedEncoding(text: string): string | undefined {
  const sample = text.slice(0, SAMPLE_LENGTH)
  const zeroCount = sample.split('\0').length - 1
  if (zeroCount <= sample.length / 4) return undefined
  return sample.includes('\0\0\0') ? 'UTF-32' : 'UTF-16'
}
