import { extname, isAbsolute } from "node:path";
import { transformSync } from "rolldown/utils";
import { toPosix, withoutQuery } from "../files/paths.ts";
import { readValidText } from "../files/text.ts";
import type { LoadedCode, Question } from "../host.ts";
import { languageOf } from "../load/syntax.ts";
import { type HookFilter, matcherOf, type Subject } from "./hook-filter.ts";

/** A plugin of Rollup, Rolldown or Vite. */
export interface OtherPlugin {
  readonly name?: string;
  readonly enforce?: unknown;
  readonly resolveId?: unknown;
  readonly load?: unknown;
  readonly transform?: unknown;
}

/** In Vite, the user's plugins come before or after Vite's own work. Elsewhere all are early. */
export type Stage = "early" | "late";

interface Hook {
  readonly plugin: OtherPlugin;
  readonly stage: Stage;
  /** Its filter may look at the importer. */
  readonly hasExpressions: boolean;
  handler(...args: unknown[]): unknown;
  matches(subject: Subject): boolean;
}

type Result =
  | string
  | false
  | null
  | undefined
  | { id?: string; external?: unknown; code?: unknown; map?: unknown; moduleType?: string };

/** A module's text on its way through the plugins. */
export interface Step {
  readonly code: string;
  readonly moduleType: string | undefined;
  /** As the user wrote it, and the maps that lead back there. */
  readonly original: NonNullable<LoadedCode["original"]>;
  readonly isChanged: boolean;
}

/** A `this.resolve()` that is under way. */
export interface Asking {
  readonly plugin: OtherPlugin;
  readonly specifier: string;
  readonly importer: string | undefined;
  /** Its plugin is not asked the same again. */
  readonly skipSelf: boolean;
  /** What it tells the plugins. By this `@rollup/plugin-node-resolve` knows its own question. */
  readonly custom: object;
}

export interface Surroundings {
  /** Ours. Other plugins get it with the members replaced that would reach into the app's graph. */
  readonly context: object;
  readonly cwd: string;
  stageOf?(plugin: OtherPlugin, order: unknown): Stage;
  /** The host's whole resolution, for `this.resolve()`. */
  resolve(
    specifier: string,
    importer: string | undefined,
    question: Question,
    asking: readonly Asking[],
  ): Promise<string | undefined>;
  /** Is handed each call of a hook that has to be waited for. */
  onCall?(call: Promise<unknown>): void;
}

/**
 * Calls the hooks of the user's plugins for the modules that style files import. The bundler's own pipeline
 * would add each to the app's graph, and may be waiting for the very style file that asks.
 */
export class OtherPlugins {
  readonly #surroundings: Surroundings;
  readonly #hooks: Record<"resolveId" | "load" | "transform", Hook[]>;

  constructor(plugins: readonly OtherPlugin[], surroundings: Surroundings) {
    this.#surroundings = surroundings;
    const hooks = (name: keyof OtherPlugin): Hook[] => hooksOf(plugins, name, surroundings);
    this.#hooks = { resolveId: hooks("resolveId"), load: hooks("load"), transform: hooks("transform") };
  }

  /** Whether a plugin may want a say on this specifier, from some importer. */
  mayResolve(specifier: string): boolean {
    return this.#hooks.resolveId.some((hook) => hook.hasExpressions || hook.matches({ id: specifier }));
  }

