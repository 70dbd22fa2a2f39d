/** For values that live no longer than one file or one run, as nothing is ever dropped. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return key => {
    const value = known.get(key)
    return value !== undefined || known.has(key) ? value! : known.set(key, compute(key)).get(key)!
  }
}
