import { css } from "../theme/styling.ts";

export const positioner = css({ zIndex: "$menu.zIndex", outline: "none" });

// Base UI sets the three variables.
export const popup = css({
  overlay: true,
  minWidth: "min(200px, $availableWidth)",
  maxWidth: "$availableWidth",
  maxHeight: "$availableHeight",
  padding: "$xs",
  scrollPadding: "@padding",
  overflowY: "auto",
  overscrollBehavior: "contain",
  borderRadius: "$menu.radius",
  background: "$menu.fill",
  transformOrigin: "$transformOrigin",
  _motion: {
    ":not([data-instant])": {
      transition: { Property$: ["opacity", "scale"], Duration: "$fast" },
    },
    "[data-starting-style]": { opacity: 0, scale: 0.97 },
  },
});
