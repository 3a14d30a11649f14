import type { Compiler } from "webpack";

const GLOBAL_NAME = /^[A-Za-z_$][\w$]*(?:\.[A-Za-z_$][\w$]*)*$/;

/** The replacements of the config's `DefinePlugin`s, and of its `mode`, as code. */
export function definesOf({ options, webpack }: Compiler): Record<string, string> {
  const { nodeEnv } = options.optimization;
  const definitions = options.plugins
    .filter((plugin) => plugin instanceof webpack.DefinePlugin)
    .flatMap((plugin): [string, unknown][] => {
      // Rspack keeps a plugin's arguments in `_args`.
      const { definitions, _args } = plugin as { definitions?: object; _args?: object[] };
      return Object.entries(definitions ?? _args?.[0] ?? {});
    })
    .filter(([name, value]) => GLOBAL_NAME.test(name) && !isRuntimeValue(value));
  return Object.fromEntries([
    ...(nodeEnv ? [["process.env.NODE_ENV", JSON.stringify(nodeEnv)]] : []),
    ...definitions.map(([name, value]) => [name, toCode(value)]),
  ]) as Record<string, string>;
}

/** `DefinePlugin.runtimeValue` needs a module of webpack's own. */
function isRuntimeValue(value: unknown): boolean {
  return value?.constructor?.name === "RuntimeValue";
}

function toCode(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(toCode).join(", ")}]`;
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null || value instanceof RegExp) return String(value);
  const members = Object.entries(value).filter(([, item]) => !isRuntimeValue(item));
  return `{ ${members.map(([key, item]) => `${JSON.stringify(key)}: ${toCode(item)}`).join(", ")} }`;
}
