import { mentholFiles, vanillaFiles } from "./css-ts.ts";
import type { Files } from "./files.ts";
import { plainFiles } from "./plain.ts";
import { range } from "./tokens.ts";

const spellings = {
  menthol: { files: mentholFiles, suffix: ".css" },
  vanilla: { files: vanillaFiles, suffix: ".css" },
  plain: { files: plainFiles, suffix: "" },
};

/**
 * - `menthol`: `css()` and `cssVariant()` with preprocessor syntax
 * - `vanilla`: `style()` and `styleVariants()` with plain vanilla-extract objects
 * - `plain`: finished `.css` files and modules of class names, which cost only the bundler's own time
 */
export type Spelling = "menthol" | "vanilla" | "plain";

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
export function designSystem(modules: number, spelling: Spelling): Files {
  const { files, suffix } = spellings[spelling];
  return { ...files(modules), ...pageFiles(range(modules).map((i) => `./components/m${i}${suffix}`)) };
}
