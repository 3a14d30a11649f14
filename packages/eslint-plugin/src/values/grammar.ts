import { propertySyntax, type Syntax } from "@menthol/transform/check";
import { withoutVendor } from "@menthol/transform/rules";
import { toCssName } from "@menthol/transform/syntax";

/** A vendor's property has the standard one's grammar, unless browsers have another for it. */
function syntaxOf(property: string): Syntax | undefined {
  // Unlike `perspective`, it takes a bare number.
  if (property === "WebkitPerspective") return undefined;
  const syntax = propertySyntax(toCssName(property));
  return syntax && !syntax.isDraft ? syntax : propertySyntax(toCssName(withoutVendor(property)));
}

/** Whether browsers are known to take the value. Never one with a variable in it. */
export function accepts(property: string, value: string): boolean {
  return syntaxOf(property)?.surelyAccepts(value) ?? false;
}

/** Whether neither browsers nor drafts take the value. Where the two disagree, this and `accepts` are both false. */
export function refuses(property: string, value: string): boolean {
  return syntaxOf(property)?.accepts(value) === false;
}
