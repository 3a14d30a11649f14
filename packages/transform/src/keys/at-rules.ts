import { excerpt } from "../errors/error.ts";
import { memo } from "../text/memo.ts";
import { type At, fail } from "../errors/place.ts";
import { nearest } from "../errors/suggest.ts";
import {
  outline,
  replaceComments,
  scan,
  type Scanned,
  splitList,
  splitTerms,
  trim,
} from "../text/scanner.ts";
import { trimEnd } from "../text/trim-end.ts";
import { withQueriedNames } from "../values/style-queries.ts";
import { isWord, joinTerms, parseCondition } from "./conditions.ts";
import { featuresIn } from "./features.ts";
import { joinMedia, type MediaQuery, parseMedia } from "./media.ts";

/** In the order in which siblings are emitted. */
export const AT_RULE_KINDS = [
  "@layer",
  "@scope",
  "@media",
  "@supports",
  "@container",
  "@starting-style",
] as const;

export type AtRuleKind = (typeof AT_RULE_KINDS)[number];

const SUPPORTS_FIRST = AT_RULE_KINDS.with(2, "@supports").with(3, "@media");

/** The order of sibling at-rules. In `selectors` and in `@container`, vanilla-extract has two of them swapped. */
export function orderInside(parent: string | undefined): readonly AtRuleKind[] {
  return parent === "selectors" || parent === "@container" ? SUPPORTS_FIRST : AT_RULE_KINDS;
}

export type AtRule = { readonly type: "at-rule"; readonly text: string } & (
  | { readonly kind: "@layer" | "@scope" | "@starting-style" }
  | { readonly kind: "@media"; readonly queries: readonly MediaQuery[] }
  | { readonly kind: "@supports"; readonly terms: readonly string[] }
  /** `container` says which container is asked. Without it, the rule joins no other. */
  | {
      readonly kind: "@container";
      readonly terms: readonly string[];
      readonly name: string;
      readonly container?: string;
    }
);

/** An at-rule key with no condition, whose value is a map of conditions. */
export interface AtRuleMap {
  readonly type: "at-rule-map";
  readonly kind: AtRuleKind;
}

const type = "at-rule";

const STARTING_STYLE: AtRule = { type, kind: "@starting-style", text: "" };

const ELSEWHERE: Readonly<Record<string, string>> = {
  "@keyframes": "Use keyframes(), or write the frames as the value of `animationName`.",
  "@font-face": "Use fontFace(), or write the face as the value of `fontFamily`.",
  "@property": "Pass the syntax to createVar().",
  ...Object.fromEntries(
    ["@import", "@page", "@counter-style", "@view-transition", "@function"].map((name) => [
      name,
      "Write it in the array form, globalCss([{ ... }]).",
    ]),
  ),
};

