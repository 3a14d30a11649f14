import type { DebugNames } from "@menthol/compiler/module-text";
import * as menthol from "@menthol/css";
import * as runtime from "@menthol/css/runtime";
import * as vanilla from "@vanilla-extract/css";

const LIBRARIES = new Map<string, object>([
  ["menthol", menthol],
  ["menthol/runtime", runtime],
  ["@menthol/css", menthol],
  ["@menthol/css/runtime", runtime],
  ["@vanilla-extract/css", vanilla],
]);

/** What the user's imports become. */
export function createRequire(names: DebugNames): (specifier: string) => object {
  return (specifier) => {
    const library = LIBRARIES.get(specifier);
    if (!library) {
      throw new Error(
        `The playground cannot import \`${specifier}\`.\n` +
          "It has `menthol`, `menthol/runtime` and `@vanilla-extract/css`.",
      );
    }
    const entries = new Map<string, unknown>(Object.entries(library));
    names.learn((name) => entries.get(name));
    const watched = Object.fromEntries([...entries].map(([name, value]) => [name, names.watched(value)]));
    // In CommonJS a wrong name would be `undefined`, where a module refuses it.
    return new Proxy<Record<string | symbol, unknown>>(
      { ...watched, __esModule: true },
      {
        get(exports, name) {
          if (name in exports || typeof name === "symbol" || name === "then") return exports[name];
          throw new Error(`\`${specifier}\` has no export named \`${name}\`.\nCheck the import's spelling.`);
        },
      },
    );
  };
}
