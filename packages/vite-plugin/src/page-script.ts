import type { ViteHotContext } from "vite/types/hot.d.ts";

export const PAGE_SCRIPT = "/@menthol/page.js";

type Track = (hot: ViteHotContext, moduleId: string, stylesheets: string[]) => void;

/**
 * Runs in the page, in dev, so it may use nothing from outside itself. Each style module calls the
 * result with its stylesheets, and the page keeps the cascade that a fresh load would give it.
 */
export function pageScript(ownHot: ViteHotContext | undefined): Track {
  const imported = new Map<string, string[]>();
  const retired = new Set<string>();
  // A worker has no document.
  const page = globalThis.document as Document | undefined;
  const tagOf = (id: string): Element | null | undefined =>
    page?.querySelector(`style[data-vite-dev-id="${CSS.escape(id)}"]`);

  const serverLink = page?.querySelector<HTMLLinkElement>("link[data-menthol-server]");
  const takenOver = new Set<string>();

  /** Of the CSS that styled a server-rendered page, removes the sheets that the page has imported itself. */
  function trimServerStyles(): void {
    const sheet = serverLink?.sheet;
    for (let index = (sheet?.cssRules.length ?? 0) - 1; sheet && index >= 0; index--) {
      const id = (sheet.cssRules[index] as Partial<CSSSupportsRule>).conditionText?.split('"')[1];
      if (id && takenOver.has(decodeURIComponent(id))) sheet.deleteRule(index);
    }
  }

  /** Vite appends the stylesheet that an update brings, wherever it belongs. */
  function restoreOrder(before: string[], stylesheets: string[]): void {
    for (let index = stylesheets.length - 2; index >= 0; index--) {
      const [id, nextId] = [stylesheets[index]!, stylesheets[index + 1]!];
      const [tag, next] = [tagOf(id), tagOf(nextId)];
      const asBefore = before.includes(id) && before.indexOf(id) < before.indexOf(nextId);
      if (asBefore || !tag || !next) continue;
      if (tag.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_PRECEDING) next.before(tag);
    }
  }

  /** When a module's import is removed, Vite keeps the CSS that the module imported. */
  function retire(moduleId: string, stylesheets: string[]): void {
    imported.delete(moduleId);
    const needed = new Set([...imported.values()].flat());
    for (const id of stylesheets) {
      if (needed.has(id) || !id.endsWith(".menthol.css")) continue;
      retired.add(id);
      tagOf(id)?.setAttribute("media", "not all");
    }
  }

  ownHot?.on("vite:beforeUpdate", ({ updates }) => {
    const update = updates.find(({ path }) => path.endsWith(".menthol.css?direct"));
    if (!update || !serverLink) return;
    serverLink.addEventListener("load", trimServerStyles);
    serverLink.href = `${serverLink.href.split("?")[0]}?t=${update.timestamp}`;
  });

  return (hot, moduleId, stylesheets) => {
    const before = imported.get(moduleId);
    imported.set(moduleId, stylesheets);
    for (const id of stylesheets) if (retired.delete(id)) tagOf(id)?.removeAttribute("media");
    if (before) restoreOrder(before, stylesheets);
    for (const id of stylesheets) takenOver.add(id);
    trimServerStyles();
    hot.prune(() => retire(moduleId, stylesheets));
  };
}
