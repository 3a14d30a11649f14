import { css, globalCss } from "@menthol/css";
import { fuzz } from "@menthol/test-kit/fuzz";
import { parse } from "css-what";
import fc from "fast-check";
import postcss from "postcss";
import { compileString } from "sass";
import { expect, test } from "vitest";
import { compile } from "./compile.ts";
import { classTrees, globalTree } from "./generators/selectors.ts";
import { toNested, toStyle } from "./generators/trees.ts";

/** The order of a list means nothing, and neither do quotes, escapes, spaces or a `*` that is narrowed. */
function canonical(list: ReturnType<typeof parse>): unknown[] {
  const selectors = list.map((tokens) =>
    JSON.stringify(
      tokens.map((token) => (Array.isArray(token.data) ? [token.name, canonical(token.data)] : token)),
    ),
  );
  return [...new Set(selectors)].sort().map((text) => JSON.parse(text));
}

function selectorsByLeaf(sheet: string) {
  const found = {};
  postcss.parse(sheet).walkDecls(({ prop, parent }) => {
    found[prop] = canonical(parse(parent.selector));
  });
  return found;
}

function expectSameSelectors(actual: string, sass: string) {
  expect(selectorsByLeaf(actual)).toEqual(selectorsByLeaf(compileString(sass).css));
}

test("the selectors nested in a class combine as in Sass", () => {
  fc.assert(
    fc.property(classTrees, (trees) => {
      // Two `&` in a selector square its parents, which soon passes the limit.
      fc.pre(toNested(trees).split("&").length < 16);
      expectSameSelectors(
        compile(() => css(toStyle(trees))),
        `.c0 { ${toNested(trees)} }`,
      );
    }),
    fuzz(250),
  );
});

test("those in a global rule do too", () => {
  fc.assert(
    fc.property(globalTree, (tree) => {
      expectSameSelectors(
        compile(() => globalCss(toStyle([tree]))),
        toNested([tree]),
      );
    }),
    fuzz(250),
  );
});
