import { didYouMean, readArguments } from "./arguments.ts";
import { UsageError } from "./command.ts";
import { commands } from "./commands.ts";
import { commandHelp, HELP, overview, VERSION } from "./help.ts";
import { isExpected, printError } from "./report.ts";
import { painter, type Terminal } from "./terminal.ts";

/** Runs a command line, and resolves to its exit code. */
export async function run(args: readonly string[], terminal: Terminal, version: string): Promise<number> {
  const [name = "", ...rest] = args[0] === "help" ? [...args.slice(1), "--help"] : args;
  const listing = Object.hasOwn(commands, name) ? commands[name] : undefined;
  const { stdout, stderr, env } = terminal;
  const paint = painter(stdout, env);
  try {
    if (listing) {
      const { command } = await listing.load();
      const { operands, values } = readArguments(rest, { ...command.options, ...HELP });
      if (!values.help) return await command.run(operands, values, terminal);
      stdout.write(commandHelp(name, command, paint));
    } else if (name === "" || name.startsWith("-")) {
      const { values } = readArguments(args, { ...HELP, ...VERSION });
      stdout.write(values.version ? `${version}\n` : overview(paint));
    } else {
      throw new UsageError(`There is no command \`${name}\`.${didYouMean(name, Object.keys(commands))}`);
    }
    return 0;
  } catch (error) {
    if (!isExpected(error)) throw error;
    printError(error, terminal);
    if (!(error instanceof UsageError)) return 1;
    stderr.write(`\nRun \`menthol ${listing ? `${name} ` : ""}--help\` for the usage.\n`);
    return 2;
  }
}
