import type { Compilation, Compiler } from "webpack";

type Definitions = Record<string, unknown>;

const ENV = "process.env";
const NAME = /^[A-Za-z_$][\w$]*$/;

/** All that `DefinePlugin`s define, be they the user's, another plugin's or the bundler's own. */
export function definitionsOf(compiler: Compiler, compilation?: Compilation): Definitions {
  const { options, webpack } = compiler;
  const { nodeEnv } = options.optimization;
  const ofMode = nodeEnv ? { [`${ENV}.NODE_ENV`]: JSON.stringify(nodeEnv) } : {};
  // Rspack lists its native plugins, and webpack has had a hook since 5.104.
  const native = (compiler as { __internal__builtinPlugins?: { name: string; options: Definitions }[] })
    .__internal__builtinPlugins;
  if (native)
    return Object.assign(
      ofMode,
      ...native.filter(({ name }) => name === "DefinePlugin").map((one) => one.options),
    );
  const hooks = compilation && webpack.DefinePlugin.getCompilationHooks?.(compilation);
  if (hooks) return hooks.definitions.call({});

  const listed = options.plugins.map((plugin): Definitions => {
    if (plugin instanceof webpack.DefinePlugin) return plugin.definitions;
    if (!(plugin instanceof webpack.EnvironmentPlugin)) return {};
    const valueOf = (key: string): string =>
      String(JSON.stringify(process.env[key] ?? plugin.defaultValues[key]));
    return Object.fromEntries(plugin.keys.map((key) => [`${ENV}.${key}`, valueOf(key)]));
  });
  return Object.assign(ofMode, ...listed);
}

/** `DefinePlugin.runtimeValue`. */
function isRuntimeValue(value: unknown): value is { fn(context: object): unknown } {
  return value?.constructor?.name === "RuntimeValue";
}

function isGroup(value: unknown): value is Definitions {
  return typeof value === "object" && value !== null && !(value instanceof RegExp) && !isRuntimeValue(value);
}

export function hasRuntimeValue(value: unknown): boolean {
  return isRuntimeValue(value) || (isGroup(value) && Object.values(value).some(hasRuntimeValue));
}

/** The same for the same constants, for telling a persistent cache of a change. */
export function fingerprintOf(definitions: Definitions): string {
  return JSON.stringify(definitions, (_, value: unknown) =>
    isGroup(value) ? value : `${typeof value} ${String(value)}`,
  );
}

function isDottedName(text: string): boolean {
  return text.split(".").every((part) => NAME.test(part));
}

function codeOf(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "function" ? `(${value})` : String(value);
}

/** As code for oxc. In webpack an object's members are constants too, and `process.env` can be taken apart. */
export async function toDefines(definitions: Definitions): Promise<Record<string, string>> {
  const defines: Record<string, string> = {};
  const env: string[] = [];
  const add = async (key: string, value: unknown): Promise<string> => {
    const members: string[] = [];
    let code: string;
    if (isGroup(value)) {
      for (const [name, item] of Object.entries(value)) {
        const inner = await add(`${key}.${name}`, item);
        members.push(Array.isArray(value) ? inner : `[${JSON.stringify(name)}]: ${inner}`);
      }
      code = Array.isArray(value) ? `[${members.join(", ")}]` : `{ ${members.join(", ")} }`;
    } else if (isRuntimeValue(value)) {
      try {
        return await add(key, await value.fn({ key, version: undefined }));
      } catch {
        const message = `\`${key}\` is worked out for each of webpack's modules, and a style file's imports are none.\nDefine it as a plain value.`;
        code = `(() => { throw new Error(${JSON.stringify(message)}); })()`;
      }
    } else code = codeOf(value);

    if (key.startsWith(`${ENV}.`) && !key.includes(".", ENV.length + 1))
      env.push(`get ${JSON.stringify(key.slice(ENV.length + 1))}() { return ${code}; }`);
    if (isDottedName(key.replace(/^typeof /, ""))) defines[key] = code;
    return code;
  };
  for (const [key, value] of Object.entries(definitions)) await add(key, value);
  const base = ENV in definitions ? defines[ENV] : `globalThis.${ENV}`;
  return env.length > 0 ? { ...defines, [ENV]: `{ ...${base}, ${env.join(", ")} }` } : defines;
}
