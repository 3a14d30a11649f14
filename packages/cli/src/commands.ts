import type { Command } from "./command.ts";

interface Listing {
  readonly summary: string;
  /** Only the command that runs is loaded. */
  load(): Promise<{ command: Command }>;
}

export const commands: Readonly<Record<string, Listing>> = {
  build: {
    summary: "Compile style files to JavaScript, types and CSS",
    load: () => import("./build/command.ts"),
  },
  check: {
    summary: "Report CSS that a browser would drop, and write nothing",
    load: () => import("./check/command.ts"),
  },
  convert: {
    summary: "Turn a stylesheet into a style file",
    load: () => import("./convert/command.ts"),
  },
  explain: {
    summary: "Show what each call in a style file becomes",
    load: () => import("./explain/command.ts"),
  },
};
