import { ContextMenu as BaseContextMenu } from "@base-ui/react/context-menu";
import type { ComponentProps, ReactNode } from "react";
import { Popup } from "./popup.tsx";

export interface ContextMenuProps extends ComponentProps<"div"> {
  items: ReactNode;
}

/** An area with a menu, which opens on a right click, a long press, or the menu key on something inside. */
export function ContextMenu({ items, ...area }: ContextMenuProps): ReactNode {
  return (
    <BaseContextMenu.Root>
      <BaseContextMenu.Trigger {...area} />
      <Popup>{items}</Popup>
    </BaseContextMenu.Root>
  );
}
