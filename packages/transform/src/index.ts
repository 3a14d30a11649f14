export { initTransformContext, type TransformContext } from "./rules/context.ts";
export { type KeyPath, StyleError } from "./errors/error.ts";
export type * from "./types/index.ts";
export { transform } from "./rules/transform.ts";
