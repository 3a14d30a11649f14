// What a bundler's adapter needs once it compiles. It is not a public interface.
export {
  type Asking,
  fileStep,
  loadedFrom,
  type OtherPlugin,
  OtherPlugins,
  textStep,
} from "./hosts/other-plugins.ts";
export { Resolver } from "./hosts/resolver.ts";
export { importedSpecifiers } from "./load/syntax.ts";
