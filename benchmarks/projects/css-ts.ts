import type { Files } from "./files.ts";
import { DARK, hex, range, SIZES, WIDE } from "./tokens.ts";

const theme = (from: string): string => `import { createGlobalTheme } from "${from}";
export const vars = createGlobalTheme(":root", {
  color: { ${range(40)
    .map((i) => `c${i}: "${hex(i)}"`)
    .join(", ")} },
  space: { ${range(12)
    .map((i) => `s${i}: "${i * 4}px"`)
    .join(", ")} },
});
`;

const base = (from: string, fn: string): string => `import { ${fn} } from "${from}";
export const reset = ${fn}({ margin: 0, boxSizing: "border-box" });
export const row = ${fn}({ display: "flex", alignItems: "center" });
`;

const mentholModule = (i: number): string => `import { css, cssVariant } from "@menthol/css";
import { vars } from "../theme.css";
import { reset, row } from "../base.css";

export const root = css([reset, row, {
  padding: { Block: ${(i % 9) + 1}, Inline: vars.space.s${i % 12} },
  color: { base: vars.color.c${i % 40}, _hover: "${hex(i)}", "@media ${DARK}": "${hex(i + 1)}" },
  boxShadow$: ["0 0 ${(i % 7) + 1}px ${hex(i + 2)}", "inset 0 0 1px black"],
}]);
export const icon = css({
  width: ${(i % 30) + 10},
  height: "@width",
  transform_: ["scale(1.${(i % 9) + 1})", "rotate(${(i % 359) + 1}deg)"],
  [\`\${root}:hover &\`]: { opacity: 0.8 },
});
export const spinner = css({
  animationName: { from: { opacity: 0 }, to: { opacity: 0.${(i % 9) + 1} } },
  animationDuration: "${i + 100}ms",
});
${range(5)
  .map(
    (k) => `export const part${k} = css([reset, {
  $partGap: "${k + 1}px",
  gap: "$partGap",
  backgroundColor: vars.color.c${(i + k) % 40},
  transition: { Property: "color", Duration: "${i + k + 1}ms" },
  _focusVisible: { outline: "2px solid ${hex(i + k)}!" },
  "[disabled]": { cursor: "not-allowed" },
  "@media ${WIDE}": { fontSize: ${14 + k}, _hover: { zIndex: ${i + 1} } },
}]);`,
  )
  .join("\n")}
export const size = cssVariant({
${SIZES.map((s, k) => `  ${s}: { fontSize: ${10 + 2 * k}, minHeight: ${20 + (i % 17) + k} },`).join("\n")}
});
`;

const vanillaModule = (
  i: number,
): string => `import { keyframes, style, styleVariants } from "@vanilla-extract/css";
import { vars } from "../theme.css";
import { reset, row } from "../base.css";

export const root = style([reset, row, {
  paddingBlock: ${(i % 9) + 1},
  paddingInline: vars.space.s${i % 12},
  color: vars.color.c${i % 40},
  boxShadow: "0 0 ${(i % 7) + 1}px ${hex(i + 2)}, inset 0 0 1px black",
  ":hover": { color: "${hex(i)}" },
  "@media": { "${DARK}": { color: "${hex(i + 1)}" } },
}]);
export const icon = style({
  width: ${(i % 30) + 10},
  height: ${(i % 30) + 10},
  transform: "scale(1.${(i % 9) + 1}) rotate(${(i % 359) + 1}deg)",
  selectors: { [\`\${root}:hover &\`]: { opacity: 0.8 } },
});
const fade = keyframes({ from: { opacity: 0 }, to: { opacity: 0.${(i % 9) + 1} } });
export const spinner = style({ animationName: fade, animationDuration: "${i + 100}ms" });
${range(5)
  .map(
    (k) => `export const part${k} = style([reset, {
  vars: { "--part-gap": "${k + 1}px" },
  gap: "var(--part-gap)",
  backgroundColor: vars.color.c${(i + k) % 40},
  transitionProperty: "color",
  transitionDuration: "${i + k + 1}ms",
  ":focus-visible": { outline: "2px solid ${hex(i + k)} !important" },
  selectors: { "&[disabled]": { cursor: "not-allowed" } },
  "@media": { "${WIDE}": { fontSize: ${14 + k}, ":hover": { zIndex: ${i + 1} } } },
}]);`,
  )
  .join("\n")}
export const size = styleVariants({
${SIZES.map((s, k) => `  ${s}: { fontSize: ${10 + 2 * k}, minHeight: ${20 + (i % 17) + k} },`).join("\n")}
});
`;

function styleFiles(modules: number, from: string, fn: string, source: (i: number) => string): Files {
  return {
    "src/theme.css.ts": theme(from),
    "src/base.css.ts": base(from, fn),
    ...Object.fromEntries(range(modules).map((i) => [`src/components/m${i}.css.ts`, source(i)])),
  };
}

export const mentholFiles = (modules: number): Files =>
  styleFiles(modules, "@menthol/css", "css", mentholModule);

export const vanillaFiles = (modules: number): Files =>
  styleFiles(modules, "@vanilla-extract/css", "style", vanillaModule);
