// What a token is for, where its type says only "number" or "string".
import { isInput } from "@menthol/transform/rules";
import { wholeAlias } from "../theme/alias-syntax.ts";
import type { TokenNode } from "./document.ts";
import { isFromFigma, kindByScopes } from "./figma.ts";
import { readFace } from "./fonts.ts";
import { isTextType, kindOf } from "./kinds.ts";
import type { References } from "./references.ts";

const FONT_KINDS = ["fontFamily", "fontWeight"];

/** Figma's strings are open to all scopes unless a designer narrows them, so the name has to tell. */
function kindByName(path: string, text: string): string | undefined {
  if (/weight|style/i.test(path) && readFace(text).weight) return "fontWeight";
  return /family|typeface|font$/i.test(path) ? "fontFamily" : undefined;
}

function ownKind(token: TokenNode, path: string): string | undefined {
  const { type, value } = token;
  if (type === "number") {
    const kind = kindByScopes(token);
    return kind === undefined || kind === "content" || kind === "fontFamily" ? type : kind;
  }
  if (!isTextType(type) || !isFromFigma(token)) return kindOf(type);
  return kindByScopes(token) ?? kindByName(path, String(value));
}

/** The kind of each token that has one. A text that another token uses as a font's name or weight is that. */
export function findKinds(references: References): Map<TokenNode, string | undefined> {
  const kinds = new Map(Array.from(references.tokens, ([path, token]) => [token, ownKind(token, path)]));
  const handOn = (value: unknown, kind: string): void => {
    for (
      let target;
      (target = references.token(wholeAlias(value))) && !kinds.get(target);
      value = target.value
    ) {
      const isWeight = wholeAlias(target.value) !== undefined || readFace(String(target.value)).weight;
      if (kind === "fontWeight" ? !isWeight : typeof target.value !== "string") return;
      kinds.set(target, kind);
    }
  };
  for (const [{ value }, tokenKind] of kinds) {
    for (const kind of FONT_KINDS) {
      if (tokenKind === kind) handOn(value, kind);
      else if (isInput(value)) handOn(value[kind], kind);
    }
  }
  return kinds;
}
