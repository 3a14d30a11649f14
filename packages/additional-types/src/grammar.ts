export * from "./generated/grammar.ts";
