import { css } from "menthol";

export const note = css({
  // $noteGap is --note-gap, as a key and in a value.
  $noteGap: "16px",
  padding: "$noteGap",
  // A minus negates, and brackets hold a fallback.
  margin: "0 -$noteGap $noteGap",
  borderLeft: "4px solid $tone(#0f9d7a)",
  background: "color-mix(in srgb, $tone(#0f9d7a) 14%, #0000)",
});

export const warning = css({
  $tone: { base: "orange", _hover: "crimson" },
});
