import type { Files } from "./files.ts";
import { DARK, hex, range, SIZES, WIDE } from "./tokens.ts";

// StyleX parses a media query that is written in place again at each use, which takes most of its time.
const theme = `import * as stylex from "@stylexjs/stylex";
export const media = stylex.defineConsts({ wide: "@media ${WIDE}", dark: "@media ${DARK}" });
export const color = stylex.defineVars({ ${range(40)
  .map((i) => `c${i}: "${hex(i)}"`)
  .join(", ")} });
export const space = stylex.defineVars({ ${range(12)
  .map((i) => `s${i}: "${i * 4}px"`)
  .join(", ")} });
`;

const base = `import * as stylex from "@stylexjs/stylex";
export const base = stylex.create({
  reset: { margin: 0, boxSizing: "border-box" },
  row: { display: "flex", alignItems: "center" },
});
`;

const part = (i: number, k: number): string => `  part${k}: {
    "--part-gap": "${k + 1}px",
    gap: "var(--part-gap)",
    backgroundColor: color.c${(i + k) % 40},
    transitionProperty: "color",
    transitionDuration: "${i + k + 1}ms",
    outline: { default: null, ":focus-visible": "2px solid ${hex(i + k)} !important" },
    cursor: { default: null, ":is([disabled])": "not-allowed" },
    fontSize: { default: null, [media.wide]: ${14 + k} },
    zIndex: { default: null, [media.wide]: { default: null, ":hover": ${i + 1} } },
  },`;

// The styles stay private to their module, as they do in a component, so that StyleX can compile them away.
const component = (i: number): string => `import * as stylex from "@stylexjs/stylex";
import { color, media, space } from "../theme.stylex";
import { base } from "../base";

const fade = stylex.keyframes({ from: { opacity: 0 }, to: { opacity: 0.${(i % 9) + 1} } });
const styles = stylex.create({
  root: {
    paddingBlock: ${(i % 9) + 1},
    paddingInline: space.s${i % 12},
    color: { default: color.c${i % 40}, ":hover": "${hex(i)}", [media.dark]: "${hex(i + 1)}" },
    boxShadow: "0 0 ${(i % 7) + 1}px ${hex(i + 2)}, inset 0 0 1px black",
  },
  icon: {
    width: ${(i % 30) + 10},
    height: ${(i % 30) + 10},
    transform: "scale(1.${(i % 9) + 1}) rotate(${(i % 359) + 1}deg)",
    opacity: { default: null, [stylex.when.ancestor(":hover")]: 0.8 },
  },
  spinner: { animationName: fade, animationDuration: "${i + 100}ms" },
${range(5)
  .map((k) => part(i, k))
  .join("\n")}
${SIZES.map((s, k) => `  ${s}: { fontSize: ${10 + 2 * k}, minHeight: ${20 + (i % 17) + k} },`).join("\n")}
});

export const root = stylex.props(stylex.defaultMarker(), base.reset, base.row, styles.root).className;
export const icon = stylex.props(styles.icon).className;
export const spinner = stylex.props(styles.spinner).className;
${range(5)
  .map((k) => `export const part${k} = stylex.props(base.reset, styles.part${k}).className;`)
  .join("\n")}
export const size = { ${SIZES.map((s) => `${s}: stylex.props(styles.${s}).className`).join(", ")} };
`;

export function stylexFiles(modules: number): Files {
  return {
    "src/theme.stylex.ts": theme,
    "src/base.ts": base,
    ...Object.fromEntries(range(modules).map((i) => [`src/components/m${i}.ts`, component(i)])),
  };
}
