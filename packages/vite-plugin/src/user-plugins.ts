import { createFilter, type Environment, type Plugin, type Rolldown } from "vite";

type HookName = "resolveId" | "load" | "transform";
type Pattern = string | RegExp;
type Patterns = Pattern | Pattern[];
type StringFilter = Patterns | { include?: Patterns; exclude?: Patterns };

export interface Hook<Name extends HookName> {
  readonly handler: OmitThisParameter<Extract<Plugin[Name], (...args: never[]) => unknown>>;
  /** Whether it comes before Vite's own work: resolving, or stripping types. */
  readonly early: boolean;
  matches(id: string, code?: string): boolean;
}

/** These make a module fit for a browser or a test, which a module that we run must not be. */
const NOT_THE_USERS = /^(?:alias$|menthol|vitest|(?:vite|builtin|native):)/;

/** One hook of each of the user's plugins, and of `import.meta.glob`, in Vite's order. */
export function userHooks<Name extends HookName>(environment: Environment, name: Name): Hook<Name>[] {
  const plugins = environment.plugins.filter((plugin) => !NOT_THE_USERS.test(plugin.name));
  // In a build, the environment has a native plugin in its place, which cannot be called.
  const glob = environment.getTopLevelConfig().plugins.filter((plugin) => plugin.name === "vite:import-glob");
  const ranked = [...plugins, ...glob].flatMap((plugin) => {
    const hook = plugin[name];
    if (!hook) return [];
    const { handler, order, filter } = (typeof hook === "function" ? { handler: hook } : hook) as {
      handler: Hook<Name>["handler"];
      order?: "pre" | "post" | null;
      filter?: { id?: StringFilter; code?: StringFilter };
    };
    const matchesId = matcher(filter?.id, (glob) => createFilter(glob));
    const matchesCode = matcher(filter?.code, (text) => (code) => code.includes(text));
    return {
      handler,
      rank: order === "pre" ? 0 : order === "post" ? 2 : 1,
      early: order === "pre" || (plugin.enforce === "pre" && order !== "post"),
      matches: (id: string, code?: string) => matchesId(id) && (code === undefined || matchesCode(code)),
    };
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}

type Test = (text: string) => boolean;

function matcher(filter: StringFilter | undefined, fromString: (pattern: string) => Test): Test {
  const isPatterns = typeof filter === "string" || filter instanceof RegExp || Array.isArray(filter);
  const { include, exclude } = isPatterns ? { include: filter, exclude: undefined } : (filter ?? {});
  const [included, excluded] = [include, exclude].map((patterns) =>
    [patterns ?? []]
      .flat()
      .map((pattern): Test =>
        typeof pattern === "string" ? fromString(pattern) : (text) => text.search(pattern) >= 0,
      ),
  ) as [Test[], Test[]];
  return (text) =>
    !excluded.some((test) => test(text)) && (included.length === 0 || included.some((test) => test(text)));
}

/** A context for another plugin's hook, which collects the files that it wants watched. */
export function watchingContext(context: Rolldown.PluginContext, files: string[]): Rolldown.PluginContext {
  return new Proxy(context, {
    get(target, key) {
      if (key === "addWatchFile") return (file: string) => void files.push(file);
      const value: unknown = Reflect.get(target, key);
      return typeof value === "function" ? (value.bind(target) as unknown) : value;
    },
  });
}
