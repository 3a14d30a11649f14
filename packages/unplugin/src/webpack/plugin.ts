import { createHash } from "node:crypto";
import { dirname } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";
import { checkOptions, STYLESHEET_ID } from "@menthol/compiler/internal";
import type { Compiler, WebpackPluginInstance } from "webpack";
import type { Build } from "../core/build.ts";
import type { MentholOptions } from "../core/options.ts";
import { definesOf } from "./defines.ts";
import { loaderFile } from "./loader-file.ts";
import { type Loader, moduleLoader, stylesheetLoader } from "./loaders.ts";

const NAME = "menthol";

export function createPlugin(options: MentholOptions): WebpackPluginInstance {
  checkOptions(options);
  return {
    apply(compiler) {
      // By then the config has its defaults, and other plugins have added their rules.
      compiler.hooks.afterEnvironment.tap(NAME, () => addRules(compiler, options));
    },
  };
}

function addRules(compiler: Compiler, options: MentholOptions): void {
  const { mode, devtool } = compiler.options;
  const root = compiler.context;
  const identifiers = options.identifiers ?? (mode === "development" || mode === "none" ? "debug" : "short");
  const define = definesOf(compiler);
  const sourcemap = JSON.stringify(devtool ?? false).includes("source-map");

  let current: Promise<Build> | undefined;
  const build = (): Promise<Build> =>
    (current ??= import("../core/build.ts").then(
      ({ Build }) => new Build({ root, identifiers, define, sourcemap, resolve: resolverOf(compiler) }),
    ));
  compiler.hooks.thisCompilation.tap(NAME, () => void (current = undefined));

  // A module's identity holds the `ident`, so a persistent cache has nothing for other settings.
  const settings = createHash("sha256")
    .update(JSON.stringify([String(identifiers), define]))
    .digest("hex");
  const loader = loaderFile(root);
  const use = (kind: string, work: Loader): object[] => [
    { loader, ident: `${NAME}-${kind}-${settings.slice(0, 8)}`, options: work },
  ];
  compiler.options.module.rules.push(
    {
      test: STYLE_FILE,
      resourceQuery: /^(?:\?inline)?$/,
      dependency: { not: ["url"] },
      enforce: "post",
      type: "javascript/auto",
      sideEffects: true,
      use: use("module", moduleLoader(build)),
    },
    { test: STYLESHEET_ID, enforce: "pre", sideEffects: true, use: use("css", stylesheetLoader(build)) },
  );
}

function resolverOf(
  compiler: Compiler,
): (specifier: string, importer: string) => Promise<string | undefined> {
  const resolver = compiler.resolverFactory.get("normal", { dependencyType: "esm" });
  return (specifier, importer) =>
    new Promise((done) => {
      resolver.resolve({}, dirname(importer), specifier, {}, (error, result) =>
        done(error || !result ? undefined : result.replaceAll(/[\0\u200b]#/g, "#")),
      );
    });
}
