export { AtomRegistry } from "./atoms/registry.ts";
export * from "./emit/index.ts";
