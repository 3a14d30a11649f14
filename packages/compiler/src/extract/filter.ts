// Which modules are worth parsing. A bundler applies these patterns natively, so most modules never reach us.
// They only rule modules out: what a call means is decided from its syntax tree.
import { SCRIPT_FILE } from "../file-kinds.ts";
import { queryOf, splitQuery } from "../files/paths.ts";
import { STYLE_NAMES } from "./functions.ts";

/** Matches a script, or a framework's file with scripts in it, with any query. `componentFile` has the last word. */
export const COMPONENT_ID: RegExp = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte|astro)(?:\?|$)/;

/** Matches what `COMPONENT_ID` does, but is not a component file. */
export const NO_COMPONENT_ID: RegExp = /[\\/]node_modules[\\/]|\.css\.(?:[cm]?[jt]s|[jt]sx)(?:\?|$)/;

const KEYS =
  "(?:background|border|margin|padding|font|flex|grid|align|justify|text|outline|overflow|inset|transition|animation)[A-Za-z]*|" +
  "color|display|position|(?:min|max)(?:Width|Height)|width|height|gap|top|left|opacity|transform|cursor|zIndex|" +
  "lineHeight|letterSpacing|boxShadow|selectors|variants|toggles|_hover";

/** The library's name, a style function's, or a call with an object that looks like a style. */
export const MAY_HAVE_STYLES: RegExp = new RegExp(
  [
    `["'](?:menthol(?:/react)?|@menthol/(?:css|react)|@vanilla-extract/(?:css|recipes))["']`,
    `\\b(?:${STYLE_NAMES}|createCss)(?: ?[(<]| as )`,
    `\\w\\([^(){}]*\\{[^(){}]*\\b(?:${KEYS}):`,
  ].join("|"),
);

/** For the `transform` hook of Vite, Rolldown and Rollup. */
export const COMPONENT_FILTER: { id: { include: RegExp; exclude: RegExp }; code: RegExp } = {
  id: { include: COMPONENT_ID, exclude: NO_COMPONENT_ID },
  code: MAY_HAVE_STYLES,
};

const NOT_AS_A_MODULE = ["raw", "url", "inline", "worker", "sharedworker"];

/** The file of a module in which style calls are looked for: any script of the user's but a style file. */
export function componentFile(id: string): string | undefined {
  const [file, query] = splitQuery(id);
  if (id.startsWith("\0") || !COMPONENT_ID.test(file) || NO_COMPONENT_ID.test(file)) return undefined;
  if (query === "") return file;
  // A framework asks for the parts of its file with queries, after it has asked for the whole.
  return SCRIPT_FILE.test(file) && !NOT_AS_A_MODULE.some((key) => queryOf(id).has(key)) ? file : undefined;
}
