export * from "./generated/tables.ts";
