import type { CssBlock } from "@menthol/compiler/emitter";
import { printValue } from "./print-value.ts";

function call(name: string, ...values: unknown[]): string {
  return `${name}(${values.map((value) => printValue(value)).join(", ")});`;
}

function printBlock(block: CssBlock): string {
  switch (block.type) {
    case "local":
      return `// .${block.selector}\n${call("style", block.rule)}`;
    case "global":
    case "selector":
      return call("globalStyle", block.selector, block.rule);
    case "keyframes":
      return call("globalKeyframes", block.name, block.rule);
    case "property":
      return call("createGlobalVar", block.name.replace(/^--/, ""), block.rule);
    case "fontFace": {
      const { fontFamily, ...descriptors } = block.rule as { fontFamily: string };
      return call("globalFontFace", fontFamily, descriptors);
    }
    case "layer":
      return call("globalLayer", block.name);
    case "sheet":
      return "// globalCss([...]) keeps its written order,\n// which no vanilla-extract object can say.\n// Its rules go straight to the emitter.";
    case "atoms":
      return `// Atoms go straight to the emitter:\n${block.atoms.map(({ name }) => `// .${name}`).join("\n")}`;
  }
}

/** Each block that the transform made, as the vanilla-extract call that would register it. */
export function printObjects(blocks: readonly CssBlock[]): string {
  return blocks.map(printBlock).join("\n\n");
}
