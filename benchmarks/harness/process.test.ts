import { tmpdir } from "node:os";
import { expect, test } from "vitest";
import { measureNode, runNode, TimeoutError } from "./process.ts";

const options = { dir: tmpdir(), timeoutSeconds: 25 };

test("memory is the peak, in bytes, not what is left at the end", async () => {
  const script = "let block = Buffer.alloc(150e6, 1); block = null; gc()";
  const { memory, cpu } = await measureNode(["--expose-gc", "-e", script], options);
  expect(memory).toBeGreaterThan(150e6);
  expect(memory).toBeLessThan(300e6);
  expect(cpu).toBeGreaterThan(0);
});

test("memory leaves out that of the benchmark itself", async () => {
  const held = Buffer.alloc(200e6, 1);
  expect((await measureNode(["-e", "0"], options)).memory).toBeLessThan(held.length / 2);
});

test("a failing process gives its code and output", async () => {
  const run = runNode(["-e", "console.error('broken'); process.exit(3)"], options);
  await expect(run).rejects.toThrow("exited with code 3\nbroken");
});

test("a process that overruns is ended", async () => {
  const run = measureNode(["-e", "setInterval(() => {}, 1000)"], { ...options, timeoutSeconds: 0.1 });
  await expect(run).rejects.toBeInstanceOf(TimeoutError);
});
