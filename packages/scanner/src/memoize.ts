interface Cache<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** Runs `compute` once for each key. */
export function memoize<K, V>(
  compute: (key: K) => V,
  known: Cache<K, V> = new Map(),
): (key: K) => V {
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as V;
  };
}

/** Like `memoize`, for a module's own cache, which must not keep a syntax tree alive. */
export function memoizeNode<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  return memoize(compute, new WeakMap());
}

/** Runs `compute` when its result is first wanted. */
export function once<V>(compute: () => V): () => V {
  let known: { value: V } | undefined;
  return () => (known ??= { value: compute() }).value;
}
