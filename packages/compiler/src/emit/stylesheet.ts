import type { Group, Rule } from "./conditions.ts";
import type { RuleWriter } from "./printer.ts";

export interface Keyframes {
  readonly name: string;
  readonly frames: Rule[];
  readonly block: number;
}

/** The rules of one module, in the sections in which they are printed. */
export class Stylesheet {
  readonly fontFaces: Rule[] = [];
  readonly properties: Rule[] = [];
  readonly keyframes: Keyframes[] = [];
  readonly rules: Rule[] = [];
  readonly #layers = new Map<string, { parents: string[]; layer: string; block: number }>();
  /** Blocks share their at-rules, until one wants them in another order and so starts a new run. */
  readonly #runs: Group[] = [];

  declareLayer(parents: readonly string[], layer: string, block: number): void {
    const key = parents.length === 0 ? layer : `${parents.join("\0")}\0${layer}`;
    if (!this.#layers.has(key)) this.#layers.set(key, { parents: [...parents], layer, block });
  }

  addConditions(ofBlock: Group): void {
    const run = this.#runs.at(-1);
    if (run?.accepts(ofBlock)) run.absorb(ofBlock);
    else this.#runs.push(ofBlock);
  }

  print(printer: RuleWriter): void {
    printRules(this.fontFaces, printer);
    printRules(this.properties, printer);
    for (const { name, frames, block } of this.keyframes) {
      printer.enter(`@keyframes ${name}`, block);
      // An animation whose frames are empty still runs, and fires its events.
      if (frames.length > 0) printer.open();
      printRules(frames, printer);
      printer.leave();
    }
    for (const { parents, layer, block } of this.#layers.values()) {
      for (const parent of parents) printer.enter(parent, block);
      printer.statement(layer, block);
      parents.forEach(() => printer.leave());
    }
    printRules(this.rules, printer);
    for (const run of this.#runs) printGroup(run, printer);
  }
}

function printRules(rules: Iterable<Rule>, printer: RuleWriter): void {
  for (const { selector, declarations, block } of rules) printer.rule(selector, declarations, block);
}

function printGroup(group: Group, printer: RuleWriter): void {
  printRules(group.mergeRules(), printer);
  for (const [condition, child] of group.sortedChildren()) {
    printer.enter(condition, child.block);
    printGroup(child, printer);
    printer.leave();
  }
}
