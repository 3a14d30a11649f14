import { css, slotRecipe } from "@menthol/css";
import { layered, truncated } from "../theme/mixins.ts";
import { vars } from "../theme/theme.css.ts";

const { color, menu, space } = vars;

/** Every label leaves room for a check mark, so that all of them line up. */
const GUTTER = 26;

export const item = slotRecipe({
  slots: ["root", "mark", "label", "hint"],
  base: {
    root: layered({
      position: "relative",
      display: "flex",
      alignItems: "center",
      gap: space.xl,
      minHeight: { base: menu.itemHeight, "@media (pointer: coarse)": 40 },
      paddingInline_: [GUTTER, space.sm],
      borderRadius: `calc(${menu.radius} - ${space.xs})`,
      outline: "none",
      cursor: "default",
      userSelect: "none",
      "[data-popup-open]": { background: color.hover },
      "[data-highlighted]": {
        background: menu.highlight,
        color: menu.highlightText,
        "@media (forced-colors: active)": { outline: "2px solid Highlight", outlineOffset: -2 },
      },
      "[data-disabled]": {
        color: { base: color.textDisabled, "@media (forced-colors: active)": "GrayText" },
        "[data-highlighted]": { background: color.hover },
      },
    }),
    mark: layered({ position: "absolute", insetInlineStart: 5, display: "flex" }),
    label: layered({ ...truncated, flex: 1 }),
    hint: layered({
      display: "flex",
      fontFamily: "inherit",
      fontSize: vars.fontSize.sm,
      color: { base: color.textMuted, "%root:is([data-highlighted], [data-disabled]) > &": "inherit" },
    }),
  },
  variants: {
    danger: {
      true: {
        root: layered({
          ":not([data-disabled])": {
            color: color.danger,
            "[data-highlighted]": { background: color.danger, color: menu.fill },
          },
        }),
      },
    },
  },
});

export const groupLabel = css(
  layered({
    padding_: [6, space.sm, space.xs],
    paddingInlineStart: GUTTER,
    fontSize: vars.fontSize.sm,
    fontWeight: vars.fontWeight.medium,
    color: color.textMuted,
    userSelect: "none",
  }),
);

export const separator = css(
  layered({ margin_: [space.xs, `calc(-1 * ${space.xs})`], borderTop: `1px solid ${color.border}` }),
);
