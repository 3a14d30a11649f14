import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { STYLE_FILE } from "@menthol/compiler";
import { checkOptions, packageFolder } from "@menthol/compiler/build";
import { mayHaveStyles } from "./may-have-styles.ts";
import { compileSync, rewriteSync } from "./node/compile-sync.ts";
import { type NamedTransform, NextTransform, type Transformed, type Transforming } from "./node/jest-next.ts";
import { changesResolving } from "./node/jest-resolver.ts";
import { addingCss, asCommonJs, asEsModule } from "./node/module-code.ts";
import type { Request } from "./node/protocol.ts";
import type { MentholOptions } from "./options.ts";
import { toPlain } from "./standalone/settings.ts";

/**
 * The options of `menthol/jest`.
 *
 * @example
 * const transform = { "\\.css\\.ts$": ["menthol/jest", { css: false }] };
 */
export interface JestOptions extends MentholOptions {
  /** Whether styles add their CSS to the `document`, where there is one. By default they do. */
  readonly css?: boolean;
  /** Global expressions, and the code that replaces each. */
  readonly define?: Readonly<Record<string, string>>;
  /** Names hash each file's path from here. By default the folder of the package that holds `rootDir`. */
  readonly root?: string;
  /** What compiles a script once its styles are out, alone or in a pair with its options. By default `babel-jest`. */
  readonly transform?: NamedTransform;
}

type Step<Result> = (source: string, file: string, transforming: Transforming<JestOptions>) => Result;

interface Transformer {
  getCacheKey: Step<string>;
  getCacheKeyAsync: Step<Promise<string>>;
  process: Step<{ code: string }>;
  processAsync: Step<Promise<{ code: string }>>;
}

/**
 * Compiles styles for Jest, with the class names of a dev build. Any script but a style file then goes to the option
 * `transform`.
 *
 * @example
 * export default { transform: { "\\.[jt]sx?$": ["menthol/jest", { transform: "ts-jest" }] } };
 */
const transformer: Transformer = {
  getCacheKey: (...step) => hashOf(keyParts(...step, false)),
  getCacheKeyAsync: async (...step) => hashOf(await Promise.all(keyParts(...step, true))),
  process: (...step) => transformed(...step, false) as Transformed,
  processAsync: async (...step) => transformed(...step, true),
};

export default transformer;

function hashOf(parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32);
}

/** The result depends on all that the styles import, which only compiling tells. */
function keyParts(source: string, file: string, transforming: Transforming, canWait: boolean): unknown[] {
  const { supportsStaticESM, instrument } = transforming;
  const always = [file, supportsStaticESM, instrument];
  if (STYLE_FILE.test(file)) return [...always, compiled(file, transforming) ?? source];
  const theirs = nextOf(transforming).key(source, file, transforming, canWait);
  return [...always, source, rewritten(source, file, transforming), transforming.transformerConfig, theirs];
}

function transformed(
  source: string,
  file: string,
  transforming: Transforming,
  canWait: boolean,
): Transformed | Promise<Transformed> {
  if (STYLE_FILE.test(file))
    return { code: compiled(file, transforming) ?? transpiled(source, file, transforming) };
  const code = rewritten(source, file, transforming);
  const next = nextOf(transforming);
  if (code === undefined) return next.process(source, file, transforming, canWait);
  return next.forRewritten(source, file, transforming).process(code, file, transforming, canWait);
}

function nextOf({ config, transformerConfig }: Transforming<JestOptions>): NextTransform {
  return NextTransform.for(transformerConfig?.transform ?? "babel-jest", config);
}

function requestFor(
  file: string,
  { config, transformerConfig = {} }: Transforming<JestOptions>,
): [Request, addsCss: boolean] {
  checkOptions(transformerConfig, ["css", "define", "root", "transform"]);
  const { css = true, identifiers = "debug", ...others } = transformerConfig;
  delete others.transform;
  const settings = {
    root: packageFolder(config.rootDir) ?? config.rootDir,
    env: { MODE: "test", DEV: true, PROD: false, SSR: false, BASE_URL: "/" },
    ...others,
    identifiers: toPlain(identifiers),
  };
  return [{ file, settings, jest: changesResolving(config) ? config : undefined }, css];
}

function compiled(file: string, transforming: Transforming): string | undefined {
  const [request, addsCss] = requestFor(file, transforming);
  const module = compileSync(request);
  const spell = transforming.supportsStaticESM ? asEsModule : asCommonJs;
  return module && spell(module) + (addsCss ? addingCss(module) : "");
}

function rewritten(source: string, file: string, transforming: Transforming): string | undefined {
  if (!mayHaveStyles(file, source)) return undefined;
  const [request, addsCss] = requestFor(file, transforming);
  return rewriteSync({ ...request, component: { source, addsCss } });
}

/** For a file that only has the name of a style file. The user's pattern may be for style files alone. */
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
