import { tokenize, TokenType } from "@csstools/css-tokenizer";

/** Stands for a layer without a name, and for all that are inside one. */
export const ANONYMOUS = "";

/** Between a layer's name and its parent's. A dot could be part of a name, if it is escaped. */
export const INSIDE = "\0";

/** The layers that a stylesheet mentions, by their full names, in the order that this gives them. */
export function layerNames(css: string): string[] {
  if (!/@layer/i.test(css)) return [];
  const names = new Set<string>();
  /** For each open block, the layer that it is in. */
  const blocks: (string | undefined)[] = [];
  let current: string | undefined;
  let prelude: "start" | "named" | undefined;
  for (const [type, text, , , data] of tokenize({ css })) {
    if (type === TokenType.AtKeyword && data.value.toLowerCase() === "layer") prelude = "start";
    else if (type === TokenType.Ident && prelude) {
      const parent = prelude === "start" ? blocks.at(-1) : current;
      current = parent === undefined ? text : parent === ANONYMOUS ? ANONYMOUS : parent + INSIDE + text;
      names.add(current);
      prelude = "named";
    } else if (type === TokenType.Comma && prelude) prelude = "start";
    else if (type === TokenType.OpenCurly) {
      if (prelude === "start") names.add((current = ANONYMOUS));
      blocks.push(prelude ? current : blocks.at(-1));
      prelude = undefined;
    } else if (type === TokenType.Semicolon) prelude = undefined;
    else if (type === TokenType.CloseCurly) {
      blocks.pop();
      prelude = undefined;
    }
  }
  return [...names];
}
