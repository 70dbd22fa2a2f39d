/** Caches every result for ever, so keep the function only for one file or one run. */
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

/** Caches each result until its key is garbage-collected. */
export function memoizeWeakly<Key extends object, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  const known = new WeakMap<Key, Value>()
  return key => {
    if (!known.has(key)) known.set(key, compute(key))
    return known.get(key)!
  }
}
