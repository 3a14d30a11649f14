import { normalize } from "node:path";
import { fileURLToPath } from "node:url";
import type { Finding, Stylesheet } from "@menthol/compiler";
import {
  FAILED_MODULE,
  moduleCode,
  type Outcome,
  styleRequest,
  stylesheetId,
  toPosix,
} from "@menthol/compiler/internal";
import type { BundlerBuild } from "../core.ts";
import type { Context, WebpackHost } from "./host.ts";
import { RELAYED } from "./loader-file.ts";

/** What the loaders share during one compilation. */
export interface Compiling {
  readonly build: BundlerBuild;
  readonly host: WebpackHost;
  /** Stands for the constants of this compilation. */
  readonly version: string;
  /** Ties the module that is being built to the constants of this compilation. */
  dependOnConstants(context: Context): void;
}

/** The options of the loader's file, which only calls them. */
export interface Loader {
  pitch(context: Context): Promise<string | undefined> | undefined;
  run(context: Context, source: string, map: undefined): void;
}

function depend(
  context: Context,
  compiling: Compiling,
  inputs: ReturnType<Outcome<unknown>["inputs"]>,
): void {
  for (const file of inputs.files) context.addDependency(normalize(file));
  for (const file of inputs.missing) context.addMissingDependency(normalize(file));
  if (inputs.isVolatile) context.cacheable(false);
  compiling.dependOnConstants(context);
  // A persistent cache must not outlive this version of Menthol.
  context.addBuildDependency(fileURLToPath(import.meta.url));
}

const IN_NEXT =
  "Under `menthol/webpack`, Next.js loses the CSS that only a server component imports.\n" +
  "Use `withMenthol` from `menthol/next` in its place.";

function isServerComponent({ _module, _compiler }: Context): boolean {
  const isNext = (plugin: unknown): boolean => plugin?.constructor?.name === "FlightClientEntryPlugin";
  return _module?.layer === "rsc" && _compiler!.options.plugins.some(isNext);
}

function withoutStack(error: Error): Error {
  return Object.assign(error, { hideStack: true, stack: "" });
}

/** It pitches, so no loader for TypeScript has to run on a style file, unless that turns out to be none. */
export function moduleLoader(current: () => Promise<Compiling>, form?: "url"): Loader {
  return {
    async pitch(context) {
      const compiling = await current();
      const request = styleRequest(context.resourcePath + context.resourceQuery)!;
      const spell = (path: string): string =>
        context.utils.contextify(context.context, path.replaceAll("#", "\0#"));
      compiling.host.contexts.set(toPosix(request.file), context);
      const { result, error, isRepeat, warnings, inputs } = await compiling.build.load(
        { ...request, ...(form && { form }) },
        {
          // `a!=!b` reads the file `b`, and applies the rules for the name `a`. The query is for the loader that
          // extracts CSS, whose cached result does not depend on constants.
          module: (compiled, stylesheets) =>
            moduleCode(
              compiled,
              stylesheets.map(({ id, generated }) =>
                generated ? `${spell(stylesheetId(id))}!=!${spell(id)}?${compiling.version}` : spell(id),
              ),
            ),
        },
      );
      depend(context, compiling, inputs());
      warnings.forEach(({ message }: Finding) => context.emitWarning(withoutStack(new Error(message))));
      if (result !== undefined && isServerComponent(context))
        context.emitWarning(withoutStack(new Error(IN_NEXT)));
      if (error) context.cacheable(false);
      if (error && !isRepeat) throw withoutStack(error);
      return error ? FAILED_MODULE : result;
    },
    run: (context, source, map) => context.callback(null, source, map),
  };
}

export function stylesheetLoader(current: () => Promise<Compiling>): Loader {
  return {
    pitch: () => undefined,
    run(context) {
      const done = context.async();
      const load = async (): Promise<Stylesheet> => {
        const compiling = await current();
        const { compiler } = compiling.build;
        const file = toPosix(context.resourcePath);
        if (!compiling.host.contexts.has(file)) compiling.host.contexts.set(file, context);
        try {
          return await compiler.stylesheet(file);
        } finally {
          depend(context, compiling, compiler.inputs(file));
        }
      };
      load().then(({ css, map }) => {
        const named = map && { ...map, file: "" };
        if (context.resourceQuery.endsWith(RELAYED)) done(null, JSON.stringify([css, named]));
        else done(null, css, named);
      }, done);
    },
  };
}
