import { type PointerEvent as ReactPointerEvent, type RefObject, useEffect, useRef } from "react";
import type { Point } from "./geometry.ts";

export interface DragHandlers {
  move(from: Point, to: Point): void;
  drop(from: Point, to: Point): void;
  /** Escape was pressed, or the browser took the pointer. */
  cancel(): void;
}

/** A press that moves less than this is a click. */
const SLOP = 3;

/** Returns a function that follows a pressed pointer, in the coordinates of `stage`. */
export function useDrag(
  stage: RefObject<HTMLElement | null>,
): (press: ReactPointerEvent<HTMLElement>, handlers: DragHandlers) => void {
  const current = useRef<AbortController>(null);
  useEffect(() => () => current.current?.abort(), []);

  return (press, handlers) => {
    if (press.button !== 0 || current.current?.signal.aborted === false) return;
    const gesture = (current.current = new AbortController());
    const options = { signal: gesture.signal, capture: true };
    const { pointerId, currentTarget } = press;
    const view = currentTarget.ownerDocument.defaultView!;
    const origin = stage.current!.getBoundingClientRect();
    const pointOf = ({ clientX, clientY }: Pick<PointerEvent, "clientX" | "clientY">): Point => ({
      x: clientX - origin.x,
      y: clientY - origin.y,
    });
    const from = pointOf(press);
    let hasMoved = false;

    const follow = (
      type: "pointermove" | "pointerup" | "pointercancel",
      listener: (to: Point) => void,
    ): void =>
      view.addEventListener(
        type,
        (event) => event.pointerId === pointerId && listener(pointOf(event)),
        options,
      );
    const cancel = (): void => {
      gesture.abort();
      handlers.cancel();
    };

    // Without capture, an iframe under the pointer would take its events.
    (press.target as Element).setPointerCapture(pointerId);
    follow("pointermove", (to) => {
      hasMoved ||= Math.hypot(to.x - from.x, to.y - from.y) >= SLOP;
      if (hasMoved) handlers.move(from, to);
    });
    follow("pointerup", (to) => {
      gesture.abort();
      if (hasMoved) handlers.drop(from, to);
    });
    follow("pointercancel", cancel);
    view.addEventListener(
      "keydown",
      (event) => {
        if (event.key !== "Escape") return;
        event.stopPropagation();
        cancel();
      },
      options,
    );
  };
}
