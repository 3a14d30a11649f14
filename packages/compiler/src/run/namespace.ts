interface Exports {
  names(): readonly string[];
  has(name: string): boolean;
  get(name: string): unknown;
}

/** What `import * as` gives. It asks each time, since `export *` of CommonJS adds names as modules run. */
export function createNamespace(exports: Exports): object {
  const target = Object.create(null, {
    [Symbol.toStringTag]: { value: "Module", configurable: true },
  }) as object;
  return new Proxy(target, {
    get: (_, key) => (typeof key === "string" ? exports.get(key) : Reflect.get(target, key)),
    has: (_, key) => (typeof key === "string" ? exports.has(key) : key in target),
    ownKeys: () => exports.names(),
    getOwnPropertyDescriptor: (_, key) =>
      typeof key === "string" && exports.has(key)
        ? { get: () => exports.get(key), enumerable: true, configurable: true }
        : undefined,
    set: () => false,
    defineProperty: () => false,
    deleteProperty: (_, key) => typeof key !== "string" || !exports.has(key),
    setPrototypeOf: () => false,
  });
}

/** What `require()` gives for an ES module. As in Node, `__esModule` tells compiled importers of `default`. */
export function requiredNamespace(namespace: Record<string, unknown>): unknown {
  if ("module.exports" in namespace) return namespace["module.exports"];
  if (!("default" in namespace) || "__esModule" in namespace) return namespace;
  return createNamespace({
    names: () => [...Object.keys(namespace), "__esModule"],
    has: (name) => name === "__esModule" || name in namespace,
    get: (name) => name === "__esModule" || namespace[name],
  });
}
