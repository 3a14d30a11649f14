import { type Input, isInput } from "@menthol/transform/rules";
import { type At, excerpt } from "@menthol/transform/syntax";
import type { Findings } from "../findings.ts";
import { placeIn } from "../theme/origins.ts";
import type { TokenNode } from "./document.ts";

export function extensionsOf({ written, at }: TokenNode): { extensions: Input; at: At } {
  const key = "$extensions" in written ? "$extensions" : "extensions";
  const extensions = written[key];
  return { extensions: isInput(extensions) ? extensions : {}, at: placeIn(written, key, at) };
}

/** Most extensions are notes. These hold the token's values in other modes, which would be lost. */
export function checkExtensions(token: TokenNode, findings: Findings): void {
  const { extensions, at } = extensionsOf(token);
  for (const [key, value] of Object.entries(extensions)) {
    if (!/(?:^|\.)(?:modes?|overrides)$/.test(key) || !isInput(value) || Object.keys(value).length === 0)
      continue;
    findings.warnOfAll(
      placeIn(extensions, key, at),
      "token-ignored",
      `the values in the extension \`${excerpt(key)}\` are not applied.`,
      "Put each mode's values in a token file of its own, and pass that as a mode.",
    );
  }
}
