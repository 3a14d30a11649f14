// What the plugins and the command share. It is not a public interface.
// Every Vite config that names the plugin loads it, so it imports no package.
export { mistakeKey } from "./errors/compile-error.ts";
export { ASSET_FILE, LIBRARY, SCRIPT_FILE, STYLING_LIBRARY } from "./file-kinds.ts";
export { decodeCss, EncodingError, readCss } from "./files/css-encoding.ts";
export { findUp } from "./files/find-up.ts";
export { dependenciesOf, packageFolder, readManifest } from "./files/manifests.ts";
export {
  commonFolder,
  isWithin,
  labelOf,
  pathFrom,
  specifierOf,
  splitQuery,
  toPosix,
  withoutQuery,
} from "./files/paths.ts";
export { NODE_RESOLUTION } from "./files/resolving.ts";
export { isUtf16, readText } from "./files/text.ts";
export { checkOptions } from "./plugin-options.ts";
export { importedId, importStatements, ownerOf, STYLESHEET_ID, stylesheetId } from "./stylesheet-imports.ts";
