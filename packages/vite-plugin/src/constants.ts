import type { CompilerOptions } from "@menthol/compiler";
import type { ResolvedConfig, UserConfig } from "vite";

type Client = ResolvedConfig["environments"][string];

/** The constants and the settings for syntax that the app's modules get. */
export function constantsOf(
  config: ResolvedConfig,
  client: Client,
  written: UserConfig["define"],
): Pick<CompilerOptions, "define" | "env" | "syntax" | "nodeInterop"> {
  const { define: ofOxc, jsx, decorator, typescript } = (config.oxc ?? fromEsbuild(config.esbuild)) || {};
  const nodeEnv = JSON.stringify(process.env.NODE_ENV || config.mode);
  const all = {
    ...(client.isBundled && client.build.rolldownOptions.transform?.define),
    "process.env.NODE_ENV": nodeEnv,
    ...written,
    ...client.define,
    ...ofOxc,
  };
  const define = Object.entries(all).map(([key, value]) => [
    key,
    typeof value === "string" ? value : String(JSON.stringify(value)),
  ]);
  return {
    define: Object.fromEntries(define) as Record<string, string>,
    env: { ...config.env, SSR: false },
    syntax: {
      ...(typeof jsx === "object" && { jsx: { ...jsx, refresh: false, development: false } }),
      ...(decorator && { decorator }),
      ...(typescript && { typescript }),
    },
    // What is a legacy setting in Vite 8 is the only way before it.
    nodeInterop: config.legacy?.inconsistentCjsInterop || !("oxc" in config) ? "none" : "all",
  };
}

/** Up to Vite 7, the same settings are esbuild's. */
function fromEsbuild(settings: ResolvedConfig["esbuild"]): ResolvedConfig["oxc"] {
  const { define, jsx, jsxFactory, jsxFragment, jsxImportSource } = settings || {};
  if (jsx === "automatic") return { define, jsx: { runtime: "automatic", importSource: jsxImportSource } };
  if (!jsxFactory) return { define };
  return { define, jsx: { runtime: "classic", pragma: jsxFactory, pragmaFrag: jsxFragment } };
}
