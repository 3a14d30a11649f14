/** Tools probe any value for these, so none of them is a use. */
function isProbe(key: string | symbol): key is symbol {
  return typeof key === "symbol" || key === "then" || key.startsWith("__");
}

/**
 * Stands for a value that only the app can have. A barrel may pass it on, wrap it or add to it. Calling it,
 * listing it or making text of it throws `message`, so it never gets into CSS.
 */
export function standIn(message: string): unknown {
  const refuse = (): never => {
    throw new Error(message);
  };
  // A bound function can be constructed, and has no fixed `prototype` that the proxy would have to show.
  const value: unknown = new Proxy(function () {}.bind(undefined), {
    get: (_, key) => (key === Symbol.toPrimitive ? refuse : isProbe(key) ? undefined : value),
    set: () => true,
    apply: refuse,
    construct: refuse,
    ownKeys: refuse,
  });
  return value;
}

/** An object that has every name. Listing it throws `message`, or gives only `default` if there is none. */
export function anyName(valueOf: (name: string) => unknown, message?: string): Record<string, unknown> {
  return new Proxy(
    { default: undefined },
    {
      get: (_, key) => (isProbe(key) ? undefined : valueOf(key)),
      has: (_, key) => !isProbe(key),
      getOwnPropertyDescriptor: (_, key) =>
        isProbe(key) ? undefined : { value: valueOf(key), enumerable: true, configurable: true },
      ownKeys() {
        if (message) throw new Error(message);
        return ["default"];
      },
    },
  );
}
