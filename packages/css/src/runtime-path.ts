/**
 * What a compiled style file imports its recipe functions from. vanilla-extract's plugins print it as it
 * is, so a package that bundles this one substitutes a path that its own users can resolve.
 */
export const RUNTIME_PATH: string = "@menthol/css/runtime";

/** The same for what only atomic classes need. */
export const ATOMIC_PATH: string = "@menthol/css/atomic";
