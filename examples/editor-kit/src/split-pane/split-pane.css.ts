import { css } from "@menthol/css";
import { layered } from "../theme/mixins.ts";
import { vars } from "../theme/theme.css.ts";

// A hairline. The library widens the area that takes a drag.
export const splitter = css(
  layered({
    position: "relative",
    zIndex: 1,
    flexBasis: 1,
    background: { base: vars.splitter.line, "@media (forced-colors: active)": "CanvasText" },
    outline: "none",
    __after: {
      content: "",
      position: "absolute",
      background: { base: vars.splitter.lineActive, "@media (forced-colors: active)": "Highlight" },
      opacity: 0,
      transition_: ["opacity", vars.duration.fast],
    },
    '[aria-orientation="vertical"]::after': { inset: "0 -1px" },
    '[aria-orientation="horizontal"]::after': { inset: "-1px 0" },
    ':focus-visible, [data-separator="hover"], [data-separator="active"]': { __after: { opacity: 1 } },
  }),
);
