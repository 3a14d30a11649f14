import type { Call } from "@menthol/compiler";
import { dump, toKebabCase } from "@menthol/transform/rules";
import type { Paint } from "../terminal.ts";

const TONES = { string: "green", number: "yellow", note: "dim" } as const;

/** `heading` is the call's place, and `source` the line that it starts on. */
export function printCall({ blocks, css }: Call, heading: string, source: string, paint: Paint): string {
  const objects = blocks.map((block) => {
    const rule = "rule" in block ? ` ${dump(block.rule, (tone, text) => paint(TONES[tone], text))}` : "";
    return paint("cyan", nameOf(block)) + rule;
  });
  const rules = css
    .trim()
    .replace(/^( *)(\S.*)/gm, (line, indent: string, text: string) =>
      text.endsWith(" {") ? `${indent}${paint("cyan", text.slice(0, -2))} {` : line,
    );
  const section = (title: string, text: string): string =>
    `\n  ${paint("dim", title)}\n${text.replace(/^(?=.)/gm, "    ")}\n`;
  return `${paint("bold", heading)}  ${source}\n${section("vanilla-extract", objects.join("\n"))}${section("CSS", rules || "(no rules)")}`;
}

function nameOf(block: Call["blocks"][number]): string {
  if (block.type === "local") return `.${block.selector}`;
  if ("selector" in block) return block.selector;
  const atRule = `@${toKebabCase(block.type)}`;
  return "name" in block ? `${atRule} ${block.name}` : atRule;
}
