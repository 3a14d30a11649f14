import { colorKeywords, offer } from "@menthol/transform/rules";
import {
  closingIndex,
  nearest,
  outline,
  scan,
  type Scanned,
  slice,
  splitList,
} from "@menthol/transform/syntax";
import { unescapeAlias, wholeAlias } from "../theme/alias-syntax.ts";
import type { Field } from "./field.ts";
import { opacity } from "./measures.ts";
import { cssText } from "./text.ts";

const HEX = /^#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;
const CHANNELS = /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch))$/;
const OTHER_FUNCTION =
  /^(?:color(?:-mix)?|light-dark|contrast-color|device-cmyk|var|env|if|url|[a-z-]*gradient)$/;
const KEYWORDS = ["inherit", "initial", "unset", "revert", "none"];

export function withAlpha(css: string, alpha: string): string {
  return `color(from ${css} srgb r g b / ${alpha})`;
}

/** A token may also hold three bare channels, for use in `rgba({channels}, 0.4)`. */
function isWholeColor(text: string, field: Field): boolean {
  const path = wholeAlias(text);
  if (path === undefined)
    return HEX.test(text) || colorKeywords.includes(text.toLowerCase()) || /^rgba?\(/.test(text);
  const target = field.references.literal(`{${unescapeAlias(path)}}`, field.at);
  return typeof target !== "string" || !/^\s*[\d.]+%?[\s,]/.test(target);
}

function fade(source: Scanned, field: Field): string {
  let result = "";
  let done = 0;
  for (const { 0: found, index } of source.mask.matchAll(/(?<![\w-])rgba?\(/gi)) {
    if (index < done) continue;
    const end = closingIndex(source.mask, index + found.length - 1);
    const [color, alpha, ...rest] = splitList(slice(source, index + found.length, end));
    if (!alpha || rest.length > 0 || !isWholeColor(color!.text, field)) continue;
    const share = opacity(field.with(unescapeAlias(alpha.text)), false).css;
    result += source.text.slice(done, index) + withAlpha(fade(color!, field), share);
    done = end + 1;
  }
  return result + source.text.slice(done);
}

/** Tokens Studio's `rgba({brand}, 0.4)` and `rgba(#25a, 40%)`, anywhere in CSS text, as relative colours. */
export function withFadedColors(css: string, field: Field): string {
  return /rgba?\(/i.test(css) ? fade(scan(css, field.at), field) : css;
}

function isColor({ mask }: Scanned): boolean {
  if (HEX.test(mask) || wholeAlias(mask) !== undefined) return true;
  const name = /^([\w-]+)\(_*\)$/.exec(outline(mask))?.[1]?.toLowerCase();
  if (name === undefined) return [...colorKeywords, ...KEYWORDS].includes(mask.toLowerCase());
  if (!CHANNELS.test(name)) return OTHER_FUNCTION.test(name);
  const inside = mask.slice(name.length + 1, -1).trim();
  if (/[{(]|^from\s/i.test(inside)) return true;
  const channels = inside.split(/[\s,/]+/);
  return (
    [3, 4].includes(channels.length) && channels.every((channel) => /^(?:[+-]?\.?\d|none$)/i.test(channel))
  );
}

function fixFor(css: string): string {
  if (HEX.test(`#${css}`)) return `Write \`#${css}\`.`;
  if (css.startsWith("#")) return "A hex colour has 3, 4, 6 or 8 digits, from 0 to f.";
  return nearest(css, colorKeywords)
    ? offer(css, colorKeywords, "")
    : "Write one such as `#25a` or `rgb(34 85 170)`.";
}

/** A colour that is written as text. Design tools keep gradients under this type too. */
export function colorText(field: Field): string {
  const css = withFadedColors(cssText(field.value as string, field.references, field.at), field);
  const layers = splitList(scan(css, field.at));
  const isSound = layers.every((layer) => isColor(layer) && (layers.length === 1 || /gradient\(/i.test(css)));
  if (!isSound) field.doubt("a colour", fixFor(css));
  return css;
}
