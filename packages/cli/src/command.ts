import type { Terminal } from "./terminal.ts";

export interface Option {
  readonly description: string;
  /** What the help calls its value, such as `DIR`. An option without one is a switch. */
  readonly value?: string;
  readonly choices?: readonly string[];
  readonly short?: string;
}

export type Options = Readonly<Record<string, Option>>;

type ValueOf<O extends Option> = O extends { choices: readonly (infer Choice)[] }
  ? Choice
  : O extends { value: string }
    ? string
    : true;

export type Values<O extends Options> = { readonly [Name in keyof O]?: ValueOf<O[Name]> };

/** What a command's module exports as `command`. */
export interface Command {
  /** What follows the command's name. */
  readonly usage: string;
  readonly description: string;
  readonly options: Options;
  readonly examples: readonly string[];
  /** Resolves to the exit code. */
  run(operands: readonly string[], values: object, terminal: Terminal): Promise<number>;
}

/** Gives `run` the types of the options' values. */
export function defineCommand<const O extends Options>(
  command: Omit<Command, "run"> & {
    readonly options: O;
    run(operands: readonly string[], values: Values<O>, terminal: Terminal): Promise<number>;
  },
): Command {
  return command;
}

/** A mistake in the user's files. It is printed without a stack, and the exit code is 1. */
export class CommandError extends Error {}

/** A mistake in the command line. It is printed with a pointer to the help, and the exit code is 2. */
export class UsageError extends CommandError {}
