import hash from "@emotion/hash";
import type { CssBlock } from "../emit/index.ts";
import type { Identifiers } from "../host.ts";

export interface FileScope {
  readonly filePath: string;
  readonly packageName?: string;
}

/** Tells `keyframes()` and `fontFace()` from their global twins, which register the very same blocks. */
export class ScopedNames {
  #lastCustomName: string | undefined;

  /** The same naming. What a function returns is remembered, since it need not hold the hash. */
  watch(identifiers: Identifiers): Identifiers {
    if (typeof identifiers !== "function") return identifiers;
    return (parts) => (this.#lastCustomName = identifiers(parts));
  }

  /** The name that a block defines, if it is the identifier with the number `count` in its file. */
  of(block: CssBlock, { filePath, packageName = "" }: FileScope, count: number): string | undefined {
    if (block.type !== "keyframes" && block.type !== "fontFace") return undefined;
    const written = "name" in block ? block.name : (block.rule as { fontFamily?: unknown }).fontFamily;
    const name = String(written).replaceAll('"', "");
    const isScoped =
      name === this.#lastCustomName || name.endsWith(hash(packageName + filePath) + count.toString(36));
    return isScoped ? name : undefined;
  }
}
