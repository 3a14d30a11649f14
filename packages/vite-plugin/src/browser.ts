/** The part of `import.meta.hot` that is used here. */
interface Hot {
  accept(): void;
  prune(callback: () => void): void;
}

/**
 * Runs in the page, in dev. Vite appends a stylesheet that an update brings, and keeps one whose
 * importer has gone; this gives the page the cascade of a fresh load instead.
 */
export function createTracker(): (hot: Hot, moduleId: string, stylesheets: string[]) => void {
  const imported = new Map<string, string[]>();
  const retired = new Set<string>();
  const tagOf = (id: string): HTMLStyleElement | null =>
    globalThis.document?.querySelector(`style[data-vite-dev-id="${CSS.escape(id)}"]`);

  return (hot, moduleId, stylesheets) => {
    const before = imported.get(moduleId);
    imported.set(moduleId, stylesheets);
    for (const id of stylesheets) if (retired.delete(id)) tagOf(id)?.removeAttribute("media");

    for (let index = stylesheets.length - 2; before && index >= 0; index--) {
      const [id, nextId] = [stylesheets[index]!, stylesheets[index + 1]!];
      const [tag, next] = [tagOf(id), tagOf(nextId)];
      const asBefore = before.includes(id) && before.indexOf(id) < before.indexOf(nextId);
      if (asBefore || !tag || !next) continue;
      if (tag.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_PRECEDING) next.before(tag);
    }

    hot.prune(() => {
      imported.delete(moduleId);
      const needed = new Set([...imported.values()].flat());
      for (const id of stylesheets) {
        if (needed.has(id) || !id.endsWith(".menthol.css")) continue;
        retired.add(id);
        tagOf(id)?.setAttribute("media", "not all");
      }
    });
  };
}
