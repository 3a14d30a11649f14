import type { ModuleNode } from "./graph.ts";

/** Its elements are empty objects. That is enough for the components of a barrel, which no style renders. */
export const INERT_JSX_RUNTIME: string = `data:text/javascript,${encodeURIComponent(
  "export const jsx = () => ({}), jsxs = jsx, jsxDEV = jsx, Fragment = jsx;",
)}`;

/** Whether compiling a module's JSX has added this import, and it leads to nothing that could run that JSX. */
export function lacksJsxRuntime(
  specifier: string,
  id: string | undefined,
  { loaded }: Pick<ModuleNode, "loaded">,
): boolean {
  if (!/\/jsx-(?:dev-)?runtime$/.test(specifier) || loaded?.code?.includes(specifier)) return false;
  // Solid's JSX is for its own compiler, and its entry of this name has only types for it.
  return id === undefined || specifier.startsWith("solid-js/jsx-");
}
