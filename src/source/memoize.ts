/** Remembers every result and drops none, so keep the function only for one file or one run. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new Map<Key, Value>()
  return key => {
    const remembered = known.get(key)
    // `has` is a second look-up, which only a result of `undefined` needs.
    if (remembered !== undefined || known.has(key)) return remembered as Value
    const value = compute(key)
    known.set(key, value)
    return value
  }
}
