import { css } from "../theme/styling.ts";

// A hairline. The library widens the area that takes a drag.
export const splitter = css({
  position: "relative",
  zIndex: 1,
  minWidth: 1,
  minHeight: 1,
  background: { base: "$splitter.line", _forcedColors: "CanvasText" },
  outline: "none",
  __after: {
    content: "",
    position: "absolute",
    background: { base: "$splitter.lineActive", _forcedColors: "Highlight" },
    opacity: 0,
    transition_: ["opacity", "$fast"],
  },
  '[aria-orientation="vertical"]::after': { inset: "0 -1px" },
  '[aria-orientation="horizontal"]::after': { inset: "-1px 0" },
  ':focus-visible, [data-separator="hover"], [data-separator="active"]': { __after: { opacity: 1 } },
});
