import { recipe } from "@menthol/css";

export const button = recipe({
  base: {
    border: { base: "1px solid $mint", Radius: 999 },
    font: "inherit",
    cursor: "pointer",
    transition$: ["translate 150ms", "box-shadow 150ms"],
    _hover: { translate_: [0, -1], boxShadow: "0 4px 14px -6px $mint" },
    _focusVisible: { outline: "2px solid $ink!", outlineOffset: 2 },
    "& + &": { marginLeft: 12 },
  },
  variants: {
    look: {
      solid: { background: "$mint", color: "$surface" },
      ghost: { background: "none", color: "$mint" },
    },
    size: {
      sm: { padding: { Block: 6, Inline: 14 }, fontSize: 14 },
      lg: { padding: { Block: 10, Inline: 20 } },
    },
  },
  defaultVariants: { look: "solid", size: "lg" },
  responsive: { wide: "(min-width: 720px)" },
});
