import { Menu } from "@base-ui/react/menu";
import type { ReactNode } from "react";
import { css } from "../theme/styling.ts";

// Base UI sets the three variables.
const popup = css({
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

/** The floating list that all kinds of menu share. */
export function Popup({ children, ...position }: Omit<Menu.Positioner.Props, "className">): ReactNode {
  return (
    <Menu.Portal>
      <Menu.Positioner
        collisionPadding={8}
        {...position}
        className={css({ zIndex: "$menu.zIndex", outline: "none" })}
      >
        <Menu.Popup className={popup}>{children}</Menu.Popup>
      </Menu.Positioner>
    </Menu.Portal>
  );
}
