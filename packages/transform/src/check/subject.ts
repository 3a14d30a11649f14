import type { At } from "../errors/place.ts";

export interface DeclarationSubject {
  readonly type: "declaration";
  /** In camelCase or kebab-case, or `--name`. */
  readonly property: string;
  /** A number has the unit that vanilla-extract gives it, and a list holds fallbacks. */
  readonly value: string | number | readonly string[];
  /** The at-rule whose descriptor it is, such as `@font-face`. */
  readonly descriptorOf: string | undefined;
  /** The `@supports` conditions around it. */
  readonly guard: string;
  readonly at: At;
}

export interface SelectorSubject {
  readonly type: "selector";
  /** With the selectors around it filled in. A class's own name is still `&`. */
  readonly text: string;
  /** The selector around it, which has been judged already. */
  readonly outer: string;
  readonly at: At;
}

export interface AtRuleSubject {
  readonly type: "at-rule";
  /** With its `@`. */
  readonly name: string;
  readonly prelude: string;
  /** For `@property`, whose descriptors depend on each other. */
  readonly descriptors?: Readonly<Record<string, string>>;
  readonly at: At;
}

/** One piece of finished CSS, and the key that it was written under. */
export type Subject = DeclarationSubject | SelectorSubject | AtRuleSubject;

/** Something that builds, and yet will not do what its author meant. */
export interface Problem {
  /** The name by which a comment switches it off. */
  readonly code: string;
  readonly reason: string;
  readonly fix: string;
  /** The text that is at fault. It helps to find the line where the keys do not lead to it. */
  readonly culprit?: string | undefined;
  /** What was likely meant in the place of `culprit`. */
  readonly replacement?: string | undefined;
}

/** Hears what one call of a style function makes. */
export interface Inspector {
  inspect(subject: Subject): void;
  warn(at: At, problem: Problem): void;
  /** The call is still on the stack, and will not be when more is heard of it. */
  keepPlace(): void;
}
