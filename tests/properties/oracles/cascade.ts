import { type Context, type Entry, printEntry, readSheet, type Sheet } from "./sheet.ts";

const SIDES = ["top", "right", "bottom", "left"];

/** What the generators' properties set, where that is not just themselves. A logical side may be any side. */
const LONGHANDS: Readonly<Record<string, readonly string[]>> = {
  margin: SIDES.map((side) => `margin-${side}`),
  "margin-block": SIDES.map((side) => `margin-${side}`),
  inset: SIDES,
  border: ["border-top-width", "border-top-color", "border-left-color"],
  "border-top": ["border-top-width", "border-top-color"],
  "border-color": ["border-top-color", "border-left-color"],
  font: ["line-height"],
  "-webkit-transform": ["transform"],
};

function longhandsOf({ property }: Entry): readonly string[] {
  return LONGHANDS[property] ?? [property];
}

function sets(entry: Entry, longhand: string): boolean {
  return longhandsOf(entry).includes(longhand) || (entry.property === "all" && !longhand.startsWith("--"));
}

/** For selectors with no ids, whose `:is()` and `:not()` hold one selector each. */
function specificity(selector: string): number {
  const counted = selector.replace(/:where\([^)]*\)|:(?:is|not)\(|(?<=\[)[^\]]*/g, (found) =>
    found.startsWith(":") ? " " : "",
  );
  const count = (pattern: RegExp): number => counted.match(pattern)?.length ?? 0;
  return 100 * count(/[.[]|(?<!:):(?!:)/g) + count(/::|(?:^| )[a-z]/g);
}

function factsOf({ conditions, scopes }: Context): string[] {
  return scopes.length > 0 ? [...conditions, `@scope ${scopes.join(" ")}`] : [...conditions];
}

/** https://drafts.csswg.org/css-cascade-5/#layer-ordering: a layer's own rules follow its sublayers. */
function layerOrder(sheet: Sheet, holds: (context: Context) => boolean): string[] {
  const paths = sheet.layers.filter(holds).map(({ layer }) => layer);
  const order = (parent: readonly string[]): string[] => {
    const inside = paths.filter(
      (path) => path.length > parent.length && parent.every((n, i) => path[i] === n),
    );
    const names = new Set(inside.map((path) => path[parent.length]!));
    return [...[...names].flatMap((name) => order([...parent, name])), parent.join(".")];
  };
  return order([]);
}

/** The declarations that apply where just `facts` hold, the winner last. */
function cascade(sheet: Sheet, rivals: readonly Entry[], facts: ReadonlySet<string>): string[] {
  const holds = (context: Context): boolean => factsOf(context).every((fact) => facts.has(fact));
  // Only these two can keep a layer from being declared.
  const layers = layerOrder(sheet, ({ conditions }) =>
    conditions.every((fact) => facts.has(fact) || !/^@(?:media|supports)/.test(fact)),
  );
  const layerRank = (entry: Entry): number =>
    layers.indexOf(entry.layer.join(".")) * (entry.important ? -1 : 1);
  return rivals
    .filter((entry) => facts.has(entry.selector) && holds(entry))
    .sort(
      (a, b) =>
        Number(a.important) - Number(b.important) ||
        layerRank(a) - layerRank(b) ||
        specificity(a.selector) - specificity(b.selector) ||
        Number(a.scopes.length > 0) - Number(b.scopes.length > 0),
    )
    .map(({ property, value }) => `${property}: ${value}`);
}

/** If two sheets disagree anywhere, they do so where just the conditions of two declarations hold. */
function situations(rivals: readonly Entry[]): Set<string>[] {
  const places = [...new Set(rivals.map((entry) => [entry.selector, ...factsOf(entry)].join("\n")))];
  return places.flatMap((a, i) => places.slice(i).map((b) => new Set(`${a}\n${b}`.split("\n"))));
}

/**
 * Throws unless two stylesheets cascade alike for every element in every environment.
 * With `"winners"`, declarations that always lose may differ, as long as `actual` has all of `expected`.
 */
export function assertSameCascade(
  actual: string,
  expected: string,
  compare: "all" | "winners" = "all",
): void {
  const refuse = (difference: string): never => {
    throw new Error(`${difference}\n\nActual:\n${actual}\n\nExpected:\n${expected}`);
  };
  const [ours, theirs] = [readSheet(actual), readSheet(expected)];
  const printed = new Set(ours.entries.map(printEntry));
  const missing = theirs.entries.map(printEntry).find((entry) => !printed.has(entry));
  if (missing) refuse(`Missing: ${missing}`);

  for (const longhand of new Set([...ours.entries, ...theirs.entries].flatMap(longhandsOf))) {
    const ourRivals = ours.entries.filter((entry) => sets(entry, longhand));
    const theirRivals = theirs.entries.filter((entry) => sets(entry, longhand));
    const from = compare === "all" ? 0 : -1;
    for (const facts of situations([...ourRivals, ...theirRivals])) {
      const got = cascade(ours, ourRivals, facts).slice(from).join("; ");
      const wanted = cascade(theirs, theirRivals, facts).slice(from).join("; ");
      if (got !== wanted)
        refuse(`With ${[...facts].join(", ")}, ${longhand} gets "${got}", not "${wanted}".`);
    }
  }
}
