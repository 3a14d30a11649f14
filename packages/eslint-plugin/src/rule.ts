import { resolve } from "node:path";
import type { AST, Linter, Rule, SourceCode } from "eslint";
import type * as ES from "estree";
import type { Node } from "./source/ast.ts";
import { Library } from "./source/library.ts";
import { Modules } from "./source/modules.ts";
import { Origins } from "./source/origins.ts";
import { StyleFinder } from "./styles/find.ts";
import type { Style } from "./styles/tree.ts";

export interface Edit {
  readonly range: AST.Range;
  readonly text: string;
}

export interface Change {
  readonly label: string;
  readonly edits: readonly Edit[];
  /** Whether the page is sure to stay the same. `--fix` applies only such changes, and editors offer the rest. */
  readonly safe?: boolean;
}

export interface Problem {
  readonly at: Node | AST.Range;
  readonly message: string;
  readonly changes?: readonly Change[];
}

export interface Check<Options> {
  readonly options: Partial<Options>;
  readonly source: SourceCode;
  readonly cwd: string;
  readonly library: Library;
  report(problem: Problem): void;
  /** Whether a rule about units has reported something inside `node`. Only for a rule that runs `last`. */
  hasUnitProblem(node: Node): boolean;
}

interface Definition<Options> {
  readonly description: string;
  readonly type: "problem" | "suggestion";
  readonly fixable?: boolean;
  /** Whether its problems are units that make a value invalid. */
  readonly judgesUnits?: boolean;
  /** Whether it runs after the other rules, in whatever order the configuration has them. */
  readonly last?: boolean;
  /** The JSON schema of each option. */
  readonly options?: Record<keyof Options, object>;
  /** Called once for a file that has styles. */
  check(styles: readonly Style[], check: Check<Options>): void;
}

export const STRINGS: object = { type: "array", items: { type: "string" } };

interface Reading {
  readonly settings: unknown;
  readonly library: Library;
  readonly styles: Style[];
  /** Where each problem with a unit starts. */
  readonly badUnits: number[];
}

/** All rules share one reading of a file. */
const readings = new WeakMap<object, Reading>();

function packagesIn({ menthol }: Rule.RuleContext["settings"]): string[] {
  const { packages = [] } = (menthol ?? {}) as { packages?: unknown };
  if (Array.isArray(packages) && packages.every((name) => typeof name === "string")) return packages;
  throw new TypeError('`settings.menthol.packages` takes a list of package names, such as ["@acme/styles"].');
}

function read(context: Rule.RuleContext, calls: readonly ES.CallExpression[]): Reading {
  const { sourceCode, settings } = context;
  const held = readings.get(sourceCode);
  if (held?.settings === settings) return held;
  const module = { file: resolve(context.cwd, context.filename), program: sourceCode.ast as ES.Program };
  const modules = new Modules(module, context.languageOptions.parser as Linter.Parser);
  const library = new Library(new Origins(modules), packagesIn(settings));
  const finder = new StyleFinder(library);
  const reading = {
    settings,
    library,
    styles: calls.flatMap((call) => finder.stylesIn(call, module)),
    badUnits: [],
  };
  readings.set(sourceCode, reading);
  return reading;
}

function reporter(context: Rule.RuleContext, starts: number[]): (problem: Problem) => void {
  const source = context.sourceCode;
  // A constant is read once for each style that uses it.
  const reported = new Set<string>();
  const fixer =
    ({ edits }: Change) =>
    (): Edit[] => [...edits];
  return ({ at, message, changes = [] }) => {
    const [start, end] = Array.isArray(at) ? at : at.range!;
    const id = `${start} ${end} ${message}`;
    if (reported.has(id)) return;
    reported.add(id);
    starts.push(start);
    const safe = changes.find((change) => change.safe);
    context.report({
      loc: { start: source.getLocFromIndex(start), end: source.getLocFromIndex(end) },
      // As data, so that ESLint does not fill in a `{{ name }}` in the user's text.
      messageId: "text",
      data: { text: message },
      fix: safe && fixer(safe),
      suggest: safe
        ? []
        : changes.map((change) => ({ messageId: "text", data: { text: change.label }, fix: fixer(change) })),
    });
  };
}

export function defineRule<Options = object>(definition: Definition<Options>): Rule.RuleModule {
  const { description, type, fixable, options } = definition;
  return {
    meta: {
      type,
      docs: { description },
      fixable: fixable ? "code" : undefined,
      hasSuggestions: true,
      messages: { text: "{{text}}" },
      schema: options ? [{ type: "object", properties: options, additionalProperties: false }] : [],
    },
    create(context) {
      if (!context.sourceCode)
        throw new Error("This ESLint is too old for Menthol's rules.\nUpdate it to 8.57 or later.");
      const calls: ES.CallExpression[] = [];
      const run = (): void => {
        const { library, styles, badUnits } = read(context, calls);
        if (styles.length === 0) return;
        const { sourceCode: source, cwd } = context;
        definition.check(styles, {
          options: context.options[0] ?? {},
          source,
          cwd,
          library,
          report: reporter(context, definition.judgesUnits ? badUnits : []),
          hasUnitProblem: ({ range }) => badUnits.some((start) => range![0] <= start && start < range![1]),
        });
      };
      const CallExpression = (call: ES.CallExpression): void => void calls.push(call);
      if (!definition.last) return { CallExpression, "Program:exit": run };
      return {
        CallExpression,
        // The program's code path ends after every rule's `Program:exit`.
        onCodePathEnd({ origin }) {
          if (origin === "program") run();
        },
      };
    },
  };
}
