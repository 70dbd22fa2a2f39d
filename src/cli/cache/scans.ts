// A cached run still reads the whole project, to see what has changed. This spares it the scans.
import { type Facts, readFacts, type Scan } from '../../project/class-index/facts'
import { hash } from '../../source/hash'

/** A hash of all that a scan was given, and what it found. */
export type StoredScan = [key: string, facts: Facts]

export class Scans {
  hasNew = false
  private readonly stored: Map<string, Facts>
  private readonly used = new Map<string, Facts>()

  constructor(stored: StoredScan[]) {
    this.stored = new Map(stored)
  }

  readonly scan: Scan = (path, text, kind, options, nuxtNameOf) => {
    const nuxtName = kind === 'sfc' && nuxtNameOf(path)?.name
    const key = hash(JSON.stringify([path, options, nuxtName]), text)
    const facts = this.stored.get(key) ?? readFacts(path, text, kind, options, nuxtNameOf)
    this.hasNew ||= !this.stored.has(key)
    this.used.set(key, facts)
    return facts
  }

  /** A run that scans at all scans the whole project, so the others are of files that are gone. */
  toStore(): StoredScan[] {
    return [...(this.used.size ? this.used : this.stored)]
  }
}
