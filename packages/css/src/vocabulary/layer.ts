import type { SheetNode } from "@menthol/transform/rules";
import { excerpt, fail, scan, splitList, trim } from "@menthol/transform/syntax";

/** In the mask of an `@import`: all up to the end of its address, and then its own layer. */
const IMPORT = /^(@import\s+(?:url\([^)]*\)|"_*"|'_*'))(\s*layer(?![\w-])(?:\(([^)]*)\))?)?/i;

function importInto(prelude: string, layer: string): string {
  const [whole, head, ownLayer, name] = IMPORT.exec(scan(prelude, undefined).mask) ?? [];
  if (whole === undefined || (ownLayer !== undefined && !name?.trim())) {
    fail(
      undefined,
      `\`${excerpt(prelude)}\` cannot be put in the layer \`${excerpt(layer)}\`.`,
      "Start with a url() or a string, and give any `layer` a name, as in `url(reset.css) layer(reset)`.",
    );
  }
  const inner = name ? `.${prelude.slice(whole.length - 1 - name.length, whole.length - 1).trim()}` : "";
  return `${prelude.slice(0, head!.length)} layer(${layer}${inner})${prelude.slice(whole.length)}`;
}

/** A statement has to stay outside every block, so it names the layer itself. */
function statementIn(prelude: string, layer: string): string {
  if (prelude.startsWith("@import ")) return importInto(prelude, layer);
  if (!prelude.startsWith("@layer ")) return prelude;
  const names = splitList(scan(prelude.slice("@layer ".length), undefined));
  return `@layer ${names.map((name) => `${layer}.${trim(name).text}`).join(", ")}`;
}

/** Puts ordered rules in a layer, and keeps their order. */
export function inLayer(nodes: readonly SheetNode[], layer: string): SheetNode[] {
  const layered: SheetNode[] = [];
  let open: SheetNode[] | undefined;
  for (const node of nodes) {
    if (!node.children) {
      layered.push({ ...node, prelude: statementIn(node.prelude, layer) });
      open = undefined;
    } else if (open) open.push(node);
    else layered.push({ prelude: `@layer ${layer}`, declarations: [], children: (open = [node]) });
  }
  return layered;
}
