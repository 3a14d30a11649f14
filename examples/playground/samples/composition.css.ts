import { css, type StyleRule } from "menthol";

export const pill = css({
  display: "inline-block",
  padding_: [4, 14],
  border: { base: "1px solid", Radius: 999 },
});

// A mixin is a function that returns a style.
function tinted(color: string): StyleRule {
  return {
    color,
    _hover: { color: "white", background: color },
  };
}

// An array composes classes and objects. Later ones win.
export const fresh = css([pill, tinted("#0f9d7a")]);
export const hot = css([
  pill,
  tinted("tomato"),
  { fontWeight: 700 },
]);
