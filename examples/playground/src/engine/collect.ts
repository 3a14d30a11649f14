import { AtomRegistry, ClassIndex, type CssBlock } from "@menthol/compiler/emitter";
import { InspectedCall, type Inspection } from "@menthol/compiler/module-text";
import { useAtomMakers, useInspectors } from "@menthol/transform/rules";
import { mockAdapter, removeAdapter, setAdapter } from "@vanilla-extract/css/adapter";
import { endFileScope, setFileScope } from "@vanilla-extract/css/fileScope";
import { FILE_NAMES } from "./protocol.ts";
import type { Exports } from "./style-module.ts";

/** What a run of the style file left behind. */
export interface Registered {
  readonly exports: Exports;
  readonly blocks: readonly CssBlock[];
  /** For each block, the stack trace of the call that made it. */
  readonly stacks: readonly string[];
  readonly classNames: ReadonlySet<string>;
  readonly classes: ClassIndex;
  readonly inspection: Inspection;
}

/** A mistake deep in a nested style is many calls away from the user's code. */
const STACK_DEPTH = 500;

export async function collect(run: () => Promise<Exports>): Promise<Registered> {
  const blocks: CssBlock[] = [];
  const stacks: string[] = [];
  const classNames = new Set<string>();
  const classes = new ClassIndex();
  const inspection: Inspection = { warnings: [], calls: [] };
  const openInspector = (): InspectedCall => new InspectedCall(inspection, classes);
  const stopInspecting = useInspectors(openInspector);
  const append = (block: CssBlock): void => {
    blocks.push(block);
    stacks.push(new Error().stack ?? "");
  };
  const atoms = new AtomRegistry(classes, false);
  const stopMakingAtoms = useAtomMakers(() =>
    atoms.makerFor({ file: FILE_NAMES.styles, hasLabels: true, append, spare: () => {} }),
  );
  setAdapter({
    ...mockAdapter,
    appendCss: (block) => append(openInspector().inspectBlock(block)),
    registerClassName(name) {
      classNames.add(name);
      classes.addClass(name);
    },
    registerComposition: (composition) => classes.addComposition(composition),
    getIdentOption: () => "debug",
  });
  setFileScope(`src/${FILE_NAMES.styles}`, "playground");
  const usualDepth = Error.stackTraceLimit;
  Error.stackTraceLimit = STACK_DEPTH;
  try {
    return { exports: await run(), blocks, stacks, classNames, classes, inspection };
  } finally {
    Error.stackTraceLimit = usualDepth;
    stopInspecting();
    stopMakingAtoms();
    endFileScope();
    removeAdapter();
  }
}
