import type { Plugin } from "vite";

/** Builds a page that also opens from `file://`, where browsers refuse modules and any request with CORS. */
export function classicPage(): Plugin {
  return {
    name: "classic-page",
    apply: "build",
    config: () => ({
      base: "./",
      build: { cssCodeSplit: false, modulePreload: false, rolldownOptions: { output: { format: "iife" } } },
    }),
    transformIndexHtml: {
      order: "post",
      handler: (html) => html.replaceAll(' type="module"', " defer").replaceAll(" crossorigin", ""),
    },
  };
}