  async resolve(
    stage: Stage,
    specifier: string,
    importer: string | undefined,
    question: Question,
    asking: readonly Asking[],
  ): Promise<{ id: string; isExternal: boolean } | undefined> {
    for (const hook of this.#hooks.resolveId) {
      if (hook.stage !== stage || !hook.matches({ id: specifier, importer })) continue;
      const byPlugin = asking.filter(({ plugin }) => plugin === hook.plugin);
      // A plugin that asks again and again, each time for something else, would never end.
      if (byPlugin.length > 2) continue;
      if (byPlugin.some((one) => one.skipSelf && one.specifier === specifier && one.importer === importer))
        continue;
      const kind = question.kind === "require" ? "require-call" : "import-statement";
      const from = { importerRawId: importer, importerAttributes: {}, importerPhase: "evaluation" };
      const custom = asking.at(-1)?.custom ?? {};
      const options = { ...optionsFor(question), ...from, kind, isEntry: false, custom };
      const result = await this.#call(hook, question, asking, specifier, importer, options);
      if (result === false) return { id: specifier, isExternal: true };
      if (typeof result === "string") return { id: result, isExternal: false };
      if (result) return { id: result.id!, isExternal: Boolean(result.external) };
    }
    return undefined;
  }

  async load(stage: Stage, id: string, question: Question): Promise<Step | undefined> {
    for (const hook of this.#hooks.load) {
      if (hook.stage !== stage || !hook.matches({ id })) continue;
      const result = await this.#call(hook, question, [], id, { ...optionsFor(question), rawId: id });
      const { code, map, moduleType } = described(result);
      if (code === undefined) continue;
      const written = map?.sourcesContent?.length === 1 ? map.sourcesContent[0] : undefined;
      const original = typeof written === "string" ? { code: written, maps: [map!] } : { code, maps: [] };
      return { code, moduleType, original, isChanged: true };
    }
    return undefined;
  }

  async transform(stage: Stage, id: string, first: Step, question: Question): Promise<Step> {
    let step = first;
    /** Vite strips types before its late plugins. Most change nothing, and then the text is kept as it was. */
    let stripped: Step | undefined;
    for (const hook of this.#hooks.transform) {
      if (hook.stage !== stage) continue;
      const type = typeOf(id, step);
      if (!hook.matches({ id, code: step.code, moduleType: stage === "late" && isTyped(type) ? "js" : type }))
        continue;
      const apply = async (input: Step): Promise<Step> => {
        const options = { ...optionsFor(question), rawId: id, moduleType: typeOf(id, input) };
        const result = described(await this.#call(hook, question, [], input.code, id, options));
        const { code = input.code, map, moduleType = input.moduleType } = result;
        if (code === input.code && moduleType === input.moduleType) return step;
        stripped = undefined;
        const maps = map?.mappings ? [...input.original.maps, map] : input.original.maps;
        return { code, moduleType, original: { ...input.original, maps }, isChanged: true };
      };
      const strip = (): Step | undefined => (stripped ??= withoutTypes(id, step));
      if (!isTyped(type)) step = await apply(step);
      else if (stage === "late") step = strip() ? await apply(stripped!) : step;
      // Under Rollup, a project need have no plugin for the TypeScript of its style files.
      else
        step = await apply(step).catch((error: unknown) =>
          strip() ? apply(stripped!) : Promise.reject(error),
        );
    }
    return step;
  }

  async #call(
    hook: Hook,
    question: Question,
    asking: readonly Asking[],
    ...args: unknown[]
  ): Promise<Result> {
    const result = hook.handler.apply(this.#contextFor(hook.plugin, question, asking), args);
    if (result instanceof Promise) this.#surroundings.onCall?.(result);
    return result as Promise<Result>;
  }

  #contextFor(plugin: OtherPlugin, question: Question, asking: readonly Asking[]): object {
    const { context, resolve } = this.#surroundings;
    const replaced: Record<string | symbol, unknown> = {
      addWatchFile: (file: string) => void question.inputs.files.add(toPosix(file)),
      getCombinedSourcemap: () => ({ version: 3, sources: [], names: [], mappings: "" }),
      async resolve(specifier: string, importer?: string, { skipSelf = true, custom = {} } = {}) {
        const asked = { plugin, specifier, importer, skipSelf, custom };
        const id = await resolve(specifier, importer, question, [...asking, asked]);
        return id === undefined
          ? null
          : { id, external: false, attributes: {}, meta: {}, moduleSideEffects: true };
      },
      load: async ({ id }: { id: string }) => {
        const step =
          (await this.load("early", id, question)) ?? (await this.load("late", id, question)) ?? fileStep(id);
        const lists = {
          importedIds: [],
          importers: [],
          dynamicImporters: [],
          dynamicallyImportedIds: [],
          exports: [],
        };
        return { id, code: step?.code ?? null, meta: {}, isEntry: false, ...lists };
      },
    };
    return new Proxy(context, {
      get(target, key) {
        if (Object.hasOwn(replaced, key)) return replaced[key];
        const value: unknown = Reflect.get(target, key);
        return typeof value === "function" ? (value.bind(target) as unknown) : value;
      },
    });
  }
}

