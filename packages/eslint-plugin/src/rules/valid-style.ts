import { isKnownProperty } from "@menthol/transform/rules";
import { excerpt } from "@menthol/transform/syntax";
import type { Rule } from "eslint";
import { type Check, defineRule } from "../rule.ts";
import type { Node } from "../source/ast.ts";
import { renameKey } from "../source/rename.ts";
import { firstError, messageOf } from "../styles/compile.ts";
import { classify } from "../styles/keys.ts";
import { StandIn } from "../styles/stand-in.ts";
import { blocksOf, branchCount, type Entry, keyOf, partsOf, type Style } from "../styles/tree.ts";
import { valuesOf } from "../values/written.ts";

const USE_MENTHOL = 'Import this function from "menthol"';

/** The compiler stops at its first error, so each one is taken out before it is run again. */
function checkBranch(style: Style, branch: number, { report, source }: Check<object>): void {
  const omitted = new Set<Node>();
  for (;;) {
    const standIn = new StandIn(style, branch, omitted);
    const error = firstError(standIn.value, style.site);
    if (!error) return;
    const { entry, content, isItem } = standIn.spotAt(error.keyPath);
    const { node } = partsOf(content)[0]!;
    const message = messageOf(error);
    if (!entry && !isItem) {
      const { selector } = style.site;
      return report({ at: selector && firstError({}, style.site) ? selector.node : node, message });
    }

    const { suggestion } = error;
    const member = isItem ? undefined : entry?.node;
    const edit =
      suggestion !== undefined && member?.type === "Property" && renameKey(member, suggestion, source);
    const changes = edit ? [{ label: `Write \`${suggestion}\`.`, edits: [edit] }] : [];
    report({ at: member ? keyOf(entry!) : node, message, changes });
    if (omitted.has(member ?? node)) return;
    omitted.add(member ?? node);
  }
}

/** Other foreign keys, such as `"&:hover"`, are printed as nested CSS, which browsers understand. */
function isSugar({ name }: Entry): boolean {
  const key = classify(name);
  if (key?.type !== "property") return /^__?[A-Za-z][^&]*$/.test(name);
  return key.custom || key.separator !== undefined || isKnownProperty(key.name);
}

/** vanilla-extract has no error for these: it prints them, and browsers drop them. */
function checkVanilla(style: Style, { report, source }: Check<object>): void {
  const { root, site } = style;
  for (const block of blocksOf(root)) {
    for (const entry of block.entries) {
      const isSelector = entry.name === "selectors" || entry.kind === "selector";
      if (entry.kind === "foreign" && isSugar(entry)) {
        const message = `vanilla-extract does not read \`${excerpt(source.getText(keyOf(entry)))}\` as Menthol does, and makes invalid CSS of it. ${USE_MENTHOL}.`;
        report({ at: keyOf(entry), message });
      } else if (site.selector && block === root && isSelector) {
        const message = `vanilla-extract's global styles cannot hold selectors of their own. ${USE_MENTHOL}, or write the whole selector in another call.`;
        report({ at: keyOf(entry), message });
      }
    }
  }
  for (const { mask, text, property, leaf } of valuesOf([style], source)) {
    const sugar = property.custom ? null : /(?<!\w)[$@][A-Za-z][\w-]*|!(?=\s*$)/.exec(mask);
    if (!sugar) continue;
    const found = text.slice(sugar.index, sugar.index + sugar[0].length);
    report({
      at: leaf.node,
      message: `vanilla-extract prints \`${excerpt(found)}\` as it stands, which is invalid CSS. ${USE_MENTHOL}.`,
    });
  }
}

export const validStyle: Rule.RuleModule = defineRule({
  description: "Show the compiler's errors in the editor",
  type: "problem",
  check(styles, check) {
    for (const style of styles) {
      const { dialect, role } = style.site;
      if (dialect.vanilla) checkVanilla(style, check);
      // vanilla-extract checks nothing in frames and faces.
      if (dialect.vanilla && (role.is === "face" || role.is === "frames")) continue;
      const branches = branchCount(style.root);
      for (let branch = 0; branch < branches; branch++) checkBranch(style, branch, check);
    }
  },
});
