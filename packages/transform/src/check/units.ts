export type Dimension = "length" | "angle" | "time" | "frequency" | "resolution" | "flex";

const VIEWPORT = ["", "s", "l", "d"].flatMap((size) =>
  ["vw", "vh", "vi", "vb", "vmin", "vmax"].map((unit) => size + unit),
);

/** https://drafts.csswg.org/css-values-4/#lengths, and the sections that follow it. */
const UNITS: Readonly<Record<Dimension, readonly string[]>> = {
  length: [
    ..."px em rem ex rex cap rcap ch rch ic ric lh rlh cm mm q in pt pc cqw cqh cqi cqb cqmin cqmax".split(
      " ",
    ),
    ...VIEWPORT,
  ],
  angle: ["deg", "grad", "rad", "turn"],
  time: ["s", "ms"],
  frequency: ["hz", "khz"],
  resolution: ["dpi", "dpcm", "dppx", "x"],
  flex: ["fr"],
};

/** What each unit measures. */
export const DIMENSIONS: ReadonlyMap<string, Dimension> = new Map(
  Object.entries(UNITS).flatMap(([dimension, units]) => units.map((unit) => [unit, dimension as Dimension])),
);

export function isUnit(text: string): boolean {
  return text === "%" || DIMENSIONS.has(text.toLowerCase());
}
