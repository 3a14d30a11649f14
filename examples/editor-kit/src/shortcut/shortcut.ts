/** In the order in which they are shown. */
const MODIFIERS = ["Ctrl", "Alt", "Shift", "Meta"] as const;
type Modifier = (typeof MODIFIERS)[number];

export interface Shortcut {
  readonly modifiers: readonly Modifier[];
  /** As `KeyboardEvent.key`, with letters in upper case and `Space` for the space bar. */
  readonly key: string;
}

type KeyPress = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "altKey" | "shiftKey" | "metaKey">;

const ARROWS = { ArrowLeft: "←", ArrowUp: "↑", ArrowRight: "→", ArrowDown: "↓" };
const NAMES: Record<string, string> = { ...ARROWS, Escape: "Esc", Delete: "Del" };
const APPLE_NAMES: Record<string, string> = {
  ...NAMES,
  ...{ Ctrl: "⌃", Alt: "⌥", Shift: "⇧", Meta: "⌘", Enter: "↩", Backspace: "⌫", Delete: "⌦" },
};

const keyName = (key: string): string => (key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key);

export const isApple = (): boolean => /Mac|iPhone|iPad/.test(navigator.userAgent);

/** Reads text such as `Mod+Shift+S`, where `Mod` is Command on Apple's systems and Ctrl on the others. */
export function parseShortcut(text: string, apple: boolean): Shortcut {
  // A last `+` is the key.
  const parts = text.split(/\+(?!$)/);
  const key = parts.pop()!;
  const held = parts.map((part) => (part === "Mod" ? (apple ? "Meta" : "Ctrl") : part));
  const isKey = /^(?:.|[A-Z][A-Za-z\d]+)$/.test(key) && !["Mod", ...MODIFIERS].includes(key);
  if (!isKey || !held.every((part) => MODIFIERS.includes(part as Modifier))) {
    throw new TypeError(
      `"${text}" is not a shortcut.\nJoin any of Mod, ${MODIFIERS.join(", ")} and then one key with "+", as in "Mod+Shift+S".`,
    );
  }
  return { modifiers: MODIFIERS.filter((name) => held.includes(name)), key: keyName(key) };
}

export function showShortcut({ modifiers, key }: Shortcut, apple: boolean): string {
  return [...modifiers, key]
    .map((part) => (apple ? APPLE_NAMES : NAMES)[part] ?? part)
    .join(apple ? "" : "+");
}

/** The value of `aria-keyshortcuts`. */
export function ariaShortcut({ modifiers, key }: Shortcut): string {
  return [...modifiers.map((name) => (name === "Ctrl" ? "Control" : name)), key === "+" ? "Plus" : key].join(
    "+",
  );
}

export function matchesShortcut({ modifiers, key }: Shortcut, press: KeyPress): boolean {
  const down = { Ctrl: press.ctrlKey, Alt: press.altKey, Shift: press.shiftKey, Meta: press.metaKey };
  // Whether `?` or `+` takes Shift depends on the layout.
  const isSymbol = /^[^A-Z\d]$/.test(key);
  const agrees = (name: Modifier): boolean =>
    modifiers.includes(name) ? down[name] : !down[name] || (name === "Shift" && isSymbol);
  if (!MODIFIERS.every(agrees)) return false;
  if (keyName(press.key) === key) return true;
  // Option+S types `ß`, Shift+1 `!`, and a Cyrillic layout `ы`: there the key's place decides.
  if (press.code === `Digit${key}`) return true;
  return press.code === `Key${key}` && !/^[ -~]$/.test(press.key);
}
