import { existsSync } from "node:fs";
import { posix } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";
import { splitQuery, wholeStylesheetId } from "@menthol/compiler/build";
import type { DefaultTreeAdapterTypes } from "parse5";
import type { Plugin } from "vite";
import { isBundled } from "./bundled.ts";

/** Points a page's `<link>` to a style file at that file's CSS. Vite would take its source for an asset. */
export function linksPlugins(): Plugin[] {
  return [
    {
      name: "menthol:links",
      enforce: "pre",
      applyToEnvironment: isBundled,
      transform: {
        filter: { id: /\.html$/ },
        async handler(html, id) {
          const code = await withCssLinks(html, id, this.environment.config.root);
          return code === html ? null : { code, map: null };
        },
      },
    },
    {
      name: "menthol:dev-links",
      apply: "serve",
      transformIndexHtml: {
        order: "pre",
        handler: (html, { filename, server }) =>
          server ? withCssLinks(html, filename, server.config.root) : html,
      },
    },
  ];
}

async function withCssLinks(html: string, page: string, root: string): Promise<string> {
  if (!html.includes(".css")) return html;
  const { parse } = await import("parse5");
  const edits: { start: number; end: number; text: string }[] = [];
  const visit = (node: DefaultTreeAdapterTypes.Node): void => {
    if ("childNodes" in node) node.childNodes.forEach(visit);
    if (node.nodeName !== "link") return;
    const href = node.attrs.find(({ name }) => name === "href")?.value;
    const styleFile = href && styleFileAt(splitQuery(href)[0], page, root);
    if (!styleFile) return;
    const { startOffset: start, endOffset: end } = node.sourceCodeLocation!.attrs!.href!;
    const value = wholeStylesheetId(styleFile).replaceAll("&", "&amp;").replaceAll('"', "&quot;");
    edits.push({ start, end, text: `href="${value}"` });
  };
  visit(parse(html, { sourceCodeLocationInfo: true, scriptingEnabled: false }));
  return edits
    .sort((a, b) => b.start - a.start)
    .reduce((text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end), html);
}

/** As in an import, `card.css` stands for `card.css.ts` if there is no such stylesheet. */
function styleFileAt(url: string, page: string, root: string): string | undefined {
  const exists = (candidate: string): boolean =>
    existsSync(posix.join(url.startsWith("/") ? root : posix.dirname(page), decoded(candidate)));
  if (url.endsWith(".css") && exists(url)) return undefined;
  return ["", ".ts", ".js"]
    .map((extension) => url + extension)
    .find((one) => STYLE_FILE.test(one) && exists(one));
}

function decoded(url: string): string {
  try {
    return decodeURI(url);
  } catch {
    return url;
  }
}
