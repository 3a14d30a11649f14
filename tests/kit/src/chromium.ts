import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser"];

const executablePath: string | undefined =
  process.env.CHROMIUM ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => COMMANDS.map((command) => join(folder, command)))
    .find((file) => existsSync(file));

/** For `describe.skipIf`. Never true in CI, where a missing browser has to fail. */
export const withoutChromium: boolean = executablePath === undefined && !process.env.CI;

export async function launchChromium(): Promise<Browser> {
  if (executablePath === undefined)
    throw new Error("No Chromium: put it on PATH, or set CHROMIUM to its path.");
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
