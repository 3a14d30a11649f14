import { posix, relative } from "node:path";
import { STYLE_FILE } from "@menthol/compiler";

export const INLINE = "?inline";

/** A module's CSS poses as a file beside it, so that its `url()`s are resolved from there. */
export const STYLESHEET_SUFFIX = ".menthol.css";

/** A style file as a module or as a string. Other queries, such as `?raw`, are the bundler's. */
export const STYLE_MODULE: RegExp = new RegExp(STYLE_FILE.source.replace(/\$$/, String.raw`(?:\?inline)?$`));

/** Also `./card.css?inline`, which stands for `card.css.ts` if there is no such stylesheet. */
export const INLINE_SPECIFIER: RegExp = /\.css(?:\.[cm]?[jt]sx?)?\?inline$/;

export function splitQuery(id: string): [file: string, query: string] {
  const index = id.indexOf("?");
  return index === -1 ? [id, ""] : [id.slice(0, index), id.slice(index)];
}

export function toPosix(path: string): string {
  return path.replaceAll("\\", "/");
}

export function pathFrom(folder: string, file: string): string {
  return toPosix(relative(folder, file));
}

/** How one output file refers to another. */
export function relativeSpecifier(from: string, to: string): string {
  const path = posix.relative(posix.dirname(`/${from}`), `/${to}`);
  return path.startsWith("../") ? path : `./${path}`;
}
