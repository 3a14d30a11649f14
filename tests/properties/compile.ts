import { ClassIndex, type Composition, type CssBlock, emitCss } from "@menthol/compiler/emitter";
import { vanillaCss } from "@menthol/test-kit/transform-css";
import { mockAdapter, removeAdapter, setAdapter } from "@vanilla-extract/css/adapter";
import { endFileScope, setFileScope } from "@vanilla-extract/css/fileScope";

/** What a style file has registered. */
export interface Module {
  readonly blocks: CssBlock[];
  readonly classNames: string[];
  readonly compositions: Composition[];
}

/** Runs `body` as a style file. Names depend only on their order, so two runs can be compared. */
export function run(body: () => unknown): Module {
  const module: Module = { blocks: [], classNames: [], compositions: [] };
  setAdapter({
    ...mockAdapter,
    appendCss: (block) => module.blocks.push(block),
    registerClassName: (name) => module.classNames.push(name),
    registerComposition: (composition) => module.compositions.push(composition),
    getIdentOption: () => "short",
  });
  setFileScope("sample.css.ts");
  try {
    body();
  } finally {
    endFileScope();
    removeAdapter();
  }
  return module;
}

export function printWithMenthol({ blocks, classNames, compositions }: Module): string {
  const classes = new ClassIndex();
  for (const name of classNames) classes.addClass(name);
  for (const composition of compositions) classes.addComposition(composition);
  return emitCss(blocks, classes).css;
}

export function printWithVanilla({ blocks, classNames, compositions }: Module): string {
  return vanillaCss(blocks, classNames, compositions).css;
}

/** The CSS of a style file, which has to be the same from both emitters. Its classes are `.c0`, `.c1`, ... */
export function compile(body: () => unknown): string {
  const module = run(body);
  const [ours, theirs] = [printWithMenthol(module), printWithVanilla(module)];
  if (ours !== theirs) throw new Error(`The emitters differ:\n${ours}\n\nvanilla-extract:\n${theirs}`);
  return withPlainNames(ours, module);
}

export function withPlainNames(css: string, { classNames }: Module): string {
  return classNames.reduceRight((text, name, index) => text.replaceAll(name, `c${index}`), css);
}
