import { Menu } from "@base-ui/react/menu";
import { cx } from "@menthol/css/runtime";
import type { ReactNode } from "react";
import { Icon } from "../icon/icon.tsx";
import { ariaShortcut, isApple, parseShortcut, showShortcut } from "../shortcut/shortcut.ts";
import { groupLabel, item, separator } from "./items.css.ts";
import { Popup } from "./popup.tsx";

interface ItemProps {
  children: ReactNode;
  className?: string;
  disabled?: boolean;
  /** Keys to show, such as `Mod+S`. `useShortcut` binds them. */
  shortcut?: string;
}

const { mark, label: labelClass, hint } = item();

/** What every kind of item passes to Base UI. */
function itemProps(
  { children, className, disabled, shortcut, danger }: ItemProps & { danger?: boolean },
  indicator?: ReactNode,
): Pick<Menu.Item.Props, "aria-keyshortcuts" | "children" | "disabled"> & { className: string } {
  const keys = shortcut === undefined ? undefined : parseShortcut(shortcut, isApple());
  return {
    disabled,
    className: cx(item({ danger }).root, className),
    "aria-keyshortcuts": keys && ariaShortcut(keys),
    children: (
      <>
        {indicator}
        <span className={labelClass}>{children}</span>
        {keys && (
          <kbd aria-hidden className={hint}>
            {showShortcut(keys, isApple())}
          </kbd>
        )}
      </>
    ),
  };
}

export interface MenuItemProps extends ItemProps {
  onSelect?: () => void;
  /** Marks a command that destroys something. */
  danger?: boolean;
}

export function MenuItem({ onSelect, ...props }: MenuItemProps): ReactNode {
  return <Menu.Item {...itemProps(props)} onClick={() => onSelect?.()} />;
}

export interface MenuCheckboxItemProps extends ItemProps {
  checked: boolean;
  onCheckedChange: (checked: boolean) => void;
}

export function MenuCheckboxItem({ checked, onCheckedChange, ...props }: MenuCheckboxItemProps): ReactNode {
  const indicator = (
    <Menu.CheckboxItemIndicator className={mark}>
      <Icon name="check" />
    </Menu.CheckboxItemIndicator>
  );
  return (
    <Menu.CheckboxItem
      {...itemProps(props, indicator)}
      closeOnClick
      checked={checked}
      onCheckedChange={(next) => onCheckedChange(next)}
    />
  );
}

export interface MenuRadioItemProps extends ItemProps {
  value: string;
}

export function MenuRadioItem({ value, ...props }: MenuRadioItemProps): ReactNode {
  const indicator = (
    <Menu.RadioItemIndicator className={mark}>
      <Icon name="dot" />
    </Menu.RadioItemIndicator>
  );
  return <Menu.RadioItem {...itemProps(props, indicator)} closeOnClick value={value} />;
}

export interface MenuGroupProps {
  label: ReactNode;
  children: ReactNode;
}

export function MenuGroup({ label, children }: MenuGroupProps): ReactNode {
  return (
    <Menu.Group>
      <Menu.GroupLabel className={groupLabel}>{label}</Menu.GroupLabel>
      {children}
    </Menu.Group>
  );
}

export interface MenuRadioGroupProps<Value extends string> {
  label?: ReactNode;
  value: Value;
  onValueChange: (value: Value) => void;
  children: ReactNode;
}

export function MenuRadioGroup<Value extends string>(props: MenuRadioGroupProps<Value>): ReactNode {
  const { label, value, onValueChange, children } = props;
  return (
    <Menu.RadioGroup value={value} onValueChange={(next: Value) => onValueChange(next)}>
      {label && <Menu.GroupLabel className={groupLabel}>{label}</Menu.GroupLabel>}
      {children}
    </Menu.RadioGroup>
  );
}

export function MenuSeparator(): ReactNode {
  return <Menu.Separator className={separator} />;
}

export interface SubmenuProps extends Omit<ItemProps, "shortcut"> {
  label: ReactNode;
}

export function Submenu({ label, children, className, disabled }: SubmenuProps): ReactNode {
  return (
    <Menu.SubmenuRoot>
      <Menu.SubmenuTrigger className={cx(item().root, className)} disabled={disabled}>
        <span className={labelClass}>{label}</span>
        <span className={hint}>
          <Icon name="right" />
        </span>
      </Menu.SubmenuTrigger>
      {/* The first item lines up with its trigger. */}
      <Popup sideOffset={2} alignOffset={-4}>
        {children}
      </Popup>
    </Menu.SubmenuRoot>
  );
}
