import { Menu } from "@base-ui/react/menu";
import type { ReactNode } from "react";
import { popup, positioner } from "./popup.css.ts";

/** The floating list that all kinds of menu share. */
export function Popup({ children, ...position }: Omit<Menu.Positioner.Props, "className">): ReactNode {
  return (
    <Menu.Portal>
      <Menu.Positioner collisionPadding={8} {...position} className={positioner}>
        <Menu.Popup className={popup}>{children}</Menu.Popup>
      </Menu.Positioner>
    </Menu.Portal>
  );
}
