import { type SheetNode, writeSheet } from "@menthol/transform/rules";
import { StyleError } from "@menthol/transform/syntax";
import type { Literal } from "./literal.ts";

/** What Menthol makes of `value` under the keys of `path`: the innermost rule, or why it is refused. */
export function trial(path: readonly string[], value: Literal): SheetNode | StyleError {
  const rules = path.reduceRight<Literal>((inner, key) => ({ [key]: inner }), value);
  try {
    let [node] = writeSheet([rules], () => undefined);
    while (node?.children?.[0]) node = node.children[0];
    return node ?? { prelude: "", declarations: [] };
  } catch (error) {
    if (error instanceof StyleError) return error;
    throw error;
  }
}
