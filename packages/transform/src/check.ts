// The checks that need the grammar of CSS, which takes time to load. It is not a public interface.
export { grammarProblems, problemsOf } from "./check/grammar.ts";
export type { Problem, Subject } from "./check/subject.ts";
export { propertySyntax, type Syntax } from "./check/syntaxes.ts";
export { unsetVariables, variablesSetIn } from "./check/unset-variables.ts";
