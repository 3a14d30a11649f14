export { type KeyPath, StyleError } from "./error.ts";
