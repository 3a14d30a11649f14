#!/usr/bin/env node
import manifest from "../package.json" with { type: "json" };
import { run } from "./run.ts";

const { stdin, stdout, stderr, env } = process;

// A reader that has seen enough, such as `head`, closes the pipe.
stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

// Node runs out of work and stops, as if all were well, when something awaits what never settles.
process.exitCode = 1;

// No top-level `await`: a command's chunk may import this one, and each would wait for the other.
void run(process.argv.slice(2), { cwd: process.cwd(), env, stdin, stdout, stderr }, manifest.version).then(
  async (code) => {
    await Promise.all([stdout, stderr].map((stream) => new Promise((flushed) => stream.write("", flushed))));
    // A style file may have left a timer running.
    process.exit(code);
  },
);
