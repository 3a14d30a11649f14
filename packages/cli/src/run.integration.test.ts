import { expect, test } from "vitest";
import { runMenthol } from "./fixtures/run-menthol.ts";
import { commands } from "./commands.ts";

test.each(["--version", "-v"])("%s prints the version", async (line) => {
  expect(await runMenthol(line)).toEqual({ code: 0, stdout: "1.2.3\n", stderr: "" });
});

test.each(["", "--help", "-h", "help"])("`menthol %s` lists the commands", async (line) => {
  const { code, stdout } = await runMenthol(line);
  expect(code).toBe(0);
  for (const { summary } of Object.values(commands)) expect(stdout).toContain(summary);
});

test.each(Object.keys(commands))("the help of %s names every option", async (name) => {
  const { command } = await commands[name]!.load();
  const help = await runMenthol(`${name} --help`);
  expect(help.code).toBe(0);
  for (const option of Object.keys(command.options)) expect(help.stdout).toContain(`--${option}`);
  expect(await runMenthol(`help ${name}`)).toEqual(help);
});

test.each([
  ["explian", "There is no command `explian`.\nDid you mean `explain`?"],
  ["constructor", "There is no command `constructor`."],
  ["--verison", "There is no option `--verison`.\nDid you mean `--version`?"],
  ["explain -x", "There is no option `-x`."],
  ["explain --identifiers", "`--identifiers` needs a value: `--identifiers KIND`."],
  ["explain --identifiers --help", "`--identifiers` needs a value: `--identifiers KIND`."],
  ["explain --identifiers=long", "`--identifiers` is `long`.\nUse `short` or `debug`."],
  ["explain --help=yes", "`--help` takes no value."],
])("`menthol %s` is refused", async (line, message) => {
  const help = line.startsWith("explain ") ? "menthol explain --help" : "menthol --help";
  const stderr = `error ${message}\n\nRun \`${help}\` for the usage.\n`;
  expect(await runMenthol(line)).toEqual({ code: 2, stdout: "", stderr });
});

test.each([
  [true, {}, true],
  [true, { NO_COLOR: "1" }, false],
  [true, { NO_COLOR: "" }, true],
  [true, { TERM: "dumb" }, false],
  [true, { FORCE_COLOR: "0" }, false],
  [false, {}, false],
  [false, { FORCE_COLOR: "1" }, true],
])("terminal: %s, with %j, colour: %s", async (isTTY, env, colored) => {
  expect((await runMenthol("--help", { isTTY, env })).stdout.includes("\x1b[")).toBe(colored);
  expect((await runMenthol("nothing", { isTTY, env })).stderr.includes("\x1b[")).toBe(colored);
});
