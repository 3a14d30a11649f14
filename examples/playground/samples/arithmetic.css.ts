import { css } from "menthol";

export const frame = css({
  $gap: "12px",
  maxWidth: 360,
  // Arithmetic gains calc(). Put spaces around + and -.
  padding: "$gap * 2",
  borderRadius: "$gap + 4px",
  background: "#8882",
});

export const half = css({
  display: "inline-block",
  width: "50% - $gap / 2",
  // Where CSS has a / of its own, it stays one.
  aspectRatio: "16 / 9",
  borderRadius: "$gap / 2",
  background: "#0f9d7a",
  "& + &": { marginLeft: "$gap" },
});
