/** Caches `make` by key. Keys come from users, so the cache starts afresh when it is full. */
export function remember<Key, Value>(make: (key: Key) => Value, capacity = 1_000): (key: Key) => Value {
  const known = new Map<Key, Value>();
  return (key) => {
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= capacity) known.clear();
      value = make(key);
      known.set(key, value);
    }
    return value;
  };
}
