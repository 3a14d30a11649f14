const PRELUDE = `import { css, globalCss, keyframes } from "@menthol/css";
import { mockAdapter, setAdapter } from "@vanilla-extract/css/adapter";
import { setFileScope } from "@vanilla-extract/css/fileScope";
setAdapter({ ...mockAdapter });
setFileScope("limits.css.ts");
const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const object = (length, make) => Object.fromEntries(list(length, make));
const nest = (depth, wrap, core = { top: 1 }) => list(depth, (i) => i).reduce(wrap, core);
const pair = ["1px", "1fr"];`;

/** Small inputs that would grow without bound: for each, the call, its argument and the limit that stops it. */
export const pastLimits: Readonly<Record<string, readonly [call: string, input: string, limit: number]>> = {
  "deep selectors": ["css", `nest(100_000, (inner) => ({ _hover: inner }))`, 64],
  "deep property conditions": ["css", `{ top: nest(100_000, (inner) => ({ base: inner }), 1) }`, 64],
  "deep arrays": ["css", `{ top: nest(100_000, (inner) => [inner], 1) }`, 64],
  "deep compositions": ["css", `nest(100_000, (inner) => [inner])`, 64],
  "deep brackets": ["css", `{ top: "$a(".repeat(300_000) + ")".repeat(300_000) }`, 64],
  "a long chain of references": ["css", `object(10_000, (i) => ["p" + i, "@p" + (i + 1)])`, 64],
  "combinations in a merge": ["css", `{ inset_: list(1000, () => pair) }`, 4096],
  "combinations of references": [
    "css",
    `{ ...object(40, (i) => ["p" + i, pair]), top: list(40, (i) => "@p" + i).join(" ") }`,
    4096,
  ],
  "a sparse array": ["css", `{ top: Array(2 ** 32 - 1) }`, 4096],
  "selector lists that multiply": ["css", `nest(60, (inner) => ({ "&.a, &.b": inner }))`, 4096],
  "a selector that doubles": ["css", `nest(60, (inner) => ({ "&&": inner }))`, 4096],
  "media lists that multiply": [
    "css",
    "nest(60, (inner, i) => ({ [`@media (width: ${i}px), (height: ${i}px)`]: inner }))",
    4096,
  ],
  "objects that share their children": [
    "css",
    `nest(60, (inner) => ({ _hover: inner, _focus: inner }))`,
    4096,
  ],
  "ordered rules that share their children": [
    "globalCss",
    `nest(60, (inner) => [inner, inner], { a: {} })`,
    4096,
  ],
  "a value that doubles": [
    "css",
    "{ p0: 1, ...object(60, (i) => [`p${i + 1}`, `@p${i} @p${i}`]) }",
    16_000_000,
  ],
  "many copies of a long value": [
    "css",
    `{ top: "a".repeat(1e6), ...object(10_000, (i) => ["p" + i, "@top b"]) }`,
    16_000_000,
  ],
  "many combinations of a long merge": [
    "css",
    `{ inset_: [...list(12, () => pair), ...list(50_000, () => "a")] }`,
    16_000_000,
  ],
  "many rules under a long selector": [
    "css",
    "{ ['&.' + 'a'.repeat(1e6)]: object(10_000, (i) => [`@layer l${i}`, { top: 1 }]) }",
    16_000_000,
  ],
  "conditions that can share no rule": [
    "css",
    `object(10_000, (i) => ["p" + i, { _hover: 1, _focus: 2 }])`,
    16_000_000,
  ],
  "many merges": ["css", `object(10_000, (i) => ["p" + i + "_", list(12, () => pair)])`, 200_000],
  "many selector lists": [
    "(input) => globalCss(list(2000, (i) => '.a' + i).join(), input)",
    "object(10_000, (i) => [`&.b${i}`, { top: 1 }])",
    200_000,
  ],
  "many media lists": [
    "css",
    "{ [`@media ${list(2000, (i) => `(width: ${i}px)`)}`]: object(10_000, (i) => [`@media (height: ${i}px)`, {}]) }",
    200_000,
  ],
  "a wide object, repeated": ["css", "nest(2, (inner) => object(2000, (i) => [`&.a${i}`, inner]))", 200_000],
  "many declarations, repeated": ["css", `Array(10_000).fill(object(10_000, (i) => ["p" + i, 1]))`, 200_000],
  "many frames, repeated": [
    "keyframes",
    `nest(1, (frame) => object(10_000, (i) => [i / 100 + "%", frame]), object(10_000, (i) => ["p" + i, 1]))`,
    200_000,
  ],
  "a sparse merge": ["css", `{ inset_: Array(2 ** 32 - 1) }`, 200_000],
  "a sparse composition": ["css", `Array(2 ** 32 - 1)`, 200_000],
};

/** The flag for the heap in which each of them has to be refused. */
export const SMALL_HEAP = "--max-old-space-size=256";

export interface Refusal {
  name: string;
  message: string;
  seconds: number;
}

/** An ES module that tries the named input, and prints a `Refusal` as JSON. */
export function refusalScript(name: string): string {
  const [call, input] = pastLimits[name]!;
  return `${PRELUDE}
const [call, input] = [${call}, ${input}];
const start = performance.now();
let error = { name: "none", message: "It was accepted." };
try { call(input); } catch (thrown) { error = thrown; }
console.log(JSON.stringify({ name: error.name, message: error.message, seconds: (performance.now() - start) / 1000 }));`;
}
