import type { Plugin } from "vite";

/** SvelteKit never calls `transformIndexHtml`, and warns of each plugin that has it. It inlines the CSS itself. */
export function exceptInSvelteKit(plugin: Plugin): Plugin {
  const { transformIndexHtml } = plugin;
  if (!transformIndexHtml) return plugin;
  const own: Plugin = {
    ...plugin,
    configResolved: {
      order: "pre",
      handler({ plugins }) {
        const isKit = plugins.some(({ name }) => name?.startsWith("vite-plugin-sveltekit"));
        own.transformIndexHtml = isKit ? undefined : transformIndexHtml;
      },
    },
  };
  return own;
}
