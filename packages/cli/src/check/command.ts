import { isExclusion } from "../build/inputs.ts";
import { type Command, defineCommand } from "../command.ts";
import { realPath } from "../paths.ts";
import { count, printError, printWarning } from "../report.ts";
import { painter } from "../terminal.ts";
import { checkFiles } from "./check.ts";

export const command: Command = defineCommand({
  usage: "[files, folders or globs]",
  description:
    "Runs every check on style files and components, by default on all in this folder, and writes nothing.\n" +
    "The exit code is 1 if there is an error or a warning.",
  options: {},
  examples: ["menthol check", "menthol check src '!src/drafts'"],
  async run(operands, _, terminal) {
    const { stdout, stderr, env } = terminal;
    const paths = operands.every(isExclusion) ? [".", ...operands] : operands;
    const { styleFiles, components, errors, warnings } = await checkFiles(
      paths,
      realPath(terminal.cwd),
      terminal,
    );
    for (const finding of [...warnings, ...errors]) {
      if (finding instanceof Error) printError(finding, terminal);
      else printWarning(finding, terminal);
      stderr.write("\n");
    }
    const checked = [
      ...(styleFiles > 0 || components === 0 ? [count(styleFiles, "style file")] : []),
      ...(components > 0 ? [count(components, "component file")] : []),
    ].join(" and ");
    if (errors.length + warnings.length === 0) {
      stdout.write(`${painter(stdout, env)("green", "Checked")} ${checked}, and found nothing.\n`);
      return 0;
    }
    const found = `${count(errors.length, "error")} and ${count(warnings.length, "warning")}`;
    stderr.write(`${painter(stderr, env)("red", "Found")} ${found} in ${checked}.\n`);
    return 1;
  },
});
