import { css, slotRecipe } from "../theme/styling.ts";

/** Every label leaves room for a check mark, so that all of them line up. */
const GUTTER = 26;

export const item = slotRecipe({
  slots: ["root", "mark", "label", "hint"],
  base: {
    root: {
      position: "relative",
      display: "flex",
      alignItems: "center",
      gap: "$xl",
      minHeight: { base: "$menu.itemHeight", _touch: 40 },
      paddingInline_: [GUTTER, "$sm"],
      borderRadius: "calc($menu.radius - $space.xs)",
      outline: "none",
      cursor: "default",
      userSelect: "none",
      "[data-popup-open]": { background: "$hover" },
      _highlighted: {
        background: "$menu.highlight",
        color: "$menu.highlightText",
        _forcedColors: { outline: "2px solid Highlight", outlineOffset: -2 },
      },
      _focusVisible: { focusRing: -2 },
      _off: {
        color: { base: "$textDisabled", _forcedColors: "GrayText" },
        _highlighted: { background: "$hover" },
      },
    },
    mark: { position: "absolute", insetInlineStart: 5, display: "flex" },
    label: { truncate: true, flex: 1 },
    hint: {
      display: "flex",
      fontFamily: "inherit",
      fontSize: "$sm",
      color: { base: "$textMuted", "%root:is([data-highlighted], [data-disabled]) > &": "inherit" },
    },
  },
  variants: {
    danger: {
      true: {
        root: {
          ":not([data-disabled])": {
            color: "$danger",
            _highlighted: { background: "$dangerSubtle" },
          },
        },
      },
    },
  },
});

export const groupLabel = css({
  padding_: [6, "$sm", "$xs"],
  paddingInlineStart: GUTTER,
  fontSize: "$sm",
  fontWeight: "$medium",
  color: "$textMuted",
  userSelect: "none",
});

export const separator = css({ margin_: ["$xs", "-$xs"], borderTop: "1px solid $border" });
