import { createHash } from 'node:crypto'

export const hash = (...texts: string[]): string =>
  createHash('sha1').update(texts.join('\0')).digest('base64url')
