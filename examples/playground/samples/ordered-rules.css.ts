import { css, globalCss } from "menthol";

export const list = css({ paddingLeft: 32 });

// In an array, rules keep their written order and their
// nesting, and any at-rule of CSS may stand.
globalCss([
  {
    "@counter-style leaves": {
      system: "cyclic",
      symbols: '"❧"',
      suffix: '" "',
    },
    "@media (width > 0px)": { li: { color: "crimson" } },
  },
  // This comes later, so it wins. Outside an array,
  // the @media rule would move to the end.
  { li: { color: "#0f9d7a", listStyle: "leaves" } },
]);
