/**
 * Matches the path of a style file.
 *
 * @example
 * STYLE_FILE.test("src/card.css.ts"); // true
 */
export const STYLE_FILE: RegExp = /\.css\.(?:[cm]?[jt]s|[jt]sx)$/;

export const STYLESHEET_FILE: RegExp = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)$/;
export const CSS_MODULE: RegExp = /\.module\.\w+$/;
export const ASSET_FILE: RegExp =
  /\.(?:a?png|avif|bmp|cur|gif|ico|jfif|jpe?g|jxl|svg|webp|woff2?|eot|[ot]tf)$/i;
export const SCRIPT_FILE: RegExp = /\.(?:[cm]?[jt]s|[jt]sx)$/;
export const TYPESCRIPT_FILE: RegExp = /\.(?:[cm]?ts|tsx)$/;

/** How to parse a file as it is written. Babel takes JSX in a `.js` file. */
export function dialectOf(file: string): "jsx" | "ts" | "tsx" {
  if (file.endsWith(".tsx")) return "tsx";
  return TYPESCRIPT_FILE.test(file) ? "ts" : "jsx";
}

/** Specifiers of Menthol's and vanilla-extract's own packages. */
export const LIBRARY: RegExp = /^(?:menthol(?:\/|$)|@menthol\/|@vanilla-extract\/)/;

/** The entries of those that make styles. The others are also found in prebuilt output. */
export const STYLING_LIBRARY: RegExp =
  /^(?:menthol(?:\/react)?|@menthol\/(?:css|react)|@vanilla-extract\/(?:css(?:\/.*)?|recipes|sprinkles))$/;

/**
 * vanilla-extract's `adapter` and `fileScope` modules, as others import them and as it does itself.
 * Both hold state. The collector stands in for them, so every copy of the library that a build loads
 * reports to the one compiler, and two compilers in a process share nothing.
 */
export const SEAM: RegExp =
  /^@vanilla-extract\/css\/(adapter|fileScope)$|\/vanilla-extract-css-(adapter|fileScope)\.[\w.]+$/;

/** The specifier by which the stand-in for a component file reaches that file's styles. */
export const OWN_STYLES = "menthol:styles";
