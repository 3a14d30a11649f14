import type { Command, Options } from "./command.ts";
import { commands } from "./commands.ts";
import type { Paint } from "./terminal.ts";

export const HELP: Options = { help: { short: "h", description: "Show this help" } };
export const VERSION: Options = { version: { short: "v", description: "Show the version" } };

export function overview(paint: Paint): string {
  const rows = Object.entries(commands).map(([name, { summary }]) => [name, summary] as const);
  return page([
    `${paint("bold", "Usage:")} menthol <command> [options]`,
    `${paint("bold", "Commands:")}\n${table(rows, paint)}`,
    optionList({ ...HELP, ...VERSION }, paint),
    "Run `menthol <command> --help` for a command's options.",
  ]);
}

export function commandHelp(name: string, command: Command, paint: Paint): string {
  return page([
    `${paint("bold", "Usage:")} menthol ${name} ${command.usage}`,
    command.description,
    optionList({ ...command.options, ...HELP }, paint),
    `${paint("bold", "Examples:")}\n${command.examples.map((example) => `  ${example}`).join("\n")}`,
  ]);
}

function page(paragraphs: readonly string[]): string {
  return `${paragraphs.join("\n\n")}\n`;
}

function optionList(options: Options, paint: Paint): string {
  const rows = Object.entries(options).map(
    ([name, { short, value, description }]) =>
      [`${short ? `-${short},` : "   "} --${name}${value ? ` ${value}` : ""}`, description] as const,
  );
  return `${paint("bold", "Options:")}\n${table(rows, paint)}`;
}

function table(rows: readonly (readonly [string, string])[], paint: Paint): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `  ${paint("cyan", name.padEnd(width))}  ${text}`).join("\n");
}
