import { existsSync } from "node:fs";
import { isAbsolute } from "node:path";
import type { Host, Loaded } from "@menthol/compiler";
import { readText, splitQuery, withoutQuery } from "@menthol/compiler/internal";
import { type Alias, createIdResolver, defaultServerMainFields, type Rolldown, transformWithOxc } from "vite";
import { type Hook, userHooks, watchingContext } from "./user-plugins.ts";

export interface ViteHost extends Host {
  /** Vite's resolver remembers which files exist. */
  forgetFiles(): void;
}

interface Step {
  readonly code: string;
  readonly maps: readonly { mappings: string }[];
}

/**
 * Resolves and loads modules for the compiler with the app's settings and the user's plugins.
 *
 * It calls their hooks itself. Vite's pipeline would add each module to the app's graph, prebundle its
 * imports, and rewrite it for a browser; and it would do so differently in dev and in a build.
 */
export function createHost(context: Rolldown.PluginContext): ViteHost {
  const { environment } = context;
  const config = environment.getTopLevelConfig();
  const resolvers = userHooks(environment, "resolveId");
  const loaders = userHooks(environment, "load");
  const transformers = userHooks(environment, "transform");
  const { conditions } = (config.environments.client ?? environment.config).resolve;
  const createResolver = (): ReturnType<typeof createIdResolver> =>
    createIdResolver(config, {
      // The modules run in Node, where a package's build for browsers may not.
      conditions: conditions.map((condition) => (condition === "browser" ? "node" : condition)),
      mainFields: [...defaultServerMainFields],
    });

  let viteResolve = createResolver();
  const forgetFiles = (): void => void (viteResolve = createResolver());

  async function resolveWith(
    early: boolean,
    specifier: string,
    importer: string,
  ): Promise<string | undefined> {
    for (const hook of resolvers) {
      if (hook.early !== early || !hook.matches(specifier)) continue;
      const result = await hook.handler.call(context, specifier, importer, {
        ssr: false,
        isEntry: false,
        attributes: {},
        importerRawId: importer,
        importerAttributes: {},
        importerPhase: "evaluation",
      });
      if (typeof result === "string") return result;
      if (result && !result.external) return result.id;
    }
    return undefined;
  }

  async function resolve(written: string, importer: string): Promise<string | undefined> {
    const specifier = aliased(written, config.resolve.alias);
    const early = await resolveWith(true, specifier, importer);
    // A plugin that asks Vite in turn may be given a prebundled file, which is for browsers.
    if (early && !early.startsWith(config.cacheDir)) return early.replace(/\?v=\w+$/, "");
    // Vite's resolver warns of an alias that leads to a virtual module.
    const virtual =
      specifier !== written && !isAbsolute(specifier) && (await resolveWith(false, specifier, importer));
    if (virtual) return virtual;
    const id = await viteResolve(environment, written, importer).catch(() => undefined);
    // An alias answers with its target even if there is no such file.
    if (id && isAbsolute(id) && existsSync(withoutQuery(id))) return id;
    const late = await resolveWith(false, specifier, importer);
    // The package may be installed before the next try, where no watcher sees it.
    if (!late) forgetFiles();
    return late;
  }

  async function load(id: string): Promise<Loaded | undefined> {
    const [file, query] = splitQuery(id);
    const watchFiles: string[] = [];
    const own = watchingContext(context, watchFiles);
    let source: string | undefined;
    for (const hook of loaders) {
      const result = hook.matches(id) ? await hook.handler.call(own, id, hookOptions(id)) : undefined;
      source = typeof result === "string" ? result : result?.code;
      if (source !== undefined) break;
    }
    if (source === undefined) {
      if (/[?&](?:raw|url)\b/.test(query)) return undefined;
      if (config.assetsInclude(file)) return { asset: true };
    }

    const original = source ?? readText(file);
    const { code, maps } = await transform(id, { code: original, maps: [] }, own);
    if (source === undefined && code === original) return undefined;
    return { code, original: { code: original, maps }, watchFiles };
  }

  async function transform(id: string, source: Step, own: Rolldown.PluginContext): Promise<Step> {
    const early = await applyAll(
      transformers.filter((hook) => hook.early),
      id,
      source,
      own,
    );
    const late = transformers.filter((hook) => !hook.early);
    if (!late.some((hook) => hook.matches(id, early.code))) return early;
    // Plugins that come after Vite's own expect JavaScript.
    const stripped = await stripTypes(withoutQuery(id), early);
    const result = stripped && (await applyAll(late, id, stripped, own));
    return result && result !== stripped ? result : early;
  }

  return { resolve, load, forgetFiles };
}

function aliased(specifier: string, aliases: readonly Alias[]): string {
  const alias = aliases.find(({ find }) =>
    typeof find === "string" ? `${specifier}/`.startsWith(`${find}/`) : specifier.search(find) >= 0,
  );
  return alias ? specifier.replace(alias.find, alias.replacement) : specifier;
}

function hookOptions(id: string): {
  ssr: false;
  rawId: string;
  attributes: Record<string, string>;
  phase: "evaluation";
} {
  return { ssr: false, rawId: id, attributes: {}, phase: "evaluation" };
}

/** `undefined` for code that does not parse: the compiler has a better report of that. */
async function stripTypes(file: string, step: Step): Promise<Step | undefined> {
  if (!/\.(?:[cm]?ts|[jt]sx)$/.test(file)) return step;
  const result = await transformWithOxc(step.code, file, { sourcemap: true }).catch(() => undefined);
  return result && { code: result.code, maps: [...step.maps, result.map!] };
}

async function applyAll(
  hooks: readonly Hook<"transform">[],
  id: string,
  first: Step,
  context: Rolldown.PluginContext,
): Promise<Step> {
  let step = first;
  for (const hook of hooks) {
    if (!hook.matches(id, step.code)) continue;
    const result = await hook.handler.call(context, step.code, id, { ...hookOptions(id), moduleType: "js" });
    const { code, map } = typeof result === "string" ? { code: result, map: undefined } : (result ?? {});
    if (code === undefined || String(code) === step.code) continue;
    const { mappings } = (typeof map === "string" ? JSON.parse(map) : (map ?? {})) as { mappings?: string };
    step = { code: String(code), maps: mappings ? [...step.maps, { mappings }] : step.maps };
  }
  return step;
}
