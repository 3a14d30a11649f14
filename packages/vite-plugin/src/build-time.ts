// Only the finished bundle tells whether the app uses what is meant for style files.
import { CompileError } from "@menthol/compiler";
import { type Build, labelOf } from "@menthol/compiler/build";
import type { Rolldown } from "vite";
import { toViteError } from "./vite-error.ts";

/** Fails the build if the bundle holds a mixin that a module asks for by name. */
export function refuseBuildTimeExports(
  context: Rolldown.PluginContext,
  chunk: Rolldown.OutputChunk,
  buildTimeExports: ReadonlyMap<string, readonly string[]>,
): void {
  const label = (id: string): string => labelOf(id, context.environment.config.root);
  for (const id of chunk.moduleIds) {
    for (const name of buildTimeExports.get(id) ?? []) {
      if (!chunk.modules[id]?.renderedExports.includes(name)) continue;
      // A namespace that is passed around keeps every export, used or not.
      const user = context.getModuleInfo(id)?.importers.find((importer) => mentions(context, importer, name));
      if (!user) continue;
      const message =
        `${label(user)} uses \`${name}\` of ${label(id)}, which exists only at build time, for other style files.\n` +
        "Use it in a style file and export the result, or move it to a module that is not a style file.";
      throw Object.assign(new Error(message), { id: user, stack: "" });
    }
  }
}

/** Fails the build if the app calls a function of a component file whose styles depend on its arguments. */
export function refuseMixins(
  context: Rolldown.PluginContext,
  chunk: Rolldown.OutputChunk,
  mixins: Build["mixins"],
): void {
  for (const id of chunk.moduleIds) {
    for (const [name, finding] of mixins.get(id) ?? []) {
      if (!chunk.modules[id]?.renderedExports.includes(name)) continue;
      const users = new Set([id]);
      for (const user of users) {
        for (const importer of context.getModuleInfo(user)?.importers ?? []) {
          // It may be one mixin that calls another.
          const nodes = mixins.has(importer) ? [] : nodesOf(context, importer);
          if (calls(nodes, name)) throw toViteError(new CompileError(finding()));
          if (nodes.some(({ type, source }) => String(type).startsWith("Export") && source))
            users.add(importer);
        }
      }
    }
  }
}

type Node = Record<string, unknown>;

function nodesOf(context: Rolldown.PluginContext, id: string): Node[] {
  const nodes = new Set<object>([context.parse(context.getModuleInfo(id)?.code ?? "")]);
  for (const node of nodes)
    for (const child of Object.values(node)) if (typeof child === "object" && child) nodes.add(child);
  return [...nodes] as Node[];
}

function mentions(context: Rolldown.PluginContext, id: string, name: string): boolean {
  return nodesOf(context, id).some((node) =>
    node.type === "Identifier" ? node.name === name : node.type === "Literal" && node.value === name,
  );
}

/** Whether a module imports the name and calls it. */
function calls(nodes: readonly Node[], name: string): boolean {
  const nameOf = (node: unknown): unknown => (node as Node | undefined)?.name;
  const locals = nodes
    .filter(({ type, imported }) => type === "ImportSpecifier" && nameOf(imported) === name)
    .map(({ local }) => nameOf(local));
  return nodes.some(({ type, callee }) => type === "CallExpression" && locals.includes(nameOf(callee)));
}
