import { type Trait, traitsOf } from "./grammar.ts";
import { camelCase, kebabCase, sortedSet, unprefixed } from "./names.ts";
import { csstypeProperties, mdn, vanillaUnitless, webref } from "./sources.ts";

export const propertyNames: string[] = sortedSet([
  ...csstypeProperties.keys(),
  ...vanillaUnitless,
  ...[...Object.keys(mdn.properties), ...webref.properties.map(({ name }) => name)]
    .filter((name) => !name.startsWith("--"))
    .map(camelCase),
]);

const traits = new Map(propertyNames.map((name) => [name, traitsOf(name)]));

function takes(name: string, trait: Trait): boolean {
  return traits.get(name)?.has(trait) ?? false;
}

/**
 * Where a property takes both a number and a length, vanilla-extract's `px` is valid and has to stay.
 * The exceptions: an SVG user unit is a pixel, and a lone length is no valid `font`.
 */
const safeWithoutPixels = ["strokeDasharray", "font"];

/** The numbers of `rotate` are only an axis, which cannot stand without the angle. */
const needsUnit = ["rotate"];

export const unitlessProperties: string[] = propertyNames.filter(
  (name) =>
    vanillaUnitless.includes(name) ||
    vanillaUnitless.includes(unprefixed(name)) ||
    (takes(name, "number") &&
      !needsUnit.includes(name) &&
      (!takes(name, "length") || safeWithoutPixels.includes(name))),
);

function measuredIn(trait: Trait): string[] {
  return propertyNames.filter(
    (name) => takes(name, trait) && !takes(name, "length") && !unitlessProperties.includes(name),
  );
}

export const timeProperties: string[] = measuredIn("time");
export const angleProperties: string[] = measuredIn("angle");
export const percentProperties: string[] = measuredIn("percentage").filter(
  (name) => !takes(name, "time") && !takes(name, "angle"),
);
export const slashProperties: string[] = propertyNames.filter((name) => takes(name, "slash"));

/** A property whose grammar is not on record may well take a list. */
function listedBy(separator: Trait): string[] {
  return propertyNames.filter((name) => traits.get(name)?.has(separator) ?? true);
}

export const spaceProperties: string[] = listedBy("space");
export const commaProperties: string[] = listedBy("comma");

function longhandsOf(name: string): string[] {
  const kebab = kebabCase(name);
  const drafted = webref.properties.find((entry) => entry.name === kebab);
  const longhands = drafted ? drafted.longhands : mdn.properties[kebab]?.computed;
  return Array.isArray(longhands) ? longhands.map(camelCase).filter((each) => traits.has(each)) : [];
}

export const shorthandProperties: Record<string, string[]> = Object.fromEntries(
  propertyNames
    .map((name) => [name, longhandsOf(name)] as const)
    .filter(([, longhands]) => longhands.length > 0),
);

export const nestedPropertiesMap: Record<string, Record<string, string>> = Object.fromEntries(
  propertyNames.flatMap((name) => {
    const longer = propertyNames.filter(
      (each) => each.startsWith(name) && /^[A-Z]/.test(each.slice(name.length)),
    );
    return longer.length > 0
      ? [[name, Object.fromEntries(longer.map((each) => [each.slice(name.length), each]))]]
      : [];
  }),
);
