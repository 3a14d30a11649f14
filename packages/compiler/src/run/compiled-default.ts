const CAUSE =
  "This CommonJS module was compiled from an ES module, so in the app and in Node its default import is all of `module.exports`.\n";
const FIX = "Write `.default`, or import by name.";

export const GOT_DEFAULT: string = `${CAUSE}That does not work here, so the style file got its \`default\`. ${FIX}`;
const GOT_WHOLE = `${CAUSE}The style file got the same, where vanilla-extract's plugin gives its \`default\`. ${FIX}`;

/**
 * All of `module.exports`, watched for the uses that are plainly meant for its `default`, which is `inner`.
 * They would fail in silence: `colors.red` as `undefined`, and `${size}px` as `[object Object]px`.
 */
export function watchedWhole(whole: object, inner: unknown, warn: (message: string) => void): object {
  if (inner === whole) return whole;
  const isObject = Object(inner) === inner;
  return new Proxy(whole, {
    get(_, key) {
      if (key in whole) return Reflect.get(whole, key) as unknown;
      if (key === Symbol.toPrimitive && !isObject) return () => (warn(GOT_DEFAULT), inner);
      if (!isObject || key in Function.prototype || !Object.hasOwn(inner as object, key)) return undefined;
      warn(GOT_DEFAULT);
      return Reflect.get(inner as object, key) as unknown;
    },
    ownKeys() {
      warn(GOT_WHOLE);
      return Reflect.ownKeys(whole);
    },
  });
}
