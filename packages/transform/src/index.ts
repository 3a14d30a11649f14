export { type KeyPath, StyleError } from "./error.ts";
export type * from "./types/index.ts";
