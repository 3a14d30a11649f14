import {
  type At,
  type Inspector,
  inspectVanilla,
  type Problem,
  quickProblems,
  StyleWarning,
  type Subject,
} from "@menthol/transform/syntax";
import type { CssBlock } from "../emit/blocks.ts";
import type { ClassIndex } from "../emit/class-index.ts";
import { findGluedClass } from "../emit/glued-class.ts";

/** What the checks know of one run of a module. */
export interface Inspection {
  readonly warnings: StyleWarning[];
  /** The calls that the grammar has yet to see. Missing in a build that does not consult it. */
  readonly calls: InspectedCall[] | undefined;
}

/** Runs the quick checks on what one call makes, and keeps that for the grammar. */
export class InspectedCall implements Inspector {
  readonly #subjects: Subject[] = [];
  readonly #inspection: Inspection;
  readonly #classes: ClassIndex;
  /** V8 formats its stack only when that is read. */
  #place: Error | undefined;

  constructor(inspection: Inspection, classes: ClassIndex) {
    this.#inspection = inspection;
    this.#classes = classes;
  }

  keepPlace(): void {
    this.#place ??= new Error();
  }

  inspect(subject: Subject): void {
    const problems = quickProblems(subject);
    for (let i = 0; i < problems.length; i++) this.warn(subject.at, problems[i]!);
    const glued = subject.type === "selector" && findGluedClass(subject, this.#classes);
    if (glued) this.warn(subject.at, glued);
    const { calls } = this.#inspection;
    if (!calls || problems.length > 0) return;
    this.keepPlace();
    if (this.#subjects.push(subject) === 1) calls.push(this);
  }

  warn(at: At, problem: Problem): void {
    this.keepPlace();
    this.#inspection.warnings.push(
      Object.assign(new StyleWarning(at, problem), { stack: this.#place!.stack }),
    );
  }

  /** Adds what `judge` finds in the subjects that were kept, and lets go of them. */
  judge(judge: (subject: Subject) => readonly Problem[]): void {
    for (const subject of this.#subjects.splice(0))
      for (const problem of judge(subject)) this.warn(subject.at, problem);
  }

  /** Inspects a block if it comes from vanilla-extract's own functions. Returns the block to emit. */
  inspectBlock(block: CssBlock): CssBlock {
    if ("isInspected" in block) return block;
    inspectVanilla(block, this);
    const rule = "rule" in block ? (block.rule as { selectors?: unknown } | undefined) : undefined;
    if (!rule || !Object.getOwnPropertyDescriptor(rule, "selectors")?.get) return block;
    // A getter is called once, when its module has run.
    this.keepPlace();
    const get = (): unknown => {
      const { selectors } = rule;
      inspectVanilla({ type: block.type, rule: { selectors } }, this);
      return selectors;
    };
    return {
      ...block,
      rule: Object.create(rule, { selectors: { get, enumerable: true } }) as object,
    } as CssBlock;
  }
}
