// What the plugins and the command share. It is not a public interface.
// Every Vite config that names the plugin loads it, so it imports no package.
export { mistakeKey } from "./errors/compile-error.ts";
export { withoutEndTags } from "./emit/escape.ts";
export {
  COMPONENT_FILTER,
  COMPONENT_ID,
  componentFile,
  MAY_HAVE_STYLES,
  NO_COMPONENT_ID,
} from "./extract/filter.ts";
export {
  ASSET_FILE,
  CSS_MODULE,
  LIBRARY,
  SCRIPT_FILE,
  STYLESHEET_FILE,
  STYLING_LIBRARY,
} from "./file-kinds.ts";
export { decodeCss, EncodingError, readCss } from "./files/css-encoding.ts";
export { encodePath } from "./files/css-urls.ts";
export { findUp } from "./files/find-up.ts";
export { dependenciesOf, packageFolder, readManifest } from "./files/manifests.ts";
export {
  commonFolder,
  isWithin,
  labelOf,
  pathFrom,
  queryOf,
  specifierOf,
  splitQuery,
  toPosix,
  withoutQuery,
} from "./files/paths.ts";
export { isUtf16, readText } from "./files/text.ts";
export { Build, type BuildOptions, type Outcome, withRules } from "./hosts/build.ts";
export { tooOld } from "./hosts/host-version.ts";
export {
  importedId,
  isWhole,
  ownerOf,
  STYLE_ID,
  styleRequest,
  type StyleRequest,
  STYLESHEET_ID,
  stylesheetId,
  wholeStylesheetId,
} from "./hosts/ids.ts";
export { FAILED_MODULE, importStatement, moduleCode } from "./hosts/module-code.ts";
export { checkOptions } from "./hosts/options.ts";
