import { css } from "menthol";

export const banner = css({
  // An array repeats the declaration.
  // A browser takes the last value that it knows.
  minHeight: [120, "60dvh"],
  background: ["teal", "oklch(0.52 0.12 170)"],
  display: "grid",
  placeItems: "center",
  borderRadius: 12,
  color: "white",
});
