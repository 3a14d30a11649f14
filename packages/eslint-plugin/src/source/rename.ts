import type { SourceCode } from "eslint";
import type * as ES from "estree";
import type { Edit } from "../rule.ts";

export function isIdentifier(name: string): boolean {
  return /^[A-Za-z_$][\w$]*$/.test(name);
}

/** Gives a key another name, in the quotes that it had. Nothing if the key is computed. */
export function renameKey(member: ES.Property, name: string, source: SourceCode): Edit | undefined {
  if (member.computed) return undefined;
  const written = source.getText(member.key);
  let text = JSON.stringify(name);
  if (written.startsWith("'") && !/['\\]/.test(name)) text = `'${name}'`;
  else if (member.key.type === "Identifier" && isIdentifier(name)) text = name;
  return { range: member.key.range!, text: member.shorthand ? `${text}: ${written}` : text };
}
