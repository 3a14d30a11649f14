import { kebabCase } from "./names.ts";
import { propertyNames } from "./properties.ts";
import { webref } from "./sources.ts";

const SIDES = { before: "block-start", after: "block-end", start: "inline-start", end: "inline-end" };

/** What browsers do beyond the drafts. A list of one is an alias. */
const AMENDMENTS = new Map<string, string[]>([
  ["border-spacing", ["border-horizontal-spacing", "border-vertical-spacing"]],
  ["color-adjust", ["print-color-adjust"]],
  ["columns", ["column-width", "column-count", "column-height", "column-wrap"]],
  ["mask-position", ["mask-position-x", "mask-position-y"]],
  ["rule-inset-cap", ["column-rule-inset-cap", "row-rule-inset-cap"]],
  ["rule-inset-junction", ["column-rule-inset-junction", "row-rule-inset-junction"]],
  ["rule-visibility-items", ["column-rule-visibility-items", "row-rule-visibility-items"]],
  ["text-box", ["text-box-trim", "text-box-edge"]],
  ["view-timeline", ["view-timeline-name", "view-timeline-axis", "view-timeline-inset"]],
]);
// The drafts make shorthands of these, and no browser does.
for (const name of [
  "background-repeat",
  "box-shadow",
  "line-clamp",
  "overflow-clip-margin",
  "size",
  "text-align",
  "vertical-align",
])
  AMENDMENTS.set(name, []);
for (const place of ["before", "after", "inside"])
  for (const kind of ["page", "column"]) AMENDMENTS.set(`${kind}-break-${place}`, [`break-${place}`]);
for (const limit of ["", "min-", "max-"]) {
  AMENDMENTS.set(`${limit}logical-width`, [`${limit}inline-size`]);
  AMENDMENTS.set(`${limit}logical-height`, [`${limit}block-size`]);
}
for (const [old, side] of Object.entries(SIDES)) {
  for (const form of [
    "margin-*",
    "padding-*",
    "border-*",
    "border-*-width",
    "border-*-style",
    "border-*-color",
  ])
    AMENDMENTS.set(form.replace("*", old), [form.replace("*", side)]);
}

const plain = (name: string): string => name.replace(/^-[a-z]+-/, "");
// Where a property has a prefixed twin, the one without the prefix comes later and counts.
const drafts = new Map(webref.properties.map((property) => [plain(property.name), property]));

function longhandsOf(name: string): string[] {
  const { legacyAliasOf, longhands = [], resetLonghands = [] } = drafts.get(name) ?? {};
  const parts = AMENDMENTS.get(name) ?? (legacyAliasOf ? [legacyAliasOf] : [...longhands, ...resetLonghands]);
  const others = parts.map(plain).filter((part) => part !== name);
  return others.length > 0 && name !== "all" ? others.flatMap(longhandsOf) : [name];
}

const isLogical = (name: string): boolean => /\b(?:inline|block|start|end)\b/.test(name);

/** The longhands that are the same as this one in some writing mode. */
function twinsOf(longhand: string): string[] {
  const group = drafts.get(longhand)?.logicalPropertyGroup;
  return [...drafts].flatMap(([name, { logicalPropertyGroup }]) =>
    group && logicalPropertyGroup === group && isLogical(name) !== isLogical(longhand) ? name : [],
  );
}

const names = [...new Set([...propertyNames.map(kebabCase).map(plain), ...[...AMENDMENTS].flat(2)])].sort();

const reaches = names.map((name) => {
  const longhands = longhandsOf(name);
  const twins = longhands.flatMap(twinsOf);
  // `padding` sets `padding-inline-start` in every writing mode.
  const certain = twins.filter((twin) => twinsOf(twin).every((one) => longhands.includes(one)));
  return { name, sets: new Set([...longhands, ...certain]), touches: new Set([...longhands, ...twins]) };
});

const families = new Map<string, string[]>();
for (const { touches } of reaches) {
  const members = [...new Set([...touches].flatMap((one) => families.get(one) ?? one))].sort();
  for (const member of members) families.set(member, members);
}

/** A new longhand should not rename its family. */
function nameOf(members: readonly string[]): string {
  const within = reaches.filter(({ sets }) => members.includes([...sets][0]!)).map(({ name }) => name);
  return members.length === 1 ? members[0]! : within.sort((a, b) => a.length - b.length)[0]!;
}

export const propertyFamilies: Record<string, [family: string, sets: number, touches: number]> =
  Object.fromEntries(
    reaches.flatMap(({ name, sets, touches }) => {
      const members = families.get([...sets][0]!)!;
      if (members.length > 31) throw new Error(`The longhands around ${name} do not fit in 31 bits.`);
      const bits = (some: Set<string>): number =>
        [...some].reduce((all, one) => all | (1 << members.indexOf(one)), 0);
      return String(members) === name ? [] : [[name, [nameOf(members), bits(sets), bits(touches)]]];
    }),
  );
