import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { checkOptions, packageFolder } from "@menthol/compiler/internal";
import { compileSync } from "./node/compile-sync.ts";
import { changesResolving, type JestConfig } from "./node/jest-resolver.ts";
import { asCommonJs, asEsModule } from "./node/module-code.ts";
import type { NodeModule } from "./node/protocol.ts";
import type { MentholOptions } from "./options.ts";
import { toPlain } from "./standalone/settings.ts";

/**
 * The options of `menthol/jest`.
 *
 * @example
 * const transform = { "\\.css\\.ts$": ["menthol/jest", { css: false }] };
 */
export interface JestOptions extends MentholOptions {
  /** Whether a style file adds its CSS to the `document`, where there is one. By default it does. */
  readonly css?: boolean;
  /** Global expressions, and the code that replaces each. */
  readonly define?: Readonly<Record<string, string>>;
  /** Names hash each file's path from here. By default the folder of the package that holds `rootDir`. */
  readonly root?: string;
}

/** The part of Jest's `TransformOptions` that Menthol reads. */
interface Transforming {
  readonly config: JestConfig;
  readonly supportsStaticESM?: boolean;
  readonly instrument?: boolean;
  readonly transformerConfig?: JestOptions;
}

interface Transformer {
  getCacheKey(source: string, file: string, transforming: Transforming): string;
  process(source: string, file: string, transforming: Transforming): { code: string };
}

/**
 * Compiles `.css.ts` files for Jest, with the class names of a dev build.
 *
 * @example
 * export default { transform: { "\\.css\\.ts$": "menthol/jest", "\\.tsx?$": "babel-jest" } };
 */
const transformer: Transformer = {
  // The result depends on all that the file imports, which only compiling tells.
  getCacheKey(source, file, transforming) {
    const { supportsStaticESM, instrument } = transforming;
    const all = [file, supportsStaticESM, instrument, compiled(file, transforming) ?? source];
    return createHash("sha256").update(JSON.stringify(all)).digest("hex").slice(0, 32);
  },
  process: (source, file, transforming) => ({
    code: compiled(file, transforming) ?? transpiled(source, file, transforming),
  }),
};

export default transformer;

function compiled(
  file: string,
  { config, supportsStaticESM, transformerConfig = {} }: Transforming,
): string | undefined {
  checkOptions(transformerConfig, ["css", "define", "root"]);
  const { css = true, identifiers = "debug", ...others } = transformerConfig;
  const module = compileSync({
    file,
    settings: {
      root: packageFolder(config.rootDir) ?? config.rootDir,
      env: { MODE: "test", DEV: true, PROD: false, SSR: false, BASE_URL: "/" },
      ...others,
      identifiers: toPlain(identifiers),
    },
    jest: changesResolving(config) ? config : undefined,
  });
  return module && (supportsStaticESM ? asEsModule : asCommonJs)(module) + (css ? addingCss(module) : "");
}

function addingCss({ stylesheets }: NodeModule): string {
  return `if (typeof document !== "undefined") {
  for (const [label, css] of ${JSON.stringify(stylesheets)}) {
    if ([...document.head.children].some((tag) => tag.dataset.menthol === label)) continue;
    const tag = document.createElement("style");
    tag.dataset.menthol = label;
    tag.textContent = css;
    document.head.append(tag);
  }
}
`;
}

/** A file that only has the name of a style file. Jest gives a file to one transform alone. */
function transpiled(source: string, fileName: string, { supportsStaticESM }: Transforming): string {
  const ts = createRequire(import.meta.url)("typescript") as typeof import("typescript");
  const module = supportsStaticESM ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  const compilerOptions = {
    module,
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.ReactJSX,
    esModuleInterop: true,
    inlineSourceMap: true,
  };
  // An `.mjs` or `.mts` would stay an ES module.
  return ts.transpileModule(source, { fileName: fileName.replace(/\.[cm]([jt]s)$/, ".$1"), compilerOptions })
    .outputText;
}
