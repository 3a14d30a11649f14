import type { PluginContext } from "rolldown";

/** Modules in the order in which they run: the entries' static imports, then what is imported later. */
export function executionOrder(context: PluginContext, entries: readonly string[]): string[] {
  const order: string[] = [];
  const seen = new Set<string>();
  const starts = new Set(entries);
  const visit = (id: string): void => {
    if (seen.has(id)) return;
    seen.add(id);
    const info = context.getModuleInfo(id);
    for (const imported of info?.importedIds ?? []) visit(imported);
    for (const imported of info?.dynamicallyImportedIds ?? []) starts.add(imported);
    order.push(id);
  };
  for (const id of starts) visit(id);
  return order;
}
