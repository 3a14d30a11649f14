import type { Files } from "./files.ts";
import { DARK, hex, range, SIZES, WIDE } from "./tokens.ts";

/** The other spellings have no reset and no stock theme, so Panda is spared its own. */
export const pandaConfig = (presets: string): string => `export default {
  preflight: false,
  presets: [${presets}],
  include: ["./src/**/*.ts"],
  outdir: "styled-system",
  conditions: { extend: { wide: "@media ${WIDE}", dim: "@media ${DARK}" } },
  theme: {
    tokens: {
      colors: { ${range(40)
        .map((i) => `c${i}: { value: "${hex(i)}" }`)
        .join(", ")} },
      spacing: { ${range(12)
        .map((i) => `s${i}: { value: "${i * 4}px" }`)
        .join(", ")} },
    },
    keyframes: { ${range(9)
      .map((i) => `fade${i + 1}: { from: { opacity: 0 }, to: { opacity: 0.${i + 1} } }`)
      .join(", ")} },
  },
};
`;

const base = `import { css } from "../styled-system/css";
export const reset = css.raw({ margin: 0, boxSizing: "border-box" });
export const row = css.raw({ display: "flex", alignItems: "center" });
`;

const part = (i: number, k: number): string => `export const part${k} = css(reset, {
  "--part-gap": "${k + 1}px",
  gap: "var(--part-gap)",
  backgroundColor: "c${(i + k) % 40}",
  transitionProperty: "color",
  transitionDuration: "${i + k + 1}ms",
  _focusVisible: { outline: "2px solid ${hex(i + k)}!" },
  "&[disabled]": { cursor: "not-allowed" },
  _wide: { fontSize: ${14 + k}, _hover: { zIndex: ${i + 1} } },
});`;

const component = (i: number): string => `import { css, cx } from "../../styled-system/css";
import { reset, row } from "../base";

export const root = cx("group", css(reset, row, {
  paddingBlock: ${(i % 9) + 1},
  paddingInline: "s${i % 12}",
  color: { base: "c${i % 40}", _hover: "${hex(i)}", _dim: "${hex(i + 1)}" },
  boxShadow: "0 0 ${(i % 7) + 1}px ${hex(i + 2)}, inset 0 0 1px black",
}));
export const icon = css({
  width: ${(i % 30) + 10},
  height: ${(i % 30) + 10},
  transform: "scale(1.${(i % 9) + 1}) rotate(${(i % 359) + 1}deg)",
  _groupHover: { opacity: 0.8 },
});
export const spinner = css({ animationName: "fade${(i % 9) + 1}", animationDuration: "${i + 100}ms" });
${range(5)
  .map((k) => part(i, k))
  .join("\n")}
export const size = {
${SIZES.map((s, k) => `  ${s}: css({ fontSize: ${10 + 2 * k}, minHeight: ${20 + (i % 17) + k} }),`).join("\n")}
};
`;

export function pandaFiles(modules: number): Files {
  return {
    "src/base.ts": base,
    ...Object.fromEntries(range(modules).map((i) => [`src/components/m${i}.ts`, component(i)])),
  };
}
