export * from "./generated/facts.ts";
export * from "./generated/families.ts";
export * from "./generated/shorthands.ts";
export * from "./generated/tables.ts";
