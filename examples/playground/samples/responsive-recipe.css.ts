import { css, recipe } from "menthol";

// In preview.html, a choice differs by condition.
// Change the width above the preview to see it.
export const stack = recipe({
  base: { display: "flex", gap: 12 },
  variants: {
    flow: {
      down: { flexDirection: "column" },
      across: { flexDirection: "row" },
    },
  },
  responsive: { wide: "(min-width: 600px)" },
});

export const item = css({
  flex: 1,
  padding: 20,
  borderRadius: 12,
  background: "#0f9d7a26",
});
