import { slotRecipe } from "menthol";

// A recipe for a component of several parts.
export const field = slotRecipe({
  slots: ["root", "label", "input"],
  base: {
    root: { display: "grid", gap: 4, marginBottom: 16 },
    // %root is the class of that slot.
    label: { "%root:focus-within &": { fontWeight: 700 } },
    input: {
      padding: 8,
      border: { base: "1px solid #888", Radius: 8 },
      font: "inherit",
    },
  },
  variants: {
    invalid: {
      true: {
        label: { __after: { content: " is required" } },
        input: { borderColor: "crimson" },
      },
    },
  },
});
