import { createHash } from 'node:crypto'

export function hash(...pieces: (string | Uint8Array)[]): string {
  const sum = createHash('sha1')
  for (const piece of pieces) sum.update(piece).update('\0')
  return sum.digest('base64url')
}
