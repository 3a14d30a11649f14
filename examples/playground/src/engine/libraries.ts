import type { DebugNames } from "@menthol/compiler/source";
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
    // In CommonJS a wrong name would be `undefined`, where a module refuses it.
    return new Proxy<Record<string | symbol, unknown>>(
      { ...names.learn({ ...library }), __esModule: true },
      {
        get(exports, name) {
          if (name in exports || typeof name === "symbol" || name === "then") return exports[name];
          throw new Error(`\`${specifier}\` has no export named \`${name}\`.\nCheck the import's spelling.`);
        },
      },
    );
  };
}
