import { mentholFiles, vanillaFiles } from "./css-ts.ts";
import type { Files } from "./files.ts";
import { pandaFiles } from "./panda.ts";
import { plainFiles } from "./plain.ts";
import { stylexFiles } from "./stylex.ts";
import { range } from "./tokens.ts";

/**
 * - `menthol`: `css()` and `cssVariant()` with preprocessor syntax
 * - `vanilla`: `style()` and `styleVariants()` with plain vanilla-extract objects
 * - `plain`: finished `.css` files and modules of class names, which cost only the bundler's own time
 */
export type Spelling = "menthol" | "vanilla" | "plain";

export type AnySpelling = Spelling | "stylex" | "panda";

const spellings: Record<AnySpelling, (modules: number) => Files> = {
  menthol: mentholFiles,
  vanilla: vanillaFiles,
  plain: plainFiles,
  stylex: stylexFiles,
  panda: pandaFiles,
};

/** What follows a style module's name in an import. */
export const suffixOf = (spelling: AnySpelling): string =>
  spelling === "menthol" || spelling === "vanilla" ? ".css" : "";

/** A page whose script, `src/main.ts`, keeps every export of `imports` alive. */
export function pageFiles(imports: readonly string[]): Files {
  return {
    "src/main.ts":
      imports.map((path, i) => `import * as m${i} from ${JSON.stringify(path)};\n`).join("") +
      `document.body.dataset.classes = JSON.stringify([${imports.map((_, i) => `m${i}`).join(", ")}]);\n`,
    "index.html": `<!doctype html><title>bench</title><script type="module" src="/src/main.ts"></script>\n`,
    "package.json": `{ "name": "bench-app", "private": true, "type": "module" }\n`,
  };
}

/**
 * One synthetic design system, in spellings that mean the same CSS. Each module holds 12 classes
 * and imports a shared theme and shared base classes. The result depends on the arguments alone.
 */
export function designSystem(modules: number, spelling: AnySpelling): Files {
  const imports = range(modules).map((i) => `./components/m${i}${suffixOf(spelling)}`);
  return { ...spellings[spelling](modules), ...pageFiles(imports) };
}

/** How many different values the design system gives to a property of each kind of class. */
export function designSystemValues(modules: number): Record<string, number> {
  return {
    "box-shadow": modules,
    width: Math.min(modules, 30),
    "animation-duration": modules,
    "transition-duration": modules + 4,
    "z-index": modules,
    "min-height": Math.min(modules, 17) + 3,
    "box-sizing": 1,
  };
}
