import { STYLE_FILE } from "@menthol/compiler";

export const INLINE = "?inline";

/** A style file as a module or as a string. Other queries, such as `?raw`, are the bundler's. */
export const STYLE_MODULE: RegExp = new RegExp(STYLE_FILE.source.replace(/\$$/, String.raw`(?:\?inline)?$`));

/** Also `./card.css?inline`, which stands for `card.css.ts` if there is no such stylesheet. */
export const INLINE_SPECIFIER: RegExp = /\.css(?:\.[cm]?[jt]sx?)?\?inline$/;
