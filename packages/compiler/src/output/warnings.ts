import type { Problem, Subject } from "@menthol/transform/syntax";
import type { Finding } from "../errors/compile-error.ts";
import { Failure } from "../load/failure.ts";
import { Locator } from "../errors/locate.ts";
import { reportWarning, type Surroundings } from "../errors/report.ts";
import { isUsers, type ModuleNode } from "../load/graph.ts";
import type { Packages } from "../load/packages.ts";
import { ranUnder } from "../run/run.ts";
import { oldVersions } from "./versions.ts";

export type Checker = typeof import("@menthol/transform/check");

/** Gives the warnings about a module and all that it imports their places, each once. */
export class Warnings {
  readonly #packages: Packages;
  readonly #surroundings: Surroundings;
  /** Nothing for one that a comment has switched off. */
  readonly #findings = new WeakMap<Error, { finding: Finding | undefined; cut: ModuleNode["cut"] }>();

  constructor(packages: Packages, surroundings: Surroundings) {
    this.#packages = packages;
    this.#surroundings = surroundings;
  }

  /** Those that are known by now. */
  under(entry: ModuleNode): Finding[] {
    const nodes = ranUnder(entry);
    const causes: { cause: Error; node: ModuleNode }[] = [];
    for (const node of nodes) {
      const add = (cause: Error): unknown => causes.push({ cause, node });
      node.links?.warnings.forEach(add);
      node.run?.warnings.forEach(add);
      if (node.leniency && isUsers(node)) add(node.leniency);
      node.run?.styles.inspection?.warnings.forEach(add);
    }
    const tooOld = oldVersions("warning", nodes, entry, this.#packages, this.#surroundings);
    if (causes.length === 0) return tooOld;
    const locator = new Locator(this.#surroundings.syntax);
    const findings = causes.flatMap(({ cause, node }) => {
      // The styles of a component may have moved without running again.
      if (!this.#findings.has(cause) || this.#findings.get(cause)!.cut !== node.cut) {
        const finding = reportWarning(Failure.from(cause, node), entry, this.#surroundings, locator);
        this.#findings.set(cause, { finding, cut: node.cut });
      }
      return this.#findings.get(cause)!.finding ?? [];
    });
    const said = new Set<string>();
    return [...tooOld, ...findings.filter(({ key }) => !said.has(key) && said.add(key))];
  }

  /** Holds the CSS under `entry` against the grammar. With `variables`, also what it reads against those. */
  judge(entry: ModuleNode, checker: Checker, variables?: ReadonlySet<string>): void {
    const judge = (subject: Subject): readonly Problem[] => {
      const problems = checker.grammarProblems(subject);
      return variables ? [...problems, ...checker.unsetVariables(subject, variables)] : problems;
    };
    for (const { run } of ranUnder(entry))
      for (const call of run?.styles.inspection?.calls?.splice(0) ?? []) call.judge(judge);
  }
}
