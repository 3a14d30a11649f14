import { expect, onTestFinished, test, vi } from "vitest";
import { LIBRARY, project, resolve } from "./fixtures/project.ts";

test.each([
  ["its top-level `await`", "await new Promise(import.meta.env.wait);"],
  ["the bundler or one of its plugins", 'import "slow";'],
])("names a module that has been waiting for %s, with its importers", async (subject, code) => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  const warnings = [];
  let end;
  const wait = (resolve) => (end = () => resolve("node:path"));
  const host = {
    resolve: (specifier, importer) =>
      specifier === "slow" ? new Promise(wait) : resolve(specifier, importer),
  };
  const app = project(
    { "a.css.ts": `${LIBRARY}import "./b";`, "b.ts": 'import "./c";', "c.ts": code },
    { host, env: { wait }, onWaiting: ({ message }) => warnings.push(message.split("\n\n")[0]) },
  );
  const compiling = app.exports();
  while (!end) await new Promise((next) => setTimeout(next, 5));

  vi.advanceTimersByTime(9000);
  expect(warnings).toEqual([]);
  vi.advanceTimersByTime(60_000);
  expect(warnings).toEqual([
    `c.ts:1:1  This module has been waiting for ${subject} for 10 seconds.\n` +
      "No style that needs it can be built until that ends.\n  imported by b.ts:1:8\n  imported by a.css.ts:2:8",
  ]);
  end();
  expect(await compiling).toEqual({});
});
