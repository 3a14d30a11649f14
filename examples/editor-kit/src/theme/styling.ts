import { createCss } from "@menthol/css";
import { vars } from "./theme.css.ts";

export const { css, cssVariant, recipe, slotRecipe } = createCss({
  // In a layer, a rule yields to any class of the app, whichever file loads first.
  layer: "editor-kit",
  tokens: vars,
  conditions: {
    // On a touch screen, `:hover` stays on after a tap.
    hovered: ["@media (hover: hover)", "&:hover:not(:disabled, [data-disabled])"],
    highlighted: "[data-highlighted]",
    off: "[data-disabled]",
    touch: "@media (pointer: coarse)",
    motion: "@media (prefers-reduced-motion: no-preference)",
    forcedColors: "@media (forced-colors: active)",
  },
  utils: {
    text: () => ({ fontFamily: "$sans", fontSize: "$md", lineHeight: 1.25, color: "$text" }),
    truncate: () => ({ minWidth: 0, overflow: "hidden", textOverflow: "ellipsis", whiteSpace: "nowrap" }),
    focusRing: (offset: number) => ({ outline: "$focusRing", outlineOffset: offset }),
    // The edge is an outline: it takes no room, and unlike a shadow it stays under forced colours.
    overlay: () => ({
      text: true,
      boxSizing: "border-box",
      outline: "1px solid $border",
      boxShadow: "$overlay",
    }),
  },
});
