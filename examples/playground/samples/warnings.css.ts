import { css } from "menthol";

const gap = "12";

// A browser drops the marked lines in silence.
// Mend each, and watch the preview.
export const row = css({
  display: "flex",
  height: 120,
  background: "#8882",
  alignItems: "centre",
  // The checks see computed values too.
  gap: `${gap} px`,
  "@media (min-width: 300)": { justifyContent: "center" },
  // menthol-ignore invalid-value -- meant for another tool
  outlineWidth: "2rpx",
});

export const chip = css({
  padding: 12,
  color: "white",
  background: "#0b7d61",
});
