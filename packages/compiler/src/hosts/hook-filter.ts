import { createRequire } from "node:module";
import { isAbsolute, posix } from "node:path";
import {
  and,
  code,
  exclude,
  id,
  include,
  interpreter,
  moduleType,
  or,
  type TopLevelFilterExpression,
} from "rolldown/filter";
import { toPosix } from "../files/paths.ts";

type Patterns = string | RegExp | readonly (string | RegExp)[];
type StringFilter = Patterns | { readonly include?: Patterns; readonly exclude?: Patterns };
type Expression = TopLevelFilterExpression["expr"];

export type HookFilter =
  | readonly TopLevelFilterExpression[]
  | { readonly id?: StringFilter; readonly code?: StringFilter; readonly moduleType?: StringFilter };

export interface Subject {
  readonly id: string;
  readonly importer?: string;
  readonly code?: string;
  readonly moduleType?: string;
}

/** Rolldown's interpreter decides. It takes only expressions, so the usual form of a filter is put as those. */
export function matcherOf(filter: HookFilter | undefined, cwd: string): (subject: Subject) => boolean {
  if (!filter) return () => true;
  const written = Array.isArray(filter)
    ? (filter as TopLevelFilterExpression[])
    : expressionsOf(filter as never);
  const expressions = written.map((top) => ({ ...top, expr: plain(top.expr, cwd) }));
  return (subject) =>
    interpreter(expressions, subject.code ?? "", subject.id, subject.moduleType ?? "js", subject.importer);
}

function expressionsOf(filter: Exclude<HookFilter, readonly unknown[]>): TopLevelFilterExpression[] {
  const excluded: Expression[] = [];
  const required: Expression[] = [];
  const atoms = { id, code, moduleType: (type: string | RegExp) => moduleType(type as string) };
  for (const key of ["id", "code", "moduleType"] as const) {
    const given = filter[key];
    const isPatterns = typeof given === "string" || given instanceof RegExp || Array.isArray(given);
    const lists = (isPatterns ? { include: given } : (given ?? {})) as {
      include?: Patterns;
      exclude?: Patterns;
    };
    const toAtoms = (patterns: Patterns = []): Expression[] =>
      [patterns].flat().map((pattern) => atoms[key](pattern));
    excluded.push(...toAtoms(lists.exclude));
    const included = toAtoms(lists.include);
    if (included.length > 0) required.push(or(...included));
  }
  return [...excluded.map(exclude), ...(required.length > 0 ? [include(and(...required))] : [])];
}

/** The interpreter lacks two things that the bundler has: globs, and patterns that keep no `lastIndex`. */
function plain(expression: Expression, cwd: string): Expression {
  if ("args" in expression) return { ...expression, args: expression.args.map((one) => plain(one, cwd)) };
  if ("expr" in expression) return { ...expression, expr: plain(expression.expr, cwd) };
  const { kind, pattern } = expression;
  let test: (text: string) => boolean;
  if (pattern instanceof RegExp) test = (text) => ((pattern.lastIndex = 0), pattern.test(text));
  else if (typeof pattern === "string" && (kind === "id" || kind === "importerId")) {
    const picomatch = createRequire(import.meta.url)("picomatch") as typeof import("picomatch");
    const isFixed = pattern.startsWith("**") || isAbsolute(pattern);
    const matches = picomatch(isFixed ? toPosix(pattern) : posix.join(toPosix(cwd), pattern), { dot: true });
    test = (text) => text === pattern || matches(text);
  } else return expression;
  return { ...expression, pattern: { test } } as Expression;
}
