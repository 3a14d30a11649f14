import { posix } from "node:path";
import { STYLESHEET_ID, withoutQuery } from "@menthol/compiler/build";
import type { EnvironmentModuleNode, Plugin, ViteDevServer } from "vite";
import { PAGE_SCRIPT } from "./page-script.ts";

const SERVER_STYLES = "/@menthol/server.css";

/**
 * Styles a server-rendered page at first paint in dev, where CSS otherwise arrives by script.
 *
 * The page gets a link and not the CSS itself, since servers transform the template before they load
 * the app. By the time the browser follows the link, the app's stylesheets are known.
 */
export function serverStylesPlugin(): Plugin {
  return {
    name: "menthol:server-styles",
    apply: "serve",
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        if (!withoutQuery(request.url ?? "").endsWith(SERVER_STYLES)) return next();
        const headers = { "Content-Type": "text/css; charset=utf-8", "Cache-Control": "no-store" };
        serverCss(server).then((css) => response.writeHead(200, headers).end(css), next);
      });
    },
    transformIndexHtml(_, { server }) {
      if (!server) return undefined;
      const { appType, base } = server.config;
      if (appType !== "custom" && serverStylesheets(server).length === 0) return undefined;
      const href = posix.join(base, SERVER_STYLES);
      return [
        { tag: "link", attrs: { rel: "stylesheet", href, "data-menthol-server": true }, injectTo: "head" },
        { tag: "script", attrs: { type: "module", src: posix.join(base, PAGE_SCRIPT) }, injectTo: "head" },
      ];
    },
  };
}

/** Those that server modules import, in cascade order. */
function serverStylesheets({ environments }: ViteDevServer): string[] {
  const stylesheets = new Set<string>();
  const seen = new Set<EnvironmentModuleNode>();
  const visit = (node: EnvironmentModuleNode): void => {
    if (seen.has(node)) return;
    seen.add(node);
    for (const imported of node.importedModules) {
      if (imported.id && STYLESHEET_ID.test(imported.id) && imported.id === imported.file)
        stylesheets.add(imported.id);
      else visit(imported);
    }
  };
  for (const { config, moduleGraph } of Object.values(environments)) {
    if (config.consumer !== "server") continue;
    for (const node of moduleGraph.idToModuleMap.values()) {
      if (node.importers.size === 0) visit(node);
    }
  }
  return [...stylesheets];
}

/**
 * The rules themselves, since a link's CSP nonce does not pass to an `@import`. Each sheet is wrapped in a condition
 * that always holds, by which the page's script finds it.
 */
async function serverCss(server: ViteDevServer): Promise<string> {
  const { findReferences } = await import("@menthol/compiler/css-urls");
  const { root } = server.config;
  const sheets = serverStylesheets(server).map(async (id) => {
    const path = id.startsWith(`${root}/`) ? id.slice(root.length) : posix.join("/@fs", id);
    // The overlay reports a mistake.
    const result = await server.environments.client.transformRequest(`${path}?direct`).catch(() => null);
    const css = result?.code ?? "";
    // These count only at the top of a file.
    const statements = findReferences(css).filter(({ type }) => type === "import" || type === "namespace");
    return {
      head: statements.map(({ start, end }) => `${css.slice(start, end)}\n`).join(""),
      body: `@supports (--menthol: "${encodeURIComponent(id)}") {\n${css}\n}\n`,
    };
  });
  const all = await Promise.all(sheets);
  return [...all.map(({ head }) => head), ...all.map(({ body }) => body)].join("");
}
