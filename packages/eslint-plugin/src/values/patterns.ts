import { toCamelCase } from "@menthol/transform/rules";

/** Whether an option such as `marginTop`, `margin-top` or `margin*` names a property. */
export function matchesProperty(pattern: string, property: string): boolean {
  const name = toCamelCase(pattern);
  return name.endsWith("*") ? property.startsWith(name.slice(0, -1)) : property === name;
}
