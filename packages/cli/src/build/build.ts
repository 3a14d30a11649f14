import { join } from "node:path";
import { toPosix } from "@menthol/compiler/build";
import { openBuild, packageRoot } from "../compiler.ts";
import { Resolver } from "../resolver.ts";
import type { Terminal } from "../terminal.ts";
import type { Context } from "./context.ts";
import { Stylesheets } from "./css/stylesheets.ts";
import { findInputs, hasEntry } from "./inputs.ts";
import { Layout } from "./layout.ts";
import { Modules } from "./modules.ts";
import type { Plan } from "./plan.ts";
import type { Progress } from "./progress.ts";
import { Scripts } from "./scripts.ts";
import type { Settings } from "./settings.ts";

/** Works out every output in memory. Resolves to the number of listed files, with all that an entry imports. */
export async function planBuild(
  settings: Settings,
  plan: Plan,
  progress: Progress,
  terminal: Terminal,
): Promise<number> {
  const { cwd, outDir, cssFile, identifiers, sourcemap } = settings;
  const inputs = findInputs(settings.operands, cwd);
  const files = [...inputs.files.keys()];
  const root = packageRoot(inputs.base);
  plan.sources.add(toPosix(join(root, "package.json")));
  const resolver = new Resolver();
  const build = openBuild({ root, identifiers, sourcemap, grammar: "now" }, resolver, terminal);
  const context: Context = { settings, resolver, build, plan };

  const layout = outDir === undefined ? undefined : new Layout(outDir, inputs);
  layout?.reserveInputs(cwd);
  const stylesheets = new Stylesheets(context);
  const scripts = layout && new Scripts(context, layout, stylesheets, files);
  const queue = scripts?.queue ?? new Set(files);
  const modules = new Modules(context, stylesheets, hasEntry(inputs));
  let done = 0;
  for (const file of queue) {
    progress.show("Compiling", done++, queue.size);
    await plan.attempt(async () => {
      const compiled = await modules.compile(file);
      scripts?.add(file, compiled ?? (await modules.script(file)));
    });
  }

  if (cssFile !== undefined) await stylesheets.planOne(cssFile, layout, inputs);
  else if (layout) await stylesheets.planEach(layout, inputs);

  if (layout && settings.declarations && plan.errors.size === 0) {
    progress.show("Declaring types", 0, files.length);
    await (await import("./declarations.ts")).planDeclarations(files, context, layout, progress);
  }
  if (plan.errors.size === 0 && !hasEntry(inputs))
    plan.leftOut.push(...(await modules.withStyles(inputs.others)));
  return hasEntry(inputs) ? modules.size : files.length;
}
