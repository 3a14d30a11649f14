import { normalize } from "node:path";
import { fileURLToPath } from "node:url";
import type { Stylesheet } from "@menthol/compiler";
import {
  FAILED_MODULE,
  moduleCode,
  type Outcome,
  styleRequest,
  stylesheetId,
  toPosix,
} from "@menthol/compiler/build";
import type { BundlerBuild, Spelling } from "../core.ts";
import { type Answer, answerWith, componentId } from "./component.ts";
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
  /** Then the file itself passes on a text that cannot have styles. */
  readonly isForComponents?: true;
  pitch?(context: Context): Promise<string | undefined>;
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

function spelling(context: Context, { version }: Compiling): Spelling["module"] {
  const spell = (path: string): string =>
    context.utils.contextify(context.context, path.replaceAll("#", "\0#"));
  // `a!=!b` reads the file `b`, and applies the rules for the name `a`. The query is for the loader that
  // extracts CSS, whose cached result does not depend on constants.
  return (compiled, stylesheets) =>
    moduleCode(
      compiled,
      stylesheets.map(({ id, generated }) =>
        generated ? `${spell(stylesheetId(id))}!=!${spell(id)}?${version}` : spell(id),
      ),
    );
}

function resultOf<T>(context: Context, compiling: Compiling, outcome: Outcome<T>): T | undefined {
  const { result, error, isRepeat, warnings, inputs } = outcome;
  depend(context, compiling, inputs());
  for (const { message } of warnings) context.emitWarning(withoutStack(new Error(message)));
  if (result !== undefined && isServerComponent(context))
    context.emitWarning(withoutStack(new Error(IN_NEXT)));
  if (error) context.cacheable(false);
  if (error && !isRepeat) throw withoutStack(error);
  return result;
}

/** It pitches, so no loader for TypeScript has to run on a style file, unless that turns out to be none. */
export function moduleLoader(current: () => Promise<Compiling>, form?: "url"): Loader {
  return {
    async pitch(context) {
      const compiling = await current();
      const request = styleRequest(context.resourcePath + context.resourceQuery)!;
      compiling.host.contexts.set(toPosix(request.file), context);
      const module = spelling(context, compiling);
      const outcome = await compiling.build.load({ ...request, ...(form && { form }) }, { module });
      return resultOf(context, compiling, outcome) ?? (outcome.error && FAILED_MODULE);
    },
    run: (context, source, map) => context.callback(null, source, map),
  };
}

/** It comes before the user's loaders, and gives them the file in its own language. */
export function componentLoader(current: () => Promise<Compiling>): Loader {
  async function rewrite(context: Context, given: Answer): Promise<Answer> {
    const id = componentId(context, given[0]);
    if (!id) return given;
    const compiling = await current();
    compiling.host.contexts.set(toPosix(context.resourcePath), context);
    const outcome = await compiling.build.rewrite(id, given[0], spelling(context, compiling));
    return answerWith(context, resultOf(context, compiling, outcome), given);
  }
  return {
    isForComponents: true,
    run(context, source, map) {
      const done = context.async();
      const answer = rewrite(context, [source, map]);
      const isRelayed = context.resourceQuery.endsWith(RELAYED);
      void answer.then(
        (all) =>
          isRelayed
            ? done(null, JSON.stringify(all[0] === source ? [] : [null, ...all]))
            : done(null, ...all),
        (error: Error) => {
          if (isRelayed) return done(null, JSON.stringify([error.message]));
          // A module that fails has no exports, for which its importers would be blamed too.
          context.emitError(error);
          done(null, source, map);
        },
      );
    },
  };
}

export function stylesheetLoader(current: () => Promise<Compiling>): Loader {
  return {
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
        if (context.resourceQuery.endsWith(RELAYED)) done(null, JSON.stringify([null, css, named]));
        else done(null, css, named);
      }, done);
    },
  };
}
