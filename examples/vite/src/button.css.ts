import { css, cssVariant } from "@menthol/css";

const control = css({
  padding: { Block: 10, Inline: 20 },
  border: { base: "1px solid $mint", Radius: 999 },
  font: "inherit",
  cursor: "pointer",
  transition$: ["translate 150ms", "box-shadow 150ms"],
  _hover: { translate_: [0, -1], boxShadow: "0 4px 14px -6px $mint" },
  _focusVisible: { outline: "2px solid $ink!", outlineOffset: 2 },
});

export const button = cssVariant({
  solid: [control, { background: "$mint", color: "$surface" }],
  ghost: [control, { background: "none", color: "$mint", "%solid + &": { marginLeft: 12 } }],
});
