import { NumberField } from "@base-ui/react/number-field";
import { cx } from "@menthol/css/runtime";
import { type ReactNode, useId, useReducer, useState } from "react";
import { Icon } from "../icon/icon.tsx";
import { slotRecipe } from "../theme/styling.ts";

export interface NumberInputProps {
  /** Names the field. Dragging it sideways changes the value. */
  label: string;
  unit?: string;
  value?: number;
  defaultValue?: number;
  /** Called with each new number between `min` and `max`. */
  onValueChange?: (value: number) => void;
  min?: number;
  max?: number;
  step?: number;
  /** The step while Shift is held. */
  largeStep?: number;
  /** The step while Alt is held. */
  smallStep?: number;
  disabled?: boolean;
  name?: string;
  className?: string;
}

const numberInput = slotRecipe({
  slots: ["root", "label", "cursor", "input", "unit", "steppers", "stepper"],
  base: {
    root: {
      text: true,
      boxSizing: "border-box",
      display: "inline-flex",
      height: "$control.height.md",
      border: { base: "1px solid $field.border", Radius: "$control.radius" },
      background: "$field.fill",
      whiteSpace: "nowrap",
      _hovered: { borderColor: "$borderStrong" },
      ":has(%input:focus), [data-scrubbing]": { focusRing: -1 },
      _off: { opacity: 0.5 },
    },
    label: {
      display: "flex",
      alignItems: "center",
      paddingInline: "$sm",
      color: { base: "$textMuted", "%root[data-scrubbing] &": "$accentText" },
      cursor: { base: "ew-resize", "%root[data-disabled] &": "not-allowed" },
    },
    cursor: {
      text: true,
      zIndex: "$menu.zIndex",
      display: "flex",
      filter: "drop-shadow(0 0 1px $surface)",
    },
    input: {
      flex: "auto",
      width: "5ch",
      minWidth: 0,
      padding: 0,
      border: 0,
      outline: "none",
      background: "none",
      color: "inherit",
      font: "inherit",
      fontVariantNumeric: "tabular-nums",
      textAlign: "end",
      __selection: { background: "$accent", color: "$onAccent" },
    },
    unit: { alignSelf: "center", paddingInlineStart: 3, color: "$textMuted" },
    steppers: {
      display: "grid",
      gridTemplateRows: "50% 50%",
      padding_: ["$xxs", "$xxs"],
      marginInlineStart: "$xxs",
    },
    stepper: {
      display: "grid",
      placeContent: "center",
      width: 16,
      padding: 0,
      overflow: "hidden",
      border: { base: 0, Radius: 3 },
      background: "none",
      color: "$textMuted",
      _hovered: { background: "$pressed", color: "$text" },
      _off: { opacity: 0.4 },
    },
  },
});

const FORMAT = { useGrouping: false, maximumFractionDigits: 6 };
const classes = numberInput();

/** A field that always holds a number: left empty, it returns to the last one. */
export function NumberInput(props: NumberInputProps): ReactNode {
  const { label, unit, value: given, defaultValue, onValueChange, className, ...field } = props;
  const id = useId();
  const [own, setOwn] = useState(
    defaultValue ?? Math.min(Math.max(0, field.min ?? 0), field.max ?? Infinity),
  );
  const value = given ?? own;
  // On blur, Base UI keeps text such as `-` until the next render.
  const [, rerender] = useReducer((count: number) => count + 1, 0);

  function change(next: number | null): void {
    if (next === null || next === value) return;
    setOwn(next);
    onValueChange?.(next);
  }

  return (
    <NumberField.Root
      {...field}
      id={id}
      format={FORMAT}
      value={value}
      onValueChange={change}
      className={cx(classes.root, className)}
    >
      <NumberField.ScrubArea className={classes.label} render={<label htmlFor={id} />} role={undefined}>
        {label}
        <NumberField.ScrubAreaCursor className={classes.cursor}>
          <Icon name="scrub" />
        </NumberField.ScrubAreaCursor>
      </NumberField.ScrubArea>
      <NumberField.Input
        onBlur={rerender}
        className={classes.input}
        aria-describedby={unit ? `${id}-unit` : undefined}
      />
      {unit && (
        <span id={`${id}-unit`} className={classes.unit} aria-disabled={field.disabled}>
          {unit}
        </span>
      )}
      <span className={classes.steppers}>
        <NumberField.Increment className={classes.stepper} aria-label={`Increase ${label}`}>
          <Icon name="up" size={12} />
        </NumberField.Increment>
        <NumberField.Decrement className={classes.stepper} aria-label={`Decrease ${label}`}>
          <Icon name="down" size={12} />
        </NumberField.Decrement>
      </span>
    </NumberField.Root>
  );
}
