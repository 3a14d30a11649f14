export type * from "./generated/keys.ts";
export * from "./generated/nested.ts";
export * from "./generated/shorthands.ts";
export * from "./generated/tables.ts";
