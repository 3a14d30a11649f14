// Tokens Studio's colour modifiers, as CSS that follows the tokens in it.
import { isInput, offer } from "@menthol/transform/rules";
import { excerpt } from "@menthol/transform/syntax";
import { placeIn } from "../theme/origins.ts";
import { withAlpha } from "./color-text.ts";
import type { TokenNode } from "./document.ts";
import { extensionsOf } from "./extensions.ts";
import { Field } from "./field.ts";
import { opacity } from "./measures.ts";
import type { Reading } from "./reading.ts";
import { toCss } from "./values.ts";

const TYPES = ["lighten", "darken", "mix", "alpha"];
const SPACES = ["srgb", "p3", "hsl", "lch"];

export function modifierOf(token: TokenNode, reading: Reading): Field | undefined {
  const { extensions, at } = extensionsOf(token);
  const studio = extensions["studio.tokens"];
  if (!isInput(studio) || !isInput(studio.modify)) return undefined;
  return new Field(
    studio.modify,
    reading,
    placeIn(studio, "modify", placeIn(extensions, "studio.tokens", at)),
  );
}

/** Moves the lightness, or each channel, by `share` of its way to the end of its range. */
function shade(css: string, space: string, share: string, isLighter: boolean): string {
  const less = (channel: string): string => `calc(${channel} * (1 - ${share}))`;
  const move = (channel: string, most: number): string =>
    isLighter ? `calc(${channel} + (${most} - ${channel}) * ${share})` : less(channel);
  if (space === "hsl") return `hsl(from ${css} h s ${move("l", 100)})`;
  if (space === "lch") return `lch(from ${css} ${move("l", 100)} ${less("c")} h)`;
  return `color(from ${css} ${space} ${move("r", 1)} ${move("g", 1)} ${move("b", 1)})`;
}

export function modifyColor(css: string, modifier: Field): string {
  const ignore = (field: Field, reason: string, fix: string): string => {
    modifier.reading.findings.warn(field.at, "token-ignored", `the modifier is not applied: ${reason}.`, fix);
    return css;
  };
  const [typeField, spaceField] = [modifier.part("type"), modifier.part("space")];
  const [type, written] = [String(typeField.value), String(spaceField.value ?? "srgb")];
  if (!TYPES.includes(type))
    return ignore(
      typeField,
      `there is none of the type \`${excerpt(type)}\``,
      offer(type, TYPES, "Name one."),
    );
  if (!SPACES.includes(written))
    return ignore(spaceField, `it has no space \`${excerpt(written)}\``, offer(written, SPACES, "Name one."));
  const missing = ["value", ...(type === "mix" ? ["color"] : [])].find((key) => !modifier.has(key));
  if (missing) return ignore(modifier, `it needs a \`${missing}\``, "Add it.");
  if (/gradient\(/i.test(String(modifier.references.literal(css, modifier.at))))
    return ignore(modifier, "the colour is a gradient", "Modify each of its stops.");

  const share = opacity(modifier.part("value"), false).css;
  const space = written === "p3" ? "display-p3" : written;
  if (type === "alpha") return withAlpha(css, share);
  if (type !== "mix") return shade(css, space, share, type === "lighten");
  return `color-mix(in ${space}, ${css}, ${toCss("color", modifier.part("color"))} calc(${share} * 100%))`;
}
