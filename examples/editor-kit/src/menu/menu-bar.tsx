import { Menu as BaseMenu } from "@base-ui/react/menu";
import { Menubar } from "@base-ui/react/menubar";
import { cx } from "@menthol/css/runtime";
import type { ComponentProps, ReactNode } from "react";
import { Button, type ButtonProps } from "../button/button.tsx";
import { css } from "../theme/styling.ts";
import { Popup } from "./popup.tsx";

export type MenuBarProps = ComponentProps<"div">;

/** A row of `Menu`s that is one stop for the Tab key. */
export function MenuBar({ className, ...rest }: MenuBarProps): ReactNode {
  const bar = css({ display: "flex", flexWrap: "wrap", alignItems: "center", gap: "$xxs" });
  return <Menubar {...rest} className={cx(bar, className)} />;
}

export type MenuProps = ButtonProps & { label: ReactNode };

/** A button that opens a menu, in a `MenuBar` or by itself. Its children are the items. */
export function Menu({ label, children, disabled, ...button }: MenuProps): ReactNode {
  return (
    <BaseMenu.Root disabled={disabled}>
      <BaseMenu.Trigger render={<Button variant="ghost" {...button} />}>{label}</BaseMenu.Trigger>
      <Popup align="start" sideOffset={4}>
        {children}
      </Popup>
    </BaseMenu.Root>
  );
}
