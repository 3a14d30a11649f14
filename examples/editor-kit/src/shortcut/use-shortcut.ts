import { useEffect, useRef } from "react";
import { isApple, matchesShortcut, parseShortcut } from "./shortcut.ts";

function isTextField(target: EventTarget | undefined): boolean {
  return (
    target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"))
  );
}

/**
 * Calls `action` when the keys are pressed anywhere in the window, unless the focused element used them.
 * A shortcut without Mod, Ctrl, Alt or Meta does not fire in a text field.
 *
 * @example
 * useShortcut("Mod+S", save);
 */
export function useShortcut(keys: string, action: () => void): void {
  const latest = useRef(action);
  useEffect(() => {
    latest.current = action;
  });

  useEffect(() => {
    const shortcut = parseShortcut(keys, isApple());
    const isTyping = shortcut.modifiers.every((name) => name === "Shift");
    const onKeyDown = (event: KeyboardEvent): void => {
      // Autofill sends a `keydown` that has no key.
      if (!event.key || event.defaultPrevented || event.isComposing) return;
      if (!matchesShortcut(shortcut, event) || (isTyping && isTextField(event.composedPath()[0]))) return;
      event.preventDefault();
      latest.current();
    };
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, [keys]);
}
