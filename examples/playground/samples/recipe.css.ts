import { recipe } from "menthol";

// preview.html calls this function with its choices.
export const button = recipe({
  base: {
    border: { base: "1px solid #0b7d61", Radius: 8 },
    font: "inherit",
  },
  variants: {
    look: {
      solid: { color: "white", background: "#0b7d61" },
      outline: { color: "inherit", background: "none" },
    },
    size: {
      sm: { padding_: [4, 12] },
      lg: { padding_: [12, 24], fontSize: 18 },
    },
  },
  compoundVariants: [
    {
      variants: { look: "solid", size: "lg" },
      style: { boxShadow: "0 8px 20px -8px #0f9d7a" },
    },
  ],
  defaultVariants: { look: "solid", size: "sm" },
});
