import { css } from "@menthol/css";
import { layered, overlay } from "../theme/mixins.ts";
import { vars } from "../theme/theme.css.ts";

export const positioner = css(layered({ zIndex: vars.menu.zIndex, outline: "none" }));

// Base UI sets the three variables.
export const popup = css(
  layered({
    ...overlay,
    minWidth: "min(200px, $availableWidth)",
    maxWidth: "$availableWidth",
    maxHeight: "$availableHeight",
    padding: vars.space.xs,
    scrollPadding: "@padding",
    overflowY: "auto",
    overscrollBehavior: "contain",
    borderRadius: vars.menu.radius,
    background: vars.menu.fill,
    transformOrigin: "$transformOrigin",
    "@media (prefers-reduced-motion: no-preference)": {
      ":not([data-instant])": {
        transition: { Property$: ["opacity", "scale"], Duration: vars.duration.fast },
      },
      "[data-starting-style]": { opacity: 0, scale: 0.97 },
    },
  }),
);
