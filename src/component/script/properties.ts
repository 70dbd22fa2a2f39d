import type { Node } from '@babel/types'
import { keyOf, unwrap, valueOfMember } from './javascript'

/** The properties of object literals, merged in order as `Object.assign` would merge them. */
export class Properties {
  private readonly values = new Map<string, Node>()
  /** The keys that were set after the last unknown part. Undefined while there is no such part. */
  private certainKeys?: Set<string>

  constructor(object?: Node) {
    if (object) this.add(object)
  }

  add(object: Node): void {
    const node = unwrap(object)
    if (node.type !== 'ObjectExpression') return this.addUnknown()
    for (const property of node.properties) {
      const key = keyOf(property)
      if (property.type === 'SpreadElement' || key === undefined) {
        this.addUnknown()
      } else {
        this.values.set(key, valueOfMember(property))
        this.certainKeys?.add(key)
      }
    }
  }

  /** Adds a part that may set any key, such as `...other` or `[name]: 1`. */
  addUnknown(): void {
    this.certainKeys = new Set()
  }

  /** The last value that the source shows for a key. */
  get(key: string): Node | undefined {
    return this.values.get(key)
  }

  /** Whether the result of `get` also holds at run time. A later `...other` may override it. */
  isCertain(key: string): boolean {
    return this.certainKeys?.has(key) ?? true
  }
}
