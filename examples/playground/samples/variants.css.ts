import { cssVariant } from "menthol";

// One class for each key. %key is the class of a sibling.
export const text = cssVariant({
  title: { margin: 0, fontSize: 24 },
  body: { "%title + &": { marginTop: 4, opacity: 0.7 } },
});

// Or map data to styles.
const hues = { mint: 170, sky: 240, rose: 10 };

export const swatch = cssVariant(hues, (hue) => ({
  display: "inline-block",
  padding: 20,
  borderRadius: 12,
  color: "white",
  background: `oklch(0.52 0.12 ${hue})`,
}));
