import { posix } from "node:path";
import { STYLESHEET_ID } from "@menthol/compiler/internal";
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
        if (!request.url?.endsWith(SERVER_STYLES)) return next();
        response.writeHead(200, { "Content-Type": "text/css", "Cache-Control": "no-store" });
        response.end(
          serverStylesheets(server)
            .map((id) => importRule(id, server))
            .join(""),
        );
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

/** The fragment tells the page's script which stylesheet the rule stands in for. */
function importRule(id: string, { config: { root, base } }: ViteDevServer): string {
  const path = id.startsWith(`${root}/`) ? id.slice(root.length) : posix.join("/@fs", id);
  return `@import url("${encodeURI(posix.join(base, path))}?direct#${encodeURIComponent(id)}");\n`;
}
