// Vite's own CSS plugin collects each CSS module as it is transformed, and makes a chunk's file when that is rendered.
import type { Plugin, ResolvedConfig, Rolldown } from "vite";

export type Collect = (this: Rolldown.PluginContext, css: string, id: string, ...rest: unknown[]) => unknown;

/** `undefined` in a version of Vite that works otherwise. */
export function findCssPlugin({ plugins }: ResolvedConfig): Plugin | undefined {
  return plugins.find(
    ({ name, transform, renderChunk }) => name === "vite:css-post" && transform && renderChunk,
  );
}

/** Puts `handler` in the place of a hook, and returns what was there. In Vite 6 a hook may be function and object. */
export function wrapHook<Handler extends object>(
  plugin: Plugin,
  name: "transform" | "renderChunk",
  handler: Handler,
): Handler {
  const hook = plugin[name] as unknown as Handler | { handler: Handler };
  if (typeof hook === "function") {
    Object.assign(plugin, { [name]: Object.assign(handler, hook, "handler" in hook && { handler }) });
    return hook as Handler;
  }
  const original = (hook as { handler: Handler }).handler;
  Object.assign(hook, { handler });
  return original;
}
