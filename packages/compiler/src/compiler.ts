import type { CompilerOptions } from "./host.ts";
import type { Compiler } from "./results.ts";
import type { Session } from "./session.ts";

/**
 * Makes a compiler. It holds nothing that must be closed.
 *
 * @example
 * const compiler = createCompiler({ root, identifiers: "short", host: { resolve } });
 * const compiled = await compiler.compile(join(root, "card.css.ts"));
 * for (const { id, generated } of compiled?.stylesheets ?? []) {
 *   if (generated) console.log((await compiler.stylesheet(id)).css);
 * }
 */
export function createCompiler(options: CompilerOptions): Compiler {
  const { identifiers } = options;
  if (identifiers !== "short" && identifiers !== "debug" && typeof identifiers !== "function") {
    throw new TypeError(
      `\`identifiers\` is ${JSON.stringify(identifiers)}.\nUse "short", "debug" or a function.`,
    );
  }
  let session: Session | undefined;
  let starting: Promise<Session> | undefined;
  // Not imported statically, so that a config that names the plugin loads fast, and so does an app without styles.
  const started = (): Promise<Session> =>
    (starting ??= import("./session.ts").then(({ Session }) => (session = new Session(options))));
  return {
    compile: async (id) => (await started()).compile(id),
    extract: async (id, code) => (await started()).extract(id, code),
    stylesheet: async (id) => (await started()).stylesheet(id),
    explain: async (id) => (await started()).explain(id),
    check: async (id, variables) => (await started()).check(id, variables),
    inputs: (id) => session?.inputs(id) ?? { files: new Set(), missing: new Set(), isVolatile: false },
    invalidate: (file, change) => session?.invalidate(file, change) ?? [],
  };
}
