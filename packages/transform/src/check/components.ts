import { tokenize, tokenTypes } from "css-tree";

/** A token of a value, or a function or bracket with all that it holds. White space is left out. */
export interface Component {
  readonly kind: "word" | "number" | "dimension" | "hash" | "string" | "function" | "group" | "other";
  /** For a function, its name. In lower case. */
  readonly text: string;
  readonly start: number;
  end: number;
  readonly children: Component[];
}

const KINDS = new Map<number, Component["kind"]>([
  [tokenTypes.Ident, "word"],
  [tokenTypes.Number, "number"],
  [tokenTypes.Dimension, "dimension"],
  [tokenTypes.Percentage, "dimension"],
  [tokenTypes.Hash, "hash"],
  [tokenTypes.String, "string"],
  [tokenTypes.Function, "function"],
  [tokenTypes.LeftParenthesis, "group"],
]);

/** `text` has been scanned, so its brackets match. */
export function componentsOf(text: string): Component[] {
  const top: Component[] = [];
  const open: Component[] = [];
  tokenize(text, (type, start, end) => {
    if (type === tokenTypes.WhiteSpace || type === tokenTypes.Comment) return;
    if (type === tokenTypes.RightParenthesis && open.length > 0) return void (open.pop()!.end = end);
    const kind = KINDS.get(type) ?? "other";
    const name = text.slice(start, kind === "function" ? end - 1 : end).toLowerCase();
    const component = { kind, text: name, start, end, children: [] };
    (open.at(-1)?.children ?? top).push(component);
    if (kind === "function" || kind === "group") open.push(component);
  });
  return top;
}

/** Parents come first. */
export function everyComponent(components: readonly Component[]): Component[] {
  return components.flatMap((component) => [component, ...everyComponent(component.children)]);
}

export function unitOf({ text }: Component): string {
  return text.replace(/^[+-]?[\d.]*(?:e[+-]?\d+)?/, "");
}

export function replaced(text: string, { start, end }: Pick<Component, "start" | "end">, by: string): string {
  return text.slice(0, start) + by + text.slice(end);
}