export function textStep(code: string, moduleType?: string): Step {
  return { code, moduleType, original: { code, maps: [] }, isChanged: false };
}

/** `undefined` for what is no text file. The compiler then says what is wrong with it. */
export function fileStep(id: string, moduleType?: string): Step | undefined {
  const file = withoutQuery(id);
  if (!isAbsolute(file)) return undefined;
  try {
    return textStep(readValidText(file), moduleType);
  } catch {
    return undefined;
  }
}

export function loadedFrom({ code, moduleType, original, isChanged }: Step): LoadedCode {
  return { kind: "code", code, moduleType, ...(isChanged && { original }) };
}

function hooksOf(
  plugins: readonly OtherPlugin[],
  name: keyof OtherPlugin,
  { cwd, stageOf }: Surroundings,
): Hook[] {
  const ranked = plugins.flatMap((plugin) => {
    const hook = plugin[name];
    if (!hook) return [];
    const { handler, order, filter } = (typeof hook === "function" ? { handler: hook } : hook) as {
      handler: Hook["handler"];
      order?: "pre" | "post" | null;
      filter?: HookFilter;
    };
    const rank = order === "pre" ? 0 : order === "post" ? 2 : 1;
    return {
      plugin,
      handler,
      rank,
      hasExpressions: Array.isArray(filter),
      stage: stageOf?.(plugin, order) ?? "early",
      matches: matcherOf(filter, cwd),
    };
  });
  return ranked.sort((a, b) => a.rank - b.rank);
}

function optionsFor({ type }: Question): object {
  return { ssr: false, attributes: type === undefined ? {} : { type }, phase: "evaluation" };
}

interface Described {
  readonly code?: string | undefined;
  readonly map?: { mappings: string; sourcesContent?: unknown[] } | undefined;
  readonly moduleType?: string | undefined;
}

function described(result: Result): Described {
  if (typeof result === "string") return { code: result };
  const { code, map, moduleType } = result || {};
  const parsed = (typeof map === "string" ? JSON.parse(map) : map) as Described["map"] | null;
  const usable =
    typeof parsed?.mappings === "string"
      ? { mappings: parsed.mappings, sourcesContent: parsed.sourcesContent }
      : undefined;
  return { code: code == null ? undefined : String(code), map: usable, moduleType };
}

function typeOf(id: string, { moduleType }: Step): string {
  const file = withoutQuery(id);
  return moduleType ?? { ".json": "json", ".css": "css" }[extname(file)] ?? languageOf(file);
}

function isTyped(moduleType: string): moduleType is "ts" | "tsx" | "jsx" {
  return moduleType === "ts" || moduleType === "tsx" || moduleType === "jsx";
}

/** `undefined` for code that does not parse: the compiler has a better report of that. */
function withoutTypes(id: string, step: Step): Step | undefined {
  const lang = typeOf(id, step) as "ts";
  const tsconfig = isAbsolute(id) && !id.includes("/node_modules/");
  const { code, map, errors } = transformSync(withoutQuery(id), step.code, {
    lang,
    sourcemap: true,
    tsconfig,
  });
  const original = { ...step.original, maps: [...step.original.maps, map!] };
  return errors.length > 0 ? undefined : { code, moduleType: "js", original, isChanged: step.isChanged };
}