function parseContainer(source: Scanned, text: string, at: At): AtRule {
  const [query, ...more] = splitList(source).map((part) => {
    const terms = splitTerms(part);
    const named = /^[\w-]+$/.test(terms[0]?.mask ?? "") && !isWord(terms[0], "not");
    const rest = terms.slice(named ? 1 : 0);
    return {
      name: named ? terms[0]!.text : "",
      terms: named && rest.length === 0 ? [] : parseCondition(rest, at),
    };
  });
  // Size, style and scroll queries each pick a container of their own sort, and a joined one needs all at once.
  const features = source.mask.replace(/\b(style|scroll-state|anchored)\([^]*/i, "$1");
  const sort = /(style|scroll-state|anchored)$/i.exec(features)?.[1] ?? "size";
  const mixed =
    sort !== "size" && splitTerms(source).some(({ mask }) => mask.includes("(") && !mask.startsWith(sort));
  const joinable = more.length === 0 && query!.terms.length > 0 && !mixed;
  // Of the containers with no name, the nearest that has the axis answers. The name settles it for the others.
  const axes = sort === "size" && query!.name === "" ? axesOf(source) : "";
  return {
    type,
    kind: "@container",
    text,
    ...query!,
    container: joinable ? `${query!.name} ${sort} ${axes}` : undefined,
  };
}

function axesOf(source: Scanned): string {
  const names = featuresIn(source, true).map((feature) =>
    "name" in feature ? feature.name.toLowerCase() : "",
  );
  return [...new Set(names.map((name) => name.replace(/^(?:min|max)-/, "")))].sort().join();
}

function parsePrelude(kind: AtRuleKind, prelude: string, at: At): AtRule {
  const written = trim(replaceComments(scan(prelude, at), " "));
  const source = kind === "@container" ? scan(withQueriedNames(written), at) : written;
  // Spaces at the end stay: in vanilla-extract, they keep two blocks of one condition apart.
  const text = source.text + " ".repeat(prelude.length - trimEnd(prelude).length);
  if (source.mask.startsWith("@")) {
    fail(
      at,
      `\`${excerpt(prelude)}\` repeats an at-rule's name inside \`${kind}\`.`,
      "Keep only the condition in this key.",
    );
  }
  if (/[;{}]/.test(kind === "@supports" ? outline(source.mask) : source.mask)) {
    fail(at, `\`${excerpt(prelude)}\` would end its \`${kind}\` rule.`, "Remove the `;`, `{` or `}`.");
  }
  const variable = /\$[\w-]+/.exec(source.mask);
  if (variable) {
    const fix = kind === "@container" ? "Write it as var(--name)." : "Interpolate a constant instead.";
    fail(at, `CSS does not expand variables such as \`${excerpt(variable[0])}\` in \`${kind}\`.`, fix);
  }

  switch (kind) {
    case "@media":
      return { type, kind, text, queries: parseMedia(source, at) };
    case "@supports":
      return { type, kind, text, terms: parseCondition(splitTerms(source), at) };
    case "@container":
      return parseContainer(source, text, at);
    case "@layer":
      if (source.mask.split(".").every((name) => /^(?:--|-?[A-Za-z_])[\w-]*$/.test(name)))
        return { type, kind, text };
      return fail(
        at,
        `\`${excerpt(prelude)}\` is not a layer's name.`,
        "Name one layer, such as `base` or `app.parts`.",
      );
    case "@scope":
      if (
        /^(?:\(_+\))?\s*(?:to\s+\(_+\))?$/i.test(outline(source.mask)) &&
        !/(?<![\w-])\(\s*\)/.test(source.mask)
      )
        return { type, kind, text };
      return fail(
        at,
        `\`${excerpt(prelude)}\` is not a scope.`,
        "Write `(.root)`, or `(.root) to (.limit)`.",
      );
    case "@starting-style":
      return fail(at, "`@starting-style` takes no condition.", "Write the key as `@starting-style` alone.");
  }
}

const parsers = new Map(
  AT_RULE_KINDS.map((kind) => [kind, memo((text, at) => parsePrelude(kind, text, at))]),
);

export function parseAtRule(kind: AtRuleKind, prelude: string, at: At): AtRule {
  return parsers.get(kind)!(prelude, at);
}

/** For a key that starts with `@`. */
export function atRuleName(key: string): string {
  return /^@[\w-]*/.exec(key)![0];
}

export function parseAtKey(key: string, at: At): AtRule | AtRuleMap {
  const name = atRuleName(key);
  const kind = AT_RULE_KINDS.find((known) => known === name.toLowerCase());
  if (kind === undefined) {
    const meant = nearest(name, AT_RULE_KINDS);
    const fix = meant
      ? `Did you mean \`${meant}\`?`
      : (ELSEWHERE[name] ?? `Use one of ${AT_RULE_KINDS.join(", ")}.`);
    fail(
      at,
      `\`${excerpt(name)}\` is not an at-rule that a style can hold.`,
      fix,
      meant && meant + key.slice(name.length),
    );
  }
  const prelude = key.slice(name.length);
  if (prelude.trim() !== "") return parseAtRule(kind, prelude, at);
  return kind === "@starting-style" ? STARTING_STYLE : { type: "at-rule-map", kind };
}

/** The one rule that means `inner` inside `outer`: "never" if nothing matches both, nothing if they cannot join. */
export function joinAtRules(outer: AtRule, inner: AtRule, at: At): AtRule | "never" | undefined {
  if (outer.kind === "@media" && inner.kind === "@media") {
    const joined = joinMedia(outer.queries, inner.queries, at);
    return joined.size === 0
      ? "never"
      : { ...outer, text: [...joined.keys()].join(", "), queries: [...joined.values()] };
  }
  if (outer.kind === "@supports" && inner.kind === "@supports") {
    const terms = joinTerms(outer.terms, inner.terms);
    return { ...outer, text: terms.join(" and "), terms };
  }
  if (outer.kind === "@container" && inner.kind === "@container") {
    if (outer.container === undefined || outer.container !== inner.container) return undefined;
    const terms = joinTerms(outer.terms, inner.terms);
    return { ...outer, text: `${outer.name} ${terms.join(" and ")}`.trimStart(), terms };
  }
  if (outer.kind === "@layer" && inner.kind === "@layer")
    return { ...outer, text: `${trim(scan(outer.text, at)).text}.${inner.text}` };
  return outer.kind === "@starting-style" && inner.kind === "@starting-style" ? outer : undefined;
}
