import { css, recipe } from "@menthol/css";
import { vars } from "@menthol/editor-kit/theme";

const { color, space } = vars;

export const region = css({
  position: "fixed",
  inset_: ["auto", space.md, space.xl],
  zIndex: 10,
  display: "flex",
  justifyContent: "center",
  pointerEvents: "none",
});

export const toast = recipe({
  base: {
    $tone: color.accent,
    display: "flex",
    alignItems: "center",
    gap: space.md,
    maxWidth: 620,
    padding_: [space.sm, space.lg],
    border: { base: `1px solid ${color.border}`, Radius: vars.radius.lg },
    background: color.raised,
    boxShadow: vars.shadow.overlay,
    __before: {
      content: "",
      flex: "none",
      width: 8,
      height: "@width",
      borderRadius: "50%",
      background: "$tone",
    },
    "@media (prefers-reduced-motion: no-preference)": {
      transition_: ["translate", vars.duration.fast],
      "@starting-style": { translate: "0 8px" },
    },
  },
  variants: { stays: { true: { $tone: color.warning, pointerEvents: "auto" } } },
});
