import { replaceSyntax, tryScan } from "@menthol/transform/syntax";
import type { Comment, Container, Declaration } from "postcss";

/** Minifiers keep such a comment, since a licence asks for that. */
export function isLicence({ text, raws }: Comment): boolean {
  return (
    (text.startsWith("!") && raws.left === "" && text.length > 1) || /@(?:license|preserve)\b/.test(text)
  );
}

export function printLicence({ text, raws }: Comment): string {
  const body = `${raws.left ?? ""}${text}${raws.right ?? ""}`;
  return `/*${body.startsWith("!") ? "" : "!"}${body}*/`;
}

/** Whether a comment ends the line of what comes before it, and so speaks of that. */
export function endsLine(comment: Comment, container: Container, index: number): boolean {
  const next = container.nodes![index + 1];
  if (comment.raws.before?.includes("\n")) return false;
  return !next || next.raws.before?.includes("\n") === true;
}

/** The comments around a declaration's colon and in its value. In a custom property they are part of the value. */
export function commentsIn({ prop, raws }: Declaration): string[] {
  const found: string[] = [];
  const texts = prop.startsWith("--") ? [] : [raws.between, raws.value?.raw, raws.important];
  for (const text of texts) {
    const scanned = text?.includes("/*") ? tryScan(text, undefined) : undefined;
    if (!scanned || !("mask" in scanned)) continue;
    replaceSyntax(scanned, /\v+/g, (run) => {
      found.push(
        ...run
          .slice(2, -2)
          .split("*//*")
          .map((one) => one.trim()),
      );
      return run;
    });
  }
  return found.filter(Boolean);
}
