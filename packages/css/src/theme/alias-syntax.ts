export const ALIAS_IN_MASK: RegExp = /\{[^{}]*\}/g;

/** The path in a value that is one alias and nothing else. Such a path may hold any character but a brace. */
export function wholeAlias(value: unknown): string | undefined {
  return typeof value === "string" ? /^\s*\{([^{}]+)\}\s*$/.exec(value)?.[1] : undefined;
}

/** An alias that can stand among other text: a name such as `it's` must not open a string. */
export function writeAlias(path: string): string {
  return `{${path.replace(/["'()[\]\\*]/g, "\\$&")}}`;
}

export function unescapeAlias(path: string): string {
  return path.replace(/\\(.)/g, "$1");
}
