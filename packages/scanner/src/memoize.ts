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

/** Whose facts the caches of nodes hold. Two versions of a project may share a node, and not its meaning. */
let version: object = {};

/** Runs work with one version's caches of nodes. */
export function inVersion<T>(other: object, work: () => T): T {
  const before = version;
  version = other;
  try {
    return work();
  } finally {
    version = before;
  }
}

/** Like `memoize`, for a module's own cache. */
export function memoizeNode<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const ofVersion = memoize<object, (key: K) => V>(
    () => memoize(compute, new WeakMap()),
    new WeakMap(),
  );
  let last = { version, get: ofVersion(version) };
  return (key) => {
    if (last.version !== version) last = { version, get: ofVersion(version) };
    return last.get(key);
  };
}

/** Runs `compute` when its result is first wanted. */
export function once<V>(compute: () => V): () => V {
  let known: { value: V } | undefined;
  return () => (known ??= { value: compute() }).value;
}
