import { type ESTree, parseSync } from "rolldown/utils";
import { nameCalls } from "./call-names.ts";
import { takesDebugName } from "./debug-names.ts";
import type { Edit } from "./edits.ts";
import { areMembers, withoutLiterals } from "./literals.ts";

/** What `nameCalls` gives for an ES module, from a tree without its literal members. `undefined` if that is in doubt. */
export function nameCallsQuickly(text: string): Edit[] | undefined {
  const { code, blanks } = withoutLiterals(text);
  const { program, comments, errors } = parseSync("module.js", code, {
    sourceType: "module",
    preserveParens: false,
  });
  if (errors.length > 0) return undefined;
  const objects: ESTree.ObjectExpression[] = [];
  const edits = nameCalls(program, takesDebugName, (object) => objects.push(object));
  return areMembers(blanks, objects, comments) ? edits : undefined;
}
