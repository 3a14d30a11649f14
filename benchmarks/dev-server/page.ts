import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launchChromium } from "@menthol/test-kit/chromium";
import { TimeoutError } from "../harness/process.ts";
import type { Workspace } from "../harness/suite.ts";

/** A computed value of the page's `#probe`. */
type Shown = [property: string, value: string];

export interface DevPage {
  /** From starting the server's process until the page was styled. */
  readonly startSeconds: number;
  /** Writes a file, and gives the seconds until the page shows the change. */
  save(file: string, text: string, shown: Shown): Promise<number>;
  /** The bytes that the server's heap holds after garbage collection. */
  serverHeap(): Promise<number>;
}

/** Vite's watcher drops a change that follows another to the same file within 50 ms. */
const PAUSE_MS = 100;
/** Menthol loads the grammar and runs its checks at the first lull, which would otherwise fall between two readings by chance. */
const LULL_MS = 3000;

const SERVER = `
  import { createServer } from "vite";
  const server = await createServer({ logLevel: "error", cacheDir: ".vite", server: { host: "127.0.0.1", port: 0 } });
  await server.listen();
  process.on("disconnect", () => process.exit());
  process.on("message", () => {
    for (let pass = 0; pass < 3; pass++) gc();
    process.send(process.memoryUsage().heapUsed);
  });
  process.send(server.resolvedUrls.local[0]);
`;

/** Starts a cold dev server in its own process, and opens it in a Chromium that is already running. */
export async function withDevPage<T>(
  { dir, timeoutSeconds }: Workspace,
  styled: Shown,
  task: (page: DevPage) => Promise<T>,
): Promise<T> {
  writeFileSync(join(dir, "server.mjs"), SERVER);
  rmSync(join(dir, ".vite"), { recursive: true, force: true });
  const browser = await launchChromium();
  const page = await browser.newPage();
  page.setDefaultTimeout(timeoutSeconds * 1000);

  const secondsUntil = async (shown: Shown, since: number): Promise<number> => {
    await page.waitForFunction(
      ([property, value]) => {
        const probe = document.querySelector("#probe");
        return probe && getComputedStyle(probe).getPropertyValue(property) === value;
      },
      shown,
      { polling: 4 },
    );
    return (performance.now() - since) / 1000;
  };

  const spawned = performance.now();
  const server = spawn(process.execPath, ["--expose-gc", "server.mjs"], {
    cwd: dir,
    env: { ...process.env, NODE_PATH: undefined, NODE_ENV: undefined },
    stdio: ["ignore", "ignore", "inherit", "ipc"],
  });
  const exited = once(server, "exit");
  const answer = async (): Promise<unknown> => {
    const failure = exited.then(() => Promise.reject(new Error("the server exited")));
    return (await Promise.race([once(server, "message"), failure]))[0];
  };

  try {
    await page.goto(String(await answer()), { waitUntil: "commit" });
    return await task({
      startSeconds: await secondsUntil(styled, spawned),
      async save(file, text, shown) {
        await sleep(PAUSE_MS);
        const saved = performance.now();
        writeFileSync(file, text);
        return secondsUntil(shown, saved);
      },
      async serverHeap() {
        await sleep(LULL_MS);
        server.send("heap");
        return Number(await answer());
      },
    });
  } catch (error) {
    throw error instanceof Error && error.name === "TimeoutError" ? new TimeoutError(timeoutSeconds) : error;
  } finally {
    server.kill("SIGKILL");
    await Promise.all([exited, browser.close()]);
  }
}
