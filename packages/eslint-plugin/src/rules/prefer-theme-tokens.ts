import { excerpt, outline } from "@menthol/transform/syntax";
import type { Rule } from "eslint";
import { defineRule, type Edit, STRINGS } from "../rule.ts";
import { bindingOf } from "../source/bindings.ts";
import { type Reachable, tokensInReach } from "../tokens/in-reach.ts";
import { canonical, isColor, isMeantFor } from "../tokens/match.ts";
import { valuesOf, type WrittenValue } from "../values/written.ts";

const MOST_OFFERED = 3;
/** Their words are the user's own names, even one such as `red`. */
const NAMING = /^(?:animation|grid|container|counter|view|anchor|font$|transition$|willChange)|Name$/;

/** Puts `code` in the place of a part of a value, which makes a template of a string. */
function substitution(
  { leaf: { node }, text, start, isNumber }: WrittenValue,
  from: number,
  to: number,
  code: string,
): Edit | undefined {
  if (isNumber || to - from === text.length) return { range: node.range!, text: code };
  if (node.type === "TemplateLiteral") return { range: [start + from, start + to], text: `\${${code}}` };
  if (/`|\$\{/.test(text)) return undefined;
  return { range: node.range!, text: `\`${text.slice(0, from)}\${${code}}${text.slice(to)}\`` };
}

/** The whole value, and then each of its terms. */
function stretchesOf({ mask }: WrittenValue): [number, number][] {
  const terms = Array.from(outline(mask).matchAll(/[^\s,/!;]+/g), ({ 0: term, index }): [number, number] => [
    index,
    index + term.length,
  ]);
  return terms.length > 1 ? [[terms[0]![0], terms.at(-1)![1]], ...terms] : terms;
}

export const preferThemeTokens: Rule.RuleModule = defineRule<{ themes: string[] }>({
  description: "Prefer the theme's token to a literal with the same value",
  type: "suggestion",
  options: { themes: STRINGS },
  check(styles, check) {
    const { source, report, options, library } = check;
    const { program } = library.origins.modules.linted;
    const byValue = new Map<string, Reachable[]>();
    for (const token of tokensInReach(options.themes ?? [], check)) {
      const key = canonical(token.value);
      byValue.set(key, [...(byValue.get(key) ?? []), token]);
    }

    for (const value of valuesOf(styles, source)) {
      const { property, leaf, isNumber, start, descriptor } = value;
      if (descriptor) continue;
      for (const [i, [from, to]] of stretchesOf(value).entries()) {
        const text = value.text.slice(from, to) + (isNumber ? value.quantities[0]!.unit : "");
        const tokens = (byValue.get(canonical(text)) ?? []).filter(
          ({ names, from: declared }) =>
            declared <= start &&
            bindingOf(names[0], leaf.node) === bindingOf(names[0], program) &&
            (isColor(text)
              ? !NAMING.test(property.name)
              : /[1-9]/.test(text) && isMeantFor(names, property.name)),
        );
        if (tokens.length === 0) continue;
        report({
          at: isNumber ? leaf.node : [start + from, start + to],
          message: `\`${excerpt(text)}\` is the value of \`${tokens[0]!.code}\`.`,
          changes: tokens.slice(0, MOST_OFFERED).flatMap(({ code, edits }) => {
            const edit = substitution(value, from, to, code);
            return edit ? { label: `Write \`${code}\`.`, edits: [...edits, edit] } : [];
          }),
        });
        if (i === 0) break;
      }
    }
  },
});
