const each = (properties: string, syntax: string): [string, string][] =>
  properties.split(" ").map((name) => [name, syntax]);

/** What Chromium takes beyond both grammars, by property. */
export const ALSO_TAKEN: ReadonlyMap<string, string> = new Map([
  ...each("x y r rx ry cx cy baseline-shift", "<number>"),
  ...each("border border-block border-inline", "[ <line-width> || <line-style> || <color> ]#{2,3}"),
  ["contain-intrinsic-size", "[ auto? [ none | <length [0,∞]> ] ] auto"],
  ["resize", "auto"],
]);

/** Properties that take the syntax of another. css-tree lets `filter` have any function, for Internet Explorer's sake. */
export const SAME_AS: ReadonlyMap<string, string> = new Map([["filter", "backdrop-filter"]]);

/** The drafts and the browsers have yet to agree on the lists that these take. Only their words are judged. */
export const UNSETTLED: RegExp = /^(?:timeline-trigger|(?:column-|row-)?rule(?:-color|-style|-width)?)$/;
