/**
 * Ends each style module that has CSS. The bundler takes it for a side effect, and so keeps the module in
 * a chunk even if it inlines or drops every export. `no-treeshake` would keep the unused exports too.
 */
export const MARKER = "__menthol_stylesheets__()";

/** Nothing else moves, so source maps stay true. */
export function withoutMarkers(code: string): string {
  return code
    .replace(/^[ \t]*__menthol_stylesheets__\(\);$/gm, "")
    .replaceAll(MARKER, "0".padEnd(MARKER.length));
}
