import { cx, type RecipeVariants } from "@menthol/css/runtime";
import type { ComponentProps, ReactNode } from "react";
import { button } from "./button.css.ts";

export type ButtonProps = ComponentProps<"button"> & RecipeVariants<typeof button>;

/** A button. A `square` one holds only an icon, and so needs an `aria-label`. */
export function Button({ variant, size, square, className, ...rest }: ButtonProps): ReactNode {
  return <button type="button" {...rest} className={cx(button({ variant, size, square }), className)} />;
}
