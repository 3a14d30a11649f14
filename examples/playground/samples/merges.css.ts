import { css } from "menthol";

const glowing = true;

export const tile = css({
  width: 160,
  // A key that ends in _ joins its list with spaces.
  padding_: [40, 16],
  transform_: {
    base: ["rotate(-3deg)", "scale(1)"],
    _hover: ["rotate(2deg)", "scale(1.1)"],
  },
  // One that ends in $ joins it with commas.
  boxShadow$: [
    "inset 0 0 0 2px #0f9d7a",
    glowing && "0 12px 32px -12px #0f9d7a",
  ],
  transition: "transform 200ms",
  margin: "24px auto",
  borderRadius: 16,
  textAlign: "center",
});
