import type { CompilerOptions } from "@menthol/compiler";
import type { ResolvedConfig, UserConfig } from "vite";

type Client = ResolvedConfig["environments"][string];

/** The constants and the settings for syntax that the app's modules get. */
export function constantsOf(
  config: ResolvedConfig,
  client: Client,
  written: UserConfig["define"],
): Pick<CompilerOptions, "define" | "env" | "syntax" | "nodeInterop"> {
  const { define: ofOxc, jsx, decorator, typescript } = config.oxc || {};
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
    nodeInterop: config.legacy?.inconsistentCjsInterop ? "none" : "all",
  };
}
