import { css } from "menthol";

export const steps = css({
  $mint: "#0f9d7a",
  maxWidth: 320,
  // A class styles only itself, except in this block.
  globals: {
    "& li + li": { marginTop: 8 },
    "& li::marker": { color: "$mint", fontWeight: 700 },
  },
  // The block may stand under any condition.
  _hover: { globals: { "& em": { color: "$mint" } } },
});
