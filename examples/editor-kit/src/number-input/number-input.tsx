import { NumberField } from "@base-ui/react/number-field";
import { cx } from "@menthol/css/runtime";
import { type ReactNode, useId, useReducer, useState } from "react";
import { Icon } from "../icon/icon.tsx";
import { numberInput } from "./number-input.css.ts";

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
