import { normalize } from "node:path";
import { fileURLToPath } from "node:url";
import type { Stylesheet } from "@menthol/compiler";
import { importStatements, stylesheetId } from "@menthol/compiler/internal";
import type { LoaderContext } from "webpack";
import type { Build } from "../core/build.ts";

export type Context = LoaderContext<object>;

/** The options of the loader's file, which only calls them. */
export interface Loader {
  pitch(context: Context): Promise<string | undefined> | undefined;
  run(context: Context, source: string, map: undefined): void;
}

function watch(context: Context, files: readonly string[]): void {
  for (const file of files) context.addDependency(normalize(file));
  // A persistent cache must not outlive this version of Menthol.
  context.addBuildDependency(fileURLToPath(import.meta.url));
}

/** It pitches, so no loader for TypeScript has to run on a style file, unless that turns out to be none. */
export function moduleLoader(build: () => Promise<Build>): Loader {
  return {
    async pitch(context) {
      const request = (path: string): string =>
        context.utils.contextify(context.context, path.replaceAll("#", "\0#"));
      const { code, error, failed, watchFiles, missingFiles } = await (
        await build()
      ).module(context.resourcePath + context.resourceQuery, (compiled) => {
        // `a!=!b` reads the file `b`, and applies the rules for the name `a`.
        const requests = compiled.stylesheets.map(({ id, generated }) =>
          generated ? `${request(stylesheetId(id))}!=!${request(id)}` : request(id),
        );
        return importStatements(requests) + compiled.code;
      });
      watch(context, watchFiles);
      for (const file of missingFiles) context.addMissingDependency(file);
      if (failed) context.cacheable(false);
      if (error) throw Object.assign(error, { hideStack: true, stack: "" });
      return code;
    },
    run: (context, source, map) => context.callback(null, source, map),
  };
}

export function stylesheetLoader(build: () => Promise<Build>): Loader {
  return {
    pitch: () => undefined,
    run(context) {
      const done = context.async();
      const load = async (): Promise<Stylesheet> => {
        const { compiler } = await build();
        try {
          return await compiler.stylesheet(context.resourcePath);
        } finally {
          watch(context, compiler.watchFiles(context.resourcePath));
        }
      };
      load().then(({ css, map }) => done(null, css, map && { ...map, file: "" }), done);
    },
  };
}
