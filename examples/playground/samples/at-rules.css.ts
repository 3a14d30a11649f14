import { css } from "menthol";

// Change the width above the preview to cross each query.
export const grid = css({
  display: "grid",
  gap: 12,
  "@media (width >= 480px)": {
    gridTemplateColumns: "1fr 1fr",
    // An at-rule inside one of its own kind joins it.
    "@media (width >= 1000px)": {
      gridTemplateColumns: "repeat(4, 1fr)",
    },
  },
});

export const cell = css({
  containerType: "inline-size",
  padding: 20,
  borderRadius: 12,
  background: "#0f9d7a26",
});

export const label = css({
  "@container (width > 280px)": { fontSize: 24 },
  "@supports (text-wrap: balance)": { textWrap: "balance" },
});
