import { createHash } from "node:crypto";
import { STYLE_FILE } from "@menthol/compiler";
import {
  type BuildOptions,
  checkOptions,
  COMPONENT_ID,
  NO_COMPONENT_ID,
  STYLESHEET_ID,
  tooOld,
} from "@menthol/compiler/build";
import type { Compilation, Compiler, WebpackPluginInstance } from "webpack";
import type { MentholOptions } from "../options.ts";
import { definitionsOf, fingerprintOf, hasRuntimeValue, toDefines } from "./defines.ts";
import { loaderFile } from "./loader-file.ts";
import { type Compiling, componentLoader, type Loader, moduleLoader, stylesheetLoader } from "./loaders.ts";
import { keepOrder } from "./order.ts";

const NAME = "menthol";
/** After the `DefinePlugin`s have had their say. */
const LAST = { name: NAME, stage: 1000 };

export function createPlugin(options: MentholOptions): WebpackPluginInstance {
  checkOptions(options);
  return {
    apply(compiler) {
      const { version, rspackVersion } = (compiler.webpack ?? { version: "4" }) as {
        version: string;
        rspackVersion?: string;
      };
      const complaint = rspackVersion
        ? tooOld("Rspack", rspackVersion, "1.7")
        : tooOld("webpack", version, "5.88");
      if (!compiler.webpack) throw new Error(complaint);
      if (complaint) compiler.getInfrastructureLogger(NAME).warn(complaint);
      // By then the config has its defaults, and other plugins have added their rules.
      compiler.hooks.afterEnvironment.tap(NAME, () => addRules(compiler, options));
      keepOrder(compiler);
    },
  };
}

function hashOf(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 8);
}

function addRules(compiler: Compiler, options: MentholOptions): void {
  const { mode } = compiler.options;
  const identifiers = options.identifiers ?? (mode === "development" || mode === "none" ? "debug" : "short");

  let start: () => Promise<Compiling>;
  let compiling: Promise<Compiling> | undefined;
  const current = (): Promise<Compiling> => (compiling ??= start());
  compiler.hooks.compilation.tap(LAST, (compilation) => {
    const definitions = definitionsOf(compiler, compilation);
    const version = hashOf(fingerprintOf(definitions));
    // Rspack has none. Its constants are known from the start, and so are in the `ident`.
    (compilation.valueCacheVersions as Compilation["valueCacheVersions"] | undefined)?.set(NAME, version);
    if (compilation.compiler.isChild()) return;
    compiling = undefined;
    start = () => startCompiling(compiler, { identifiers, strict: options.strict }, definitions, version);
  });

  // A module's identity holds the `ident`, so a persistent cache has nothing for other settings.
  const settings = hashOf(
    String(identifiers) + Boolean(options.strict) + fingerprintOf(definitionsOf(compiler)),
  );
  const loader = loaderFile(compiler.context);
  const use = (kind: string, work: Loader): object[] => {
    const ident = `${NAME}-${kind}-${settings}`;
    return [{ loader, ident, options: { ...work, name: ident } }];
  };
  const asUrl = {
    type: "asset/resource",
    generator: { filename: "[name].[contenthash:8].css" },
    use: use("url", moduleLoader(current, "url")),
  };
  compiler.options.module.rules.push(
    {
      test: STYLE_FILE,
      oneOf: [
        { resourceQuery: /^\?url$/, enforce: "post", ...asUrl },
        { resourceQuery: /^$/, dependency: "url", enforce: "post", ...asUrl },
        {
          resourceQuery: /^(?:\?inline)?$/,
          enforce: "post",
          type: "javascript/auto",
          sideEffects: true,
          use: use("module", moduleLoader(current)),
        },
      ],
    },
    {
      test: COMPONENT_ID,
      exclude: NO_COMPONENT_ID,
      dependency: { not: ["url"] },
      enforce: "pre",
      use: use("component", componentLoader(current)),
    },
    { test: STYLESHEET_ID, enforce: "pre", sideEffects: true, use: use("css", stylesheetLoader(current)) },
  );
}

async function startCompiling(
  compiler: Compiler,
  options: Pick<BuildOptions, "identifiers" | "strict">,
  definitions: Record<string, unknown>,
  version: string,
): Promise<Compiling> {
  const [{ BundlerBuild }, { WebpackHost }] = await Promise.all([import("../core.ts"), import("./host.ts")]);
  const host = new WebpackHost(compiler);
  const build = new BundlerBuild({
    root: compiler.context,
    host,
    ...options,
    grammar: compiler.watchMode ? "now" : undefined,
    define: await toDefines(definitions),
    nodeInterop: "javascript",
    hot: compiler.options.mode === "development",
    sourcemap: JSON.stringify(compiler.options.devtool ?? false).includes("source-map"),
    onWaiting: ({ message }) => compiler.getInfrastructureLogger(NAME).warn(message),
  });
  const isVolatile = hasRuntimeValue(definitions);
  return {
    build,
    host,
    version,
    dependOnConstants(context) {
      if (isVolatile) context.cacheable(false);
      if ("rspack" in compiler) return;
      const info = context._module!.buildInfo as { valueDependencies?: Map<string, string> };
      (info.valueDependencies ??= new Map()).set(NAME, version);
    },
  };
}
