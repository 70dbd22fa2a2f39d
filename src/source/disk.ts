// Direct reads of the disk. A check must use a `View` instead, which records what it reads.
import { isUtf8 } from 'node:buffer'
import {
  type Dirent,
  lstatSync,
  readdirSync,
  readFileSync,
  realpathSync,
  type Stats,
  statSync,
} from 'node:fs'
import { decode } from './encoding'
import { SourceFile } from './source-file'

/** File times are coarse, so a file saved this recently may change again and keep the same time. */
const SETTLING_MS = 50

/** Returns `undefined` if a file operation throws, as it does for a missing or forbidden path. */
export function attempt<Result>(operation: () => Result): Result | undefined {
  try {
    return operation()
  } catch {
    return undefined
  }
}

export const statOf = (path: string): Stats | undefined =>
  attempt(() => statSync(path, { throwIfNoEntry: false }))

export const isLink = (path: string): boolean => !!attempt(() => lstatSync(path).isSymbolicLink())

export const entriesOf = (folder: string): Dirent[] =>
  attempt(() => readdirSync(folder, { withFileTypes: true })) ?? []

/** The path as the disk spells it, with all links followed. */
export const realPathOf = (path: string): string | undefined =>
  attempt(() => realpathSync.native(path))

/** Reads only regular files, because reading a pipe or a device may never end. */
export const bytesOf = (path: string): Buffer | undefined =>
  statOf(path)?.isFile() ? attempt(() => readFileSync(path)) : undefined

export const savedText = (path: string): string => bytesOf(path)?.toString() ?? ''

/** Throws the system's error if the file cannot be read. */
export function readSavedFile(path: string): SourceFile {
  const { text, encoding } = decode(readFileSync(path))
  return new SourceFile(path, text, encoding)
}

export const savedFileAt = (path: string): SourceFile | undefined =>
  attempt(() => readSavedFile(path))

/** A version string that changes at every save. It is `undefined` for a file saved just now. */
export function statKeyOf({ mtimeMs, ctimeMs, size, ino }: Stats): string | undefined {
  const isSettled = Math.abs(Date.now() - ctimeMs) > SETTLING_MS
  return isSettled ? `${mtimeMs}:${ctimeMs}:${size}:${ino}` : undefined
}

/** Whether a host has read the file as UTF-8, and put U+FFFD for the bytes that are not. */
export function hasLostBytes({ path, text }: SourceFile): boolean {
  const bytes = text.includes('\uFFFD') && bytesOf(path)
  return !!bytes && !isUtf8(bytes)
}
