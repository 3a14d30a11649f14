export { initTransformContext, type TransformContext } from "./context.ts";
export { type KeyPath, StyleError } from "./error.ts";
export type * from "./types/index.ts";
export { transform } from "./transform.ts";
