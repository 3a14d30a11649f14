import { expect, test } from "vitest";
import { ariaShortcut, matchesShortcut, parseShortcut, showShortcut } from "./shortcut.ts";

test.each([
  ["Mod+s", "Ctrl+S", "⌘S", "Control+S"],
  ["Shift+Mod+Z", "Ctrl+Shift+Z", "⇧⌘Z", "Control+Shift+Z"],
  ["Alt+ArrowUp", "Alt+↑", "⌥↑", "Alt+ArrowUp"],
  ["Mod++", "Ctrl++", "⌘+", "Control+Plus"],
  ["Delete", "Del", "⌦", "Delete"],
])("%s is shown as %s or %s", (text, shown, onApple, aria) => {
  expect(showShortcut(parseShortcut(text, false), false)).toBe(shown);
  expect(showShortcut(parseShortcut(text, true), true)).toBe(onApple);
  expect(ariaShortcut(parseShortcut(text, false))).toBe(aria);
});

test.each(["", "Mod+", "Cmd+S", "mod+s", "Mod + S", "Mod+enter", "Mod+Shift", "Mod"])(
  "%j is refused",
  (text) => {
    expect(() => parseShortcut(text, false)).toThrow(`"${text}" is not a shortcut.`);
  },
);

test.each([
  ["Mod+S", { key: "s", ctrlKey: true }, true],
  ["Mod+S", { key: "s", metaKey: true }, false],
  ["Mod+S", { key: "S", ctrlKey: true, shiftKey: true }, false],
  ["Mod+S", { key: "ы", code: "KeyS", ctrlKey: true }, true],
  ["Mod+S", { key: "o", code: "KeyS", ctrlKey: true }, false],
  ["Alt+S", { key: "ß", code: "KeyS", altKey: true }, true],
  ["Shift+1", { key: "!", code: "Digit1", shiftKey: true }, true],
  ["?", { key: "?", shiftKey: true }, true],
  ["Space", { key: " " }, true],
])("%s against %o is %s", (text, press, matches) => {
  expect(matchesShortcut(parseShortcut(text, false), press)).toBe(matches);
});
