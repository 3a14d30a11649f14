// Before the format had its `$`, Style Dictionary and Tokens Studio wrote `value` and `type`.
import { type Input, isInput } from "@menthol/transform/rules";

function holds(root: Input, key: string): boolean {
  const objects = new Set([root]);
  for (const object of objects) {
    if (key in object) return true;
    for (const child of Object.values(object)) if (isInput(child)) objects.add(child);
  }
  return false;
}

export function isOldFormat(file: Input): boolean {
  return !holds(file, "$value") && holds(file, "value");
}

/** A group may have a member that is named `value`. */
export function isOldToken(input: Input): boolean {
  const { value, type, $type } = input;
  if (!isInput(value)) return value !== undefined;
  return typeof (type ?? $type) === "string" || typeof value.unit === "string" || !holds(value, "value");
}
