import { codeBlocks } from "@menthol/test-kit/docs";
import { openEditor } from "@menthol/test-kit/editor";
import { afterAll, describe, expect, test } from "vitest";

const imports = `
import { css, cssVariant, globalCss, keyframes, fontFace, createVar, fallbackVar, layer } from "@menthol/css";
import type { ComplexStyleRule, CSSProperties, GlobalStyleRule, StyleRule } from "@menthol/css";
import type * as vanilla from "@vanilla-extract/css";
declare const other: string, flag: boolean;
`;

const language = codeBlocks("docs/language.md").flatMap(({ heading, language, code }, index, blocks) =>
  language === "ts" && blocks[index + 1]?.language === "css" ? [[heading, code] as const] : [],
);

const styles = {
  "flags on a keyword": `{ position: "absolute!", float: "left !important", clear: "both;", boxSizing: ["border-box !"] }`,
  "variables and references as keywords": `{ position: "$place", float: "$a(left)!", clear: "@float", direction: createVar(), visibility: fallbackVar(other, "hidden") }`,
  "a zero time or angle": `{ transitionDuration: 0, transition: { Delay: 0 }, rotate: 0 }`,
  "absent entries everywhere": `[flag && other, null, { top: [flag && 1, 2], "&:hover": flag && {}, "@media": flag && { print: null }, selectors: flag && {}, margin_: flag && [1] }]`,
  "pasted keys with sugar": `{ "box-shadow$": ["a", "b"], "border-top": { Width: 1 }, "-webkit-line-clamp": 2, "-ms-overflow-style": { _hover: "none" } }`,
  "a computed key among others": `{ position: "fixed", "&:hover": { top: 1 }, [\`\${other} &\`]: { position: "absolute" } }`,
  "a computed key among patterns alone": `{ $gap: 1, "&:hover": { top: 1 }, [\`\${other} &\`]: { top: 2 } }`,
  "a computed key in a block": `{ "@media print": { "[open]": { top: 1 }, [createVar()]: "1px" } }`,
  "a computed property condition": `{ position: { "@media print": "static", [\`\${other} &\`]: "fixed" }, padding: { Top: 1, [other]: 2 } }`,
  "a computed frame": `{ animationName$: [{ "0%": { top: 0 }, [other]: { position: "fixed" } }] }`,
  "deep conditions": `{ _hover: { "@media print": { "ul &": { "@supports": { "(a: b)": { color: { _focus: { "@layer a": { "_not(a)": "red" } } } } } } } } }`,
  "nested variables": `{ $ink: { base: "navy", Muted: { base: "gray", _hover: "black" } }, "@media(hover)": {} }`,
  "merges in a font face": `{ fontFamily: { src$: ["local(a)", flag && "url(b)"], fontWeight_: [100, 900], "font-display": "swap" } }`,
  "pseudos in lists and chains": `{ "_hover, _focus": { top: 1 }, "_focus[open]": { top: 1 }, top: { "_hover::after": 1 } }`,
  "a merge of one value": `{ filter_: { base: ["blur(1px)", "invert(1)"], _hover: "none" } }`,
  "nested merges": `{ border: { Radius_: [1, 2], Top: { base: "none", _hover: { Color: "red" } } }, font: { Family$: [{ src: "a" }, "serif"] } }`,
  "a constant object": `{ position: ["sticky", "fixed"], margin_: [[1, 2], 3], "&:hover": { top: { base: 1 } }, fontFamily: { src: ["a"] } } as const`,
  "a constant composition": `[other, [{ position: "fixed" }]] as const`,
};

const modules = {
  "annotated styles": `
    const a: StyleRule = { "&:hover": { top: 1 }, $gap: 1, [\`\${other} &\`]: { position: "fixed" } };
    const b = { _hover: { position: "fixed" } } satisfies StyleRule;
    const c: ComplexStyleRule = [a, [b, other]];
    css([c, { ...a, ...b, _focus: a, "@media print": b }]); globalCss("a", a); keyframes({ to: a });`,
  "vanilla-extract's values": `
    declare const a: vanilla.StyleRule, b: vanilla.ComplexStyleRule, c: vanilla.GlobalStyleRule, d: CSSProperties;
    css(a); css(b); css([a, b, d, { _hover: a, "&:hover": c, ...d }]); cssVariant({ a, b }); globalCss("a", c);
    const ours: [StyleRule, ComplexStyleRule, GlobalStyleRule, StyleRule] = [a, b, c, d];`,
  "vanilla-extract's arguments": `
    declare const frames: Parameters<typeof vanilla.keyframes>[0], faces: Parameters<typeof vanilla.fontFace>[0];
    keyframes(frames); fontFace(faces);`,
  "helpers written against vanilla-extract's type names": `
    type Flat = Omit<StyleRule, "@media" | "selectors">;
    const wide = (style: Flat): StyleRule => ({ "@media": { "(width > 1px)": style } });
    const dark = (style: Pick<StyleRule, "color">): StyleRule["selectors"] => ({ ".dark &": style });
    const set = (key: keyof CSSProperties, value: string): StyleRule => ({ [key]: value });
    const grown: StyleRule = {};
    grown.color = "red";
    grown[":hover"] = { top: grown.top };
    const list = (rule: ComplexStyleRule): ComplexStyleRule => (Array.isArray(rule) ? [...rule, other] : [rule]);
    css(list({ ...wide({ top: 1 }), ...set("top", "0"), selectors: { ...dark({ color: "red" }) } }));`,
  "variants of any data": `
    interface Sizes { sm: number; lg: number }
    declare const sizes: Sizes, byName: Record<string, StyleRule>;
    const a: string = cssVariant(sizes, (gap) => ({ gap, position: "fixed" })).sm;
    const b: string | undefined = cssVariant(byName).any;
    const c: string = cssVariant({ 1: {}, lg: [other] }, "size")[1];
    const d: string = cssVariant({ a: flag && { position: "fixed" } }, flag ? "name" : undefined).a;
    const e: string = cssVariant({ a: "fixed" } as const, (position, key: "a") => [key, { position }], "name").a;
    const toStyle = (top: number): StyleRule => ({ top });
    const f: string = cssVariant(sizes, toStyle).lg;
    const wrap = <T extends Record<string, StyleRule>>(map: T, id?: string): Record<keyof T, string>[] =>
      [cssVariant(map), cssVariant(map, id), cssVariant(map, (style) => [style])];`,
  "global rules under computed keys": `
    globalCss({ html: { margin: 0 }, [\`\${other} a\`]: { top: 0 }, [\`@layer \${layer()}\`]: { body: { top: 0 } } });
    globalCss({ "@starting-style": { dialog: { opacity: 0 } } });
    globalCss({ "@media": { print: { "@supports (a: b)": { a: { _hover: { top: 0 } } } } } });`,
};

function asModule(code: string): string {
  return /^[{[]/.test(code) ? `export const a = css(${code});` : code;
}

describe.each([
  ["with strict", { strict: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true }],
  ["without strict", { strict: false }],
])("%s", (_, options) => {
  const editor = openEditor(options, "packages/css");
  afterAll(() => editor.close());

  // One file for all the cases of a kind, since each edit starts a new checker.
  test.each([
    ["the language reference", language],
    ["styles", Object.entries(styles)],
    ["modules", Object.entries(modules)],
  ])("%s type-check", (_, cases) => {
    const code = cases.map(([, code], index) => `namespace case${index} {\n${asModule(code)}\n}\n`);
    expect(cases.length).toBeGreaterThan(5);
    expect(editor.problems(imports + code.join("").replace(/^import .*$/gm, ""))).toEqual([]);
  });
});
